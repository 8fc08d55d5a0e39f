import { createCipheriv } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { expectCode, expectSameBytes, libsodium, MESSAGE_LENGTHS, seededBytes, withBitFlipped } from '#testing';
import * as aead from './index.ts';

const ALGORITHMS = { ...aead };
const key = seededBytes(32, 'key');
const associatedData = seededBytes(21, 'data');

const byLibsodium = (name) => (message, data, nonce, key) =>
  libsodium[`crypto_aead_${name}_encrypt`](message, data, null, nonce, key);

function byOpenSsl(message, data, nonce, key) {
  const cipher = createCipheriv('aes-256-gcm', key, nonce).setAAD(data);
  return Buffer.concat([cipher.update(message), cipher.final(), cipher.getAuthTag()]);
}

describe.each([
  ['xchacha20poly1305', 24, byLibsodium('xchacha20poly1305_ietf')],
  ['chacha20poly1305', 12, byLibsodium('chacha20poly1305_ietf')],
  ['chacha20poly1305Legacy', 8, byLibsodium('chacha20poly1305')],
  ['aes256gcm', 12, byOpenSsl],
  ['aegis128l', 16, byLibsodium('aegis128l'), 16, 32],
  ['aegis256', 32, byLibsodium('aegis256'), 32, 32],
])('%s', (name, nonceBytes, sealElsewhere, keyBytes = 32, tagBytes = 16) => {
  const key = seededBytes(keyBytes, 'key');
  const reference = (...inputs) => sealElsewhere(...inputs, key);
  const algorithm = ALGORITHMS[name];
  const nonce = seededBytes(nonceBytes, 'nonce');
  const message = seededBytes(40_000, 'message');
  const sealed = new Uint8Array(reference(message, associatedData, nonce));

  test('states its sizes, and draws nonces only if they are long', () => {
    expect(algorithm).toMatchObject({ KEY_BYTES: keyBytes, NONCE_BYTES: nonceBytes, TAG_BYTES: tagBytes });
    expect(algorithm.generateKey().length).toBe(keyBytes);
    expect(['encrypt' in algorithm, 'decrypt' in algorithm]).toEqual([nonceBytes >= 16, nonceBytes >= 16]);
  });

  test('agrees with the reference at every length of message and of associated data', () => {
    for (const length of MESSAGE_LENGTHS.filter((length) => length < 70_000)) {
      const [varied, short] = [seededBytes(length, length), seededBytes(length % 37, 'short')];
      for (const [plaintext, data] of [
        [varied, short],
        [short, varied],
      ]) {
        const expected = reference(plaintext, data, nonce);
        expectSameBytes(algorithm.seal(plaintext, nonce, key, { associatedData: data }), expected);
        expectSameBytes(algorithm.open(expected, nonce, key, { associatedData: data }), plaintext);
      }
    }
  });

  test('takes strings as UTF-8', () => {
    const expected = reference(Buffer.from('sél'), Buffer.from('塩'), nonce);
    expectSameBytes(algorithm.seal('sél', nonce, key, { associatedData: '塩' }), expected);
  });

  test('keeps the tag apart', () => {
    const { ciphertext, tag } = algorithm.sealDetached(message, nonce, key, { associatedData });
    expectSameBytes(Buffer.concat([ciphertext, tag]), sealed);
    expectSameBytes(algorithm.openDetached(ciphertext, tag, nonce, key, { associatedData }), message);
  });

  test('refuses any change, and leaves out as it was', () => {
    const out = new Uint8Array(message.length).fill(7);
    for (const [input, data] of [
      [withBitFlipped(sealed, 0), associatedData],
      [withBitFlipped(sealed, 8 * sealed.length - 1), associatedData],
      [sealed, withBitFlipped(associatedData, 3)],
      [sealed, undefined],
    ]) {
      expectCode(() => algorithm.open(input, nonce, key, { associatedData: data, out }), 'AUTHENTICATION_FAILED');
    }
    expect(out.every((byte) => byte === 7)).toBe(true);
  });

  test('refuses a misspelt option', () => {
    expectCode(() => algorithm.seal('', nonce, key, { additionalData: 'x' }), 'INVALID_ARGUMENT', /additionalData/);
  });
});

test.each([
  ['chacha20poly1305', 64 * (2 ** 32 - 1)],
  ['aes256gcm', 16 * (2 ** 32 - 2)],
])('%s refuses a message that would wrap its counter', (name, limit) => {
  // It only claims the length: few machines could hold the real thing.
  const out = Object.defineProperty(new Uint8Array(1), 'length', { value: limit + 1 });
  const [nonce, tag] = [new Uint8Array(12), new Uint8Array(16)];
  const cause = new RegExp(`at most ${limit} bytes`);
  expectCode(() => ALGORITHMS[name].sealDetached(out, nonce, key, { out }), 'LIMIT_EXCEEDED', cause);
  expectCode(() => ALGORITHMS[name].openDetached(out, tag, nonce, key, { out }), 'LIMIT_EXCEEDED', cause);
});

test('has XChaCha20-Poly1305 at its top level', () => {
  expect(ALGORITHMS).toMatchObject(aead.xchacha20poly1305);
});

test.each([
  ['xchacha20poly1305_ietf', aead],
  ['aegis128l', aead.aegis128l],
  ['aegis256', aead.aegis256],
])('%s encrypts under a fresh nonce, which it puts in front', (name, algorithm) => {
  const secret = algorithm.generateKey();
  const [first, second] = [0, 1].map(() => algorithm.encrypt('salt', secret, { associatedData }));
  const nonce = first.subarray(0, algorithm.NONCE_BYTES);
  expect(nonce).not.toEqual(second.subarray(0, nonce.length));
  const decrypt = libsodium[`crypto_aead_${name}_decrypt`];
  expect(decrypt(null, first.subarray(nonce.length), associatedData, nonce, secret.expose(), 'text')).toBe('salt');
  expectSameBytes(algorithm.decrypt(second, secret, { associatedData }), Buffer.from('salt'));
  expectCode(() => algorithm.decrypt(second, secret), 'AUTHENTICATION_FAILED');
});
