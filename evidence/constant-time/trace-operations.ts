// Bundles operations for one back end, instruments them, and has their traces compared.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build, type Plugin } from 'esbuild';
import { flavoredFile, PORTABLE } from '../../tools/flavors.ts';
import { inTemporaryFolder } from '../../tools/testing/folders.ts';
import { ROOT, SOURCE_CONDITION } from '../../tools/workspace.ts';
import type { Findings, Job } from './compare.ts';
import { instrumentJavaScript } from './instrument-javascript.ts';

const portableKernels: Plugin = {
  name: 'portable-kernels',
  setup: ({ onResolve }) =>
    onResolve({ filter: /generated/ }, ({ resolveDir, path }) => ({ path: flavoredFile(PORTABLE, resolveDir, path) })),
};

async function bundled(contents: string): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: fileURLToPath(new URL('.', import.meta.url)) },
    absWorkingDir: ROOT,
    bundle: true,
    format: 'esm',
    platform: 'node',
    conditions: [SOURCE_CONDITION],
    plugins: process.env.BACK_END === PORTABLE.name ? [portableKernels] : [],
    write: false,
  });
  return outputFiles[0].text;
}

/** `source` is a module that exports `OPERATIONS`. `kernels` are the files that they may compile. */
export async function traceOperations(source: string, kernels: string[]): Promise<Findings> {
  const bundle = instrumentJavaScript(await bundled(`${source}\nexport * from './cases.ts';`));
  return inTemporaryFolder(async (folder) => {
    const [program, subject] = [join(folder, 'compare.mjs'), join(folder, 'subject.mjs')];
    writeFileSync(program, await bundled("import './compare.ts';"));
    writeFileSync(subject, bundle.code);
    const child = fork(program, { execArgv: [], serialization: 'advanced' });
    let findings: Findings | undefined;
    child.once('message', (message) => {
      findings = message as Findings;
    });
    child.send({ url: pathToFileURL(subject).href, bundle, kernels } satisfies Job);
    await once(child, 'close');
    if (!findings) throw new Error('The traced process failed, and has printed why');
    return findings;
  });
}
