import { spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const run = (args, nodeFlags = []) =>
  spawnSync(process.execPath, [...nodeFlags, path('../dist/main.js'), ...args], {
    encoding: 'utf8',
    env: { INIT_CWD: path('.') },
  });

test('seals and opens the README on Wasm', () => {
  const { status, stdout } = run([]);
  expect(status).toBe(0);
  expect(stdout).toMatch(/README\.md.*\nOpened +identical.*\nBack end +wasm\nSeal .* MB\/s\nOpen .* MB\/s\n$/);
});

test('finds a file from where npm was called', () => {
  const { size } = statSync(path('main.ts'));
  expect(run(['main.ts']).stdout).toContain(`main.ts: ${size} bytes, ${size + 48} sealed`);
});

test.each(['--conditions=saltworks-portable', '--no-expose-wasm'])('runs on portable code under %s', (flag) => {
  expect(run([], [flag])).toMatchObject({ status: 0, stderr: '', stdout: expect.stringMatching(/Back end +portable/) });
});

test('names a missing file, with no stack trace', () => {
  expect(run(['absent.txt'])).toMatchObject({ status: 1, stderr: expect.stringMatching(/^error: .*absent\.txt.*\n$/) });
});
