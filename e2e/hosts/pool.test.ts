// The pool of workers on the real engines, from each form in which the packages reach a user.
import { scryptSync } from 'node:crypto';
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { libsodium } from '#testing';
import { inTemporaryFolder, writeFiles } from '../../tools/testing/folders.ts';
import { libraries, ROOT } from '../../tools/workspace.ts';
import { BUN_RUN, DENO_RUN } from '../engines/host.ts';
import { outputOf } from '../engines/program.ts';

const NODE = [process.execPath];
const PERMISSION = process.allowedNodeEnvironmentFlags.has('--permission')
  ? '--permission'
  : '--experimental-permission';
const PROGRAM = readFileSync(join(import.meta.dirname, 'pool.program.js'), 'utf8').replace('export ', '');

const salt = new Uint8Array(16);
const argon2 = (password) => libsodium.crypto_pwhash(32, password, salt, 2, 1 << 23, 2);
const scrypted = scryptSync('d', salt, 32, { N: 1024, r: 8, p: 1 });
const keys = [argon2('a'), argon2('b'), argon2('c'), scrypted, argon2('e')].map((key) => key.join());

function runProgram([command, ...args], { scope = 'saltworks', adapter = 'node', file = 'main.mjs', bundled }) {
  return inTemporaryFolder(async (folder) => {
    mkdirSync(join(folder, 'node_modules/@saltworks'), { recursive: true });
    for (const { folder: own, manifest } of libraries())
      symlinkSync(join(ROOT, own), join(folder, 'node_modules', manifest.name), 'junction');
    const imports = [adapter, 'pwhash', 'pwhash/scrypt'].map((name, index) =>
      file.endsWith('.cjs')
        ? `const m${index} = require('${scope}/${name}');`
        : `import * as m${index} from '${scope}/${name}';`,
    );
    writeFiles(folder, { 'package.json': '{}', [file]: `${imports.join('')}${PROGRAM}run(m0, m1, m2);` });
    if (bundled) {
      const options = { absWorkingDir: folder, bundle: true, minify: true, keepNames: true, allowOverwrite: true };
      buildSync({ ...options, platform: 'node', format: bundled, entryPoints: [file], outfile: file });
    }
    return JSON.parse(await outputOf(command, [...args, file], folder));
  });
}

test.each([
  ['Node, from the scoped packages', NODE, { scope: '@saltworks' }],
  ['Deno with no permission, from the scoped packages', DENO_RUN, { scope: '@saltworks', adapter: 'deno' }],
  ['Bun, from the scoped packages', BUN_RUN, { scope: '@saltworks', adapter: 'bun' }],
  ['Node, from the umbrella', NODE, {}],
  ['Node, from the umbrella as CommonJS', NODE, { file: 'main.cjs' }],
  ['Node, from the portable umbrella', [...NODE, '--conditions=saltworks-portable'], {}],
  ['Node, from the umbrella in a minified bundle', NODE, { bundled: 'esm' }],
  ['Deno, from the umbrella', DENO_RUN, { adapter: 'deno' }],
  ['Bun, from the umbrella', BUN_RUN, { adapter: 'bun' }],
])('hashes on workers on %s', async (_, command, form) => {
  expect(await runProgram(command, form)).toEqual({ aborted: 'aborted', sliced: false, keys });
});

test('hashes in slices where Node forbids workers', async () => {
  const command = [...NODE, PERMISSION, '--allow-fs-read=*', '--no-warnings'];
  expect(await runProgram(command, { scope: '@saltworks' })).toEqual({ aborted: 'aborted', sliced: true, keys });
});

test.runIf(process.platform === 'linux').each([1_500_000, 2_000_000])(
  'hashes under an address-space limit of %i KiB, with more workers than fit',
  async (limit) => {
    const program = `import { install } from '@saltworks/node';
      import { deriveKeyAsync } from '@saltworks/pwhash';
      install({ workers: 16 });
      const derive = () => deriveKeyAsync('a', new Uint8Array(16), { opsLimit: 2, memLimit: 1 << 23 });
      const keys = await Promise.all(Array.from({ length: 16 }, derive));
      console.log(JSON.stringify(keys.map((key) => key.expose().join())));`;
    const limited = ['-c', `ulimit -c 0 && ulimit -v ${limit} && exec "$@"`, 'sh', ...NODE, '--input-type=module'];
    const output = await outputOf('sh', [...limited, '-e', program], join(ROOT, 'packages/saltworks'));
    expect(JSON.parse(output)).toEqual(Array(16).fill(keys[0]));
  },
);
