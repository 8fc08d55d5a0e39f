import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { inTemporaryFolder } from '../tools/testing/folders.ts';
import { PROOFS } from './kernels.ts';
import { shipped } from './test/plant.ts';
import { planted } from './test/rewrites.ts';

function prove(name, bytes) {
  return inTemporaryFolder(async (folder) => {
    if (bytes) writeFileSync(join(folder, name), bytes);
    const options = { encoding: 'utf8', env: { ...process.env, INIT_CWD: folder } };
    return spawnSync(process.execPath, ['--import', 'tsx', join(PROOFS, 'main.ts'), name], options);
  });
}

test('proves a file that is named as a package names it, and prints a line for each property', async () => {
  const { status, stdout } = await prove('siphash-DN663BZC.wasm', shipped('siphash'));
  expect(stdout.match(/^siphash-DN663BZC\.wasm: .*: proved$/gm)).toHaveLength(3);
  expect(stdout).toMatch(/^Passed.* 1 of the \d+ kernels/m);
  expect(status).toBe(0);
});

test.each([
  ['a wrong kernel', 'siphash.wasm', () => planted(shipped('siphash'), 'fault'), /specification: NOT PROVED/],
  ['another kernel', 'siphash.wasm', () => shipped('keccak'), /NOT PROVED/],
  ['a file that is cut short', 'siphash.wasm', () => shipped('siphash').subarray(0, 200), /cut short/],
  ['a name of no kernel', 'kernel.wasm', () => shipped('siphash'), /name it as one of/],
  ['a missing file', 'siphash.wasm', () => undefined, /no such file/],
  ['a folder', '.', () => undefined, /it is a folder/],
  ['a misspelt flag', '--al', () => undefined, /Usage: npm run prove/],
])('fails for %s', async (_, name, bytes, output) => {
  const { status, stdout, stderr } = await prove(name, bytes());
  expect(stdout + stderr).toMatch(output);
  expect(status).toBe(1);
});
