import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, existsSync, openSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { folderUntil, libsodium, seededBytes } from '#testing';

const MAIN = join(import.meta.dirname, '../dist/main.js');
const base64 = (bytes = new Uint8Array(32) as Uint8Array) => Buffer.from(bytes).toString('base64');
const { publicKey, privateKey } = libsodium.crypto_box_seed_keypair(seededBytes(32, 'seal'));
const key = base64(publicKey);
const folder = folderUntil(afterAll);
const keyFile = join(folder, 'secret.key');
writeFileSync(keyFile, `${base64(privateKey)}\r\n`);

const run = (args: string[], input: Uint8Array | string = '') =>
  spawnSync(process.execPath, [MAIN, ...args], { input });
const open = (text: string) =>
  Buffer.from(libsodium.crypto_box_seal_open(Buffer.from(text, 'base64'), publicKey, privateKey));

test('libsodium opens the longest input, sealed byte for byte', () => {
  const plaintext = Buffer.concat([seededBytes(49149, 1), Buffer.from('\0\r\n')]);
  const { status, stdout } = run(['seal', '-k', 'overridden', '-k', ` ${key.slice(0, -1)}\n`], plaintext);
  expect(status).toBe(0);
  expect(`${stdout}`).toBe(`${base64(Buffer.from(`${stdout}`, 'base64'))}\n`);
  expect(open(`${stdout}`).equals(plaintext)).toBe(true);
});

test("reads GitHub's reply as PowerShell saves it, and keeps a long key ID exact", () => {
  const reply = { key_id: ' 012345678912345678901 ', key, id: 1, url: 'u', title: '"key": "', created_at: null };
  const saved = Buffer.from(`\ufeff${JSON.stringify(reply, null, 4)}\n\n`.replaceAll('\n', '\r\n'), 'utf16le');
  const { stdout } = run(['seal', '-o', 'json', '-i', '', '-k', '-', 'héllo'], saved);
  const sealed = JSON.parse(`${stdout}`).encrypted_value;
  expect(`${stdout}`).toBe(`{"encrypted_value":"${sealed}","key_id":"012345678912345678901"}\n`);
  expect(`${open(sealed)}`).toBe('héllo');
});

test('--key-id wins over the JSON, and unseal reads the result', () => {
  const { stdout } = run([
    'seal',
    '--output=json',
    '--key-id',
    'a"b',
    '--key',
    `{"key":"${key}","key_id":"1"}`,
    '--',
    '-x',
  ]);
  expect(JSON.parse(`${stdout}`).key_id).toBe('a"b');
  expect(`${run(['unseal', '-k', keyFile], stdout).stdout}`).toBe('-x');
});

test('unseal opens what libsodium sealed, as wrapped URL-safe base64', () => {
  const plaintext = seededBytes(302, 2);
  const text = Buffer.from(libsodium.crypto_box_seal(plaintext, publicKey)).toString('base64url');
  const { status, stdout } = run(['unseal', '--key', keyFile], text.replace(/.{64}/g, '$&\r\n'));
  expect([status, stdout]).toEqual([0, Buffer.from(plaintext)]);
});

test.each([
  ['no key', ['seal', 'hunter2'], '', 1, /--key/],
  ['an unknown option', ['seal', '-k', key, '--hunter2'], '', 1, /unknown option/],
  ['a key of 33 bytes', ['seal', '-k', base64(seededBytes(33, 3)), 'hunter2'], '', 1, /33 bytes/],
  ['a key of small order', ['seal', '-k', base64(), 'hunter2'], '', 2, /order/],
  ['empty plaintext', ['seal', '-k', key], '', 1, /empty/],
  ['long plaintext', ['seal', '-k', key], 'x'.repeat(49153), 1, /49152/],
  ['long key input', ['seal', '-k', '-', 'hunter2'], key.padEnd(16385), 1, /16384/],
  ['a long key ID', ['seal', '-k', key, '-i', 'é'.repeat(129), 'hunter2'], '', 1, /256/],
  ['both on standard input', ['seal', '-k', '-'], key, 1, /not both/],
  ['JSON output with no key ID', ['seal', '-k', key, '-o', 'json', 'hunter2'], '', 1, /--key-id/],
  ['base64 where JSON is forced', ['seal', '-k', key, '-f', 'json', 'hunter2'], '', 1, /malformed/],
  ['a comment before the JSON', ['seal', '-k', `// ours\n{"key":"${key}"}`, 'hunter2'], '', 1, /comment/],
  ['a changed box', ['unseal', '-k', keyFile], base64(seededBytes(60, 4)), 2, /key/],
])('refuses %s', (_, args, input, code, message) => {
  const { status, stdout, stderr } = run(args, input);
  expect([status, stdout.length]).toEqual([code, 0]);
  expect(`${stderr}`).toMatch(/^error: /);
  expect(`${stderr}`).toMatch(message);
  expect(`${stderr}`).not.toContain('hunter2');
});

test.skipIf(!existsSync('/dev/full'))('exits with 4 when the disk is full', () => {
  const full = openSync('/dev/full', 'w');
  const { status } = spawnSync(process.execPath, [MAIN, 'seal', '-k', key, 'x'], { stdio: ['ignore', full, 'ignore'] });
  closeSync(full);
  expect(status).toBe(4);
});

test('exits with 4 when the pipe is closed', async () => {
  const child = spawn(process.execPath, [MAIN, 'seal', '-k', key]);
  child.stdout.destroy();
  child.stdin.end('x');
  expect(await once(child, 'exit')).toEqual([4, null]);
});

test.skipIf(process.platform === 'win32').each(['SIGINT', 'SIGTERM'] as const)('exits with 5 on %s', async (signal) => {
  // The command is ready for a signal once it listens for one.
  const announce = `process.on('newListener', (name) => name === '${signal}' && setImmediate(console.log, 'ready'))`;
  const child = spawn(process.execPath, ['--import', `data:text/javascript,${announce}`, MAIN, 'seal', '-k', key]);
  await once(child.stdout, 'data');
  child.kill(signal);
  expect(await once(child, 'exit')).toEqual([5, null]);
});
