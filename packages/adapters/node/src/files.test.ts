import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { createFolder, expectSameBytes, removeFolder, seededBytes } from '#testing';
import { decryptFile, encryptFile } from './index.ts';

const key = seededBytes(32, 'key');
const onPosix = test.skipIf(process.platform === 'win32');
let folder: string;
const at = (name) => join(folder, name);

beforeEach(() => {
  folder = createFolder();
  fs.writeFileSync(at('in'), seededBytes(1_200_000, 'file'));
  fs.writeFileSync(at('out'), 'precious');
  return () => removeFolder(folder);
});

async function expectHarmlessFailure(running, error) {
  await expect(running).rejects.toMatchObject(error);
  expect(fs.readdirSync(folder).sort()).toEqual(['in', 'out']);
  expect(fs.readFileSync(at('out'), 'utf8')).toBe('precious');
}

test.each([0, 65536, 2_200_000])('encrypts and decrypts %i bytes in place', async (length) => {
  const content = seededBytes(length, 'content');
  const path = at('n'.repeat(250));
  fs.writeFileSync(path, content);
  await encryptFile(path, path, key, { associatedData: 'v1' });
  expect(fs.statSync(path).size).toBe(24 + length + 17 * (Math.floor(length / 65536) + 1));
  await decryptFile(pathToFileURL(path), path, key, { associatedData: 'v1' });
  expectSameBytes(fs.readFileSync(path), content);
});

test.each([
  ['TRUNCATED', 24 + 17 * 65553],
  ['AUTHENTICATION_FAILED', 1_150_000],
])('harms nothing on a late %s', async (code, length) => {
  await encryptFile(at('in'), at('in'), key);
  fs.truncateSync(at('in'), length);
  await expectHarmlessFailure(decryptFile(at('in'), at('out'), key), { code });
});

test('harms nothing when aborted', async () => {
  const controller = new AbortController();
  const running = encryptFile(at('in'), at('out'), key, { signal: controller.signal });
  controller.abort();
  await expectHarmlessFailure(running, { name: 'AbortError' });
});

test('harms nothing on bad arguments', async () => {
  const invalid = { code: 'INVALID_ARGUMENT' };
  await expectHarmlessFailure(encryptFile(at('missing'), at('out'), key), { code: 'ENOENT' });
  await expectHarmlessFailure(encryptFile(at('in'), at('missing/'), key), { code: 'ENOENT' });
  await expectHarmlessFailure(encryptFile(at('in'), folder, key), invalid);
  await expectHarmlessFailure(encryptFile(at('in'), '', key), invalid);
  await expectHarmlessFailure(encryptFile(at('in'), at('out'), key.subarray(1)), invalid);
  await expectHarmlessFailure(encryptFile(at('in'), at('out'), key, { signal: true }), invalid);
});

onPosix('writes a private file, through a symbolic link', async () => {
  fs.symlinkSync(at('out'), at('link'));
  await encryptFile(at('in'), at('link'), key);
  expect(fs.lstatSync(at('link')).isSymbolicLink()).toBe(true);
  expect(fs.statSync(at('out')).mode & 0o777).toBe(0o600);
});

onPosix('refuses to replace a pipe', async () => {
  execFileSync('mkfifo', [at('pipe')]);
  await expect(encryptFile(at('in'), at('pipe'), key)).rejects.toThrow(/regular file/);
});

test.each([0, 200])('fails if a sync on the way fails after %i ms, though the last one would not', async (delay) => {
  const handle = await fs.promises.open(at('in'), 'r+');
  await handle.truncate(20 * 2 ** 20);
  await handle.close();
  const datasync = vi.spyOn(Object.getPrototypeOf(handle), 'datasync').mockImplementationOnce(async () => {
    await setTimeout(delay);
    throw Object.assign(new Error('i/o error'), { code: 'EIO' });
  });
  onTestFinished(() => datasync.mockRestore());
  await expectHarmlessFailure(encryptFile(at('in'), at('out'), key), { code: 'EIO' });
});
