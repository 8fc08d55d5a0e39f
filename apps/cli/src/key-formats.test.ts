import { spawnSync } from 'node:child_process';
import { generateKeyPairSync } from 'node:crypto';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { folderUntil, writeFiles } from '#testing';

const { privateKey, publicKey } = generateKeyPairSync('x25519');
const JWK = privateKey.export({ format: 'jwk' });
const SPKI = publicKey.export({ format: 'der', type: 'spki' });
const SSH = 'ssh-ed25519 AAAAC3NzaC1lZDI1NTE5AAAAIM0BFkDvnx2hTjC58RjLd4YsaQ7AUHRmWJNN9SkFSNGE {me}@example.org';
const FILES = {
  'me.pem': `${privateKey.export({ format: 'pem', type: 'pkcs8' })}`,
  'me.jwk': JSON.stringify(JWK),
  'me.json': JSON.stringify([...Buffer.from(`${JWK.d}`, 'base64url')]),
  'me.key': `${JWK.d}`,
  'me.pub': `${publicKey.export({ format: 'pem', type: 'spki' })}`,
  'signing.pem': `${generateKeyPairSync('ed25519').privateKey.export({ format: 'pem', type: 'pkcs8' })}`,
};
const cwd = folderUntil(afterAll);
writeFiles(cwd, FILES);

function run(words: string[], input: string | Uint8Array = 'hello', program = 'main.js') {
  return spawnSync(process.execPath, [join(import.meta.dirname, '../dist', program), ...words], { cwd, input });
}

test('what is encrypted to a PEM key opens with its secret key in any form', () => {
  const { stdout } = run(['encrypt', '--to', 'me.pub']);
  for (const file of ['me.pem', 'me.key']) expect(`${run(['decrypt', '-k', file], stdout).stdout}`).toBe('hello');
});

test.each([
  ['PEM', FILES['me.pub'], ''],
  ['a JWK', JSON.stringify({ ...JWK, d: undefined }), ''],
  ['DER', '-', SPKI],
])('seal takes %s', (_, key, input) => {
  const { stdout } = run(['seal', '--key', key, 'hello'], input);
  expect(`${run(['unseal', '--key', 'me.jwk'], stdout).stdout}`).toBe('hello');
});

test("a key in another field of GitHub's reply is not the one sealed to", () => {
  const title = generateKeyPairSync('x25519').publicKey.export({ format: 'pem', type: 'spki' });
  const { stdout } = run(['seal', '--key', JSON.stringify({ title, key: JWK.x }), 'hello']);
  expect(`${run(['unseal', '--key', 'me.jwk'], stdout).stdout}`).toBe('hello');
});

test('an age key beside a PEM key is not dropped', () => {
  const list = FILES['me.pub'] + run(['keygen', '--format', 'age', 'age.key']).stdout;
  expect(run(['encrypt', '--to', '-', 'me.json'], list).status).toBe(1);
});

test('crypto-box takes PEM', () => {
  const { stdout } = run(['me.pub', 'me.pem'], 'hello', 'crypto-box.main.js');
  expect(`${run(['me.pub', 'me.key'], stdout, 'crypto-box-open.main.js').stdout}`).toBe('hello');
});

test('a shared key may be a list of bytes', () => {
  const { stdout } = run(['encrypt', '--key', 'me.json']);
  expect(`${run(['decrypt', '--key', 'me.key'], stdout).stdout}`).toBe('hello');
});

test.each([
  [['seal', '--key', SSH], /got an Ed25519 public key/],
  [['unseal', '--key', 'signing.pem'], /got an Ed25519 private key/],
  [['encrypt', '--to', 'me.pem'], /got a private key/],
  [['encrypt', '--key', 'me.pem'], /needs a shared one/],
  [['encrypt', '--key', FILES['me.jwk']], /not the key itself/],
  [['encrypt', '--to', 'me.pub', '--force', '-o', 'me.jwk'], /holds the key/],
])('refuses slip %#', (words, message) => {
  const { status, stdout, stderr } = run(words);
  expect(`${stderr}`).toMatch(message);
  expect([status === 0, stdout.length]).toEqual([false, 0]);
});
