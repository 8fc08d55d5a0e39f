import { join } from 'node:path';
import { inTemporaryFolder, writeFiles } from '../../tools/testing/folders.ts';
import { bundleProgram } from './bundle.ts';
import { inputExpression, MODULES_FOLDER, oncePerEntry, outputOf, readOutcome } from './program.ts';

export const WORKERD: string = join(MODULES_FOLDER, '.bin/workerd');

export interface WorkerdOptions {
  input?: unknown;
  compatibilityDate?: string;
}

// Wrangler's conditions.
const bundle = oncePerEntry((entry) => bundleProgram(entry, { conditions: ['workerd', 'worker', 'browser'] }));

function configuration(files: string[], compatibilityDate: string): string {
  const modules = files.map(
    (file) => `(name = "${file}", ${file.endsWith('.wasm') ? 'wasm' : 'esModule'} = embed "${file}")`,
  );
  return `using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (services = [
  (name = "internet", network = (allow = [])),
  (name = "program", worker = (compatibilityDate = "${compatibilityDate}", modules = [${modules.join(', ')}]))]);
`;
}

/** Loads the program `entry` at a Worker's global scope and calls it in a handler, with no flags and no network. */
export async function runOnWorkerd<Report>(
  entry: string,
  { input, compatibilityDate = '2024-09-01' }: WorkerdOptions = {},
): Promise<Report> {
  const main = `import { run } from './program.js';
export default { async test() { console.log(await run(${inputExpression(input)})); } };`;
  // The first module is the main one.
  const files = { 'main.js': main, ...(await bundle(entry)) };
  return inTemporaryFolder(async (folder) => {
    writeFiles(folder, { ...files, 'config.capnp': configuration(Object.keys(files), compatibilityDate) });
    return readOutcome(await outputOf(WORKERD, ['test', 'config.capnp'], folder));
  });
}
