import { scryptSync } from 'node:crypto';
import native from 'sodium-native';
import { expect, test } from 'vitest';
import { expectCode } from '#testing';
import * as scrypt from './scrypt.ts';

const CHEAP = { opsLimit: 32768, memLimit: 2 ** 20 };
const salt = new Uint8Array(32).fill(7);
const withCosts = (costs) => `$7$${costs}${'a'.repeat(43)}$${'b'.repeat(42)}.`;

test('has the presets of libsodium', () => {
  for (const [name, preset] of Object.entries({ INTERACTIVE: scrypt.INTERACTIVE, SENSITIVE: scrypt.SENSITIVE })) {
    const limit = (kind) => Number(native[`crypto_pwhash_scryptsalsa208sha256_${kind}LIMIT_${name}`]);
    expect(preset).toEqual({ opsLimit: limit('OPS'), memLimit: limit('MEM') });
  }
});

test('an async call reads its arguments before it returns, and reports rising progress', async () => {
  const [password, ownSalt, costs] = [new Uint8Array(70).fill(1), salt.slice(), { N: 4096, r: 8, p: 5 }];
  const expected = new Uint8Array(scryptSync(password, salt, 32, costs));
  const fractions = [];
  const key = scrypt.deriveKeyRawAsync(password, ownSalt, { ...costs, onProgress: (done) => fractions.push(done) });
  password.fill(0);
  ownSalt.fill(0);
  expect((await key).expose()).toEqual(expected);
  expect(fractions.length).toBeGreaterThan(1);
  expect(fractions).toEqual([...fractions].sort((a, b) => a - b));
});

test('the async forms agree with the others', async () => {
  const key = await scrypt.deriveKeyAsync('horse', salt, CHEAP);
  expect(key.expose()).toEqual(scrypt.deriveKey('horse', salt, CHEAP).expose());
  expect(scrypt.verify(await scrypt.hashAsync('horse', CHEAP), 'horse')).toBe(true);
  expect(await scrypt.verifyAsync(scrypt.hash('horse', CHEAP), 'mule')).toBe(false);
});

test('aborting rejects with the reason', async () => {
  const controller = new AbortController();
  const hashed = scrypt.hashAsync('horse', { opsLimit: 2 ** 24, signal: controller.signal });
  controller.abort('enough');
  await expect(hashed).rejects.toBe('enough');
});

test('the limits of a hash admit it, and lower caps do not', () => {
  const stored = scrypt.hash('horse', CHEAP);
  expect(scrypt.verify(stored, 'horse', { maxOpsLimit: CHEAP.opsLimit, maxMemLimit: CHEAP.memLimit })).toBe(true);
  expectCode(() => scrypt.verify(stored, 'horse', { maxOpsLimit: CHEAP.opsLimit - 1 }), 'LIMIT_EXCEEDED');
  expectCode(() => scrypt.verify(stored, 'horse', { maxMemLimit: CHEAP.memLimit - 1 }), 'LIMIT_EXCEEDED');
});

test.each([
  ['a table of 4 GiB', 'K6..../....', 'maxMemLimit'],
  ['4096 lanes of 16 MiB', 'C6....../..', 'maxOpsLimit'],
  ['millions of tiny lanes', '//.......U.', 'maxOpsLimit'],
])('the default caps refuse %s', (_, costs, cap) => {
  expect(() => scrypt.verify(withCosts(costs), 'horse')).toThrow(cap);
});

test('a hash that is not well-formed text matches nothing', () => {
  expect(scrypt.verify(withCosts('//..../....').replace('aaa', '\ud800'), 'horse')).toBe(false);
});

test('memory that cannot be had is a clear error', () => {
  expectCode(() => scrypt.deriveKeyRaw('horse', salt, { N: 2 ** 31, r: 8, p: 1 }), 'LIMIT_EXCEEDED');
});

test.each([
  ['missing costs', () => scrypt.deriveKeyRaw('horse', salt)],
  ['a fractional limit', () => scrypt.hash('horse', { opsLimit: 1.5 })],
  ['an option of Argon2', () => scrypt.hash('horse', { algorithm: 'argon2id' })],
  ['a password of the wrong type, whatever the hash', () => scrypt.verify('', 5)],
])('refuses %s', (_, call) => expectCode(call, 'INVALID_ARGUMENT'));
