import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { expectSameBytes, folderUntil, libsodium, seededBytes } from '#testing';

const cwd = folderUntil(afterAll);
const [alice, bob] = ['alice', 'bob'].map((name) => {
  const pair = libsodium.crypto_box_seed_keypair(seededBytes(32, name));
  writeFileSync(join(cwd, `${name}.pub`), pair.publicKey);
  writeFileSync(join(cwd, `${name}.key`), pair.privateKey);
  return pair;
});

function run(line: string, input = '', env = {}) {
  const [name, ...args] = line.split(' ');
  const main = join(import.meta.dirname, `../dist/${name}.main.js`);
  return spawnSync(process.execPath, [main, ...args], { cwd, env, input, encoding: 'latin1' });
}

const bytesOf = (text: string) => Buffer.from(text, 'latin1');
const textOf = (bytes: Uint8Array) => Buffer.from(bytes).toString('latin1');
const OPEN = 'crypto-box-open alice.pub bob.key';

function record(text: string, mark = '&') {
  const nonce = seededBytes(24, text);
  const box = libsodium.crypto_box_easy(bytesOf(text), nonce, bob.publicKey, alice.privateKey);
  return `${mark}24:${textOf(nonce)},${mark}${box.length}:${textOf(box)},`;
}

test('libsodium opens each record, and each has its own nonce', () => {
  const plaintext = seededBytes(100_000, 1);
  let rest = run('crypto-box bob.pub alice.key', textOf(plaintext)).stdout;
  const chunks = [];
  const nonces = new Set();
  while (rest) {
    const [head, nonce, length] = /^&24:(.{24}),&(\d+):/s.exec(rest) ?? expect.unreachable();
    const end = head.length + Number(length);
    const box = bytesOf(rest.slice(head.length, end));
    expect(box.length).toBeLessThanOrEqual(8192 + 16);
    expect(rest[end]).toBe(',');
    chunks.push(libsodium.crypto_box_open_easy(box, bytesOf(nonce), alice.publicKey, bob.privateKey));
    nonces.add(nonce);
    rest = rest.slice(end + 1);
  }
  expectSameBytes(Buffer.concat(chunks), plaintext);
  expect(nonces.size).toBe(chunks.length);
});

test("opens libsodium's records, with or without &, using the keys that the variables name", () => {
  const chunks = Array.from({ length: 30 }, (_, index) => textOf(seededBytes(index * 280, index)));
  const input = chunks.map((chunk, index) => record(chunk, index % 2 ? '&' : '')).join('');
  const env = { NACL_PUBLICKEY_FILE: 'alice.pub', NACL_SECRETKEY_FILE: 'bob.key' };
  expect(run('crypto-box-open', input, env)).toMatchObject({ status: 0, stdout: chunks.join('') });
});

test('stops at an empty nonce', () => {
  expect(run(OPEN, `${record('one')}&0:,${record('two')}`)).toMatchObject({ status: 0, stdout: 'one' });
});

test.each(['crypto-box bob.pub alice.key', OPEN])('%s turns nothing into nothing', (line) => {
  expect(run(line)).toMatchObject({ status: 0, stdout: '', stderr: '' });
});

test.each([
  ['is cut', record('two').slice(0, -1), /ends inside/],
  ['was changed', record('two').replace(/.,$/s, (end) => `${end[0] === 'a' ? 'b' : 'a'},`), /changed/],
  ['lacks its comma', `${record('two').slice(0, -1)};`, /comma/],
  ['has a short nonce', '&23:', /nonce/],
  ['is just over the limit', `&24:${'n'.repeat(24)},&1048577:`, /limit/],
  ['is far over the limit', `&24:${'n'.repeat(24)},&99999999999:`, /limit/],
])('names the record that %s', (_, second, message) => {
  const { status, stdout, stderr } = run(OPEN, record('one') + second);
  expect([status, stdout]).toEqual([111, 'one']);
  expect(stderr).toMatch(/^error: cannot open record 2: .*\n$/);
  expect(stderr).toMatch(message);
});

test.each([
  ['crypto-box bob.pub', 100],
  ['crypto-box-open a b c', 100],
  ['crypto-box missing alice.key', 111],
  ['crypto-box alice.key bob.pub', 111],
  ['crypto-box-keypair swapped.key swapped.pub', 111],
  ['crypto-box-keypair --help', 0],
])('%s exits with %i', (line, status) => {
  expect(run(line).status).toBe(status);
});

test('creates a matching pair, and never overwrites or leaves half of one', () => {
  expect(run('crypto-box-keypair new.pub new.key').status).toBe(0);
  expect(run('crypto-box-keypair other.pub new.key').status).toBe(111);
  const secretPath = join(cwd, 'new.key');
  expectSameBytes(readFileSync(join(cwd, 'new.pub')), libsodium.crypto_scalarmult_base(readFileSync(secretPath)));
  expect(existsSync(join(cwd, 'other.pub'))).toBe(false);
  if (process.platform !== 'win32') expect(statSync(secretPath).mode & 0o777).toBe(0o600);
});
