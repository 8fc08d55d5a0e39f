import { expect, test } from 'vitest';
import { expectCode, libsodium, seededBytes } from '#testing';
import * as hazmat from './index.ts';

const key = seededBytes(32, 'key');

test.each([
  ['salsa20', hazmat.salsa20, 64n],
  ['xsalsa20', hazmat.xsalsa20, 64n],
  ['chacha20', hazmat.chacha20, 64n],
  ['chacha20Ietf', hazmat.chacha20Ietf, 32n],
  ['xchacha20', hazmat.xchacha20, 64n],
])('%s gives the last block of its counter, and refuses the one after', (_, { keystream, xor, NONCE_BYTES }, bits) => {
  const nonce = seededBytes(NONCE_BYTES, 'nonce');
  const last = (1n << bits) - 1n;
  expect(keystream(64, nonce, key, { counter: last })).toEqual(
    keystream(128, nonce, key, { counter: last - 1n }).slice(64),
  );
  expectCode(() => keystream(65, nonce, key, { counter: last }), 'LIMIT_EXCEEDED', /^counter/);
  expectCode(() => xor(new Uint8Array(129), nonce, key, { counter: last - 1n }), 'LIMIT_EXCEEDED');
  for (const counter of [-1, 0.5, 2 ** 53, -1n, 1n << 64n, '1']) {
    expectCode(() => keystream(1, nonce, key, { counter }), 'INVALID_ARGUMENT', /^counter/);
  }
});

test('takes text as its UTF-8, and a counter as a number or a bigint', () => {
  const nonce = seededBytes(8, 'nonce');
  const expected = libsodium.crypto_stream_chacha20_xor_ic('sél', nonce, 7, key);
  for (const counter of [7, 7n]) expect(hazmat.chacha20.xor('sél', nonce, key, { counter })).toEqual(expected);
});

test('refuses a counter that is not given as an option', () => {
  expectCode(() => hazmat.xchacha20.xor('', new Uint8Array(24), key, 1), 'INVALID_ARGUMENT', /^options/);
});
