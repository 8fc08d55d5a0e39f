import { hkdfSync } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { expectCode, expectSameBytes, libsodium, seededBytes } from '#testing';
import * as kdf from './index.ts';

const KEY = seededBytes(32, 1);

test('derives what libsodium does, from a number or a bigint and from text or bytes', () => {
  const expected = libsodium.crypto_kdf_derive_from_key(32, 2n ** 40n + 5n, 'examples', KEY);
  expectSameBytes(kdf.deriveKey(KEY, { context: 'examples', id: 2 ** 40 + 5 }).expose(), expected);
  expectSameBytes(kdf.deriveKey(KEY, { context: Buffer.from('examples'), id: 2n ** 40n + 5n }).expose(), expected);
});

test.each([
  [{ context: 'short' }, /context must be 8 bytes long, got 5/],
  [{ context: 'exampleé' }, /got 9/],
  [{ context: undefined }, /context/],
  [{ id: undefined }, /id/],
  [{ id: -1 }, /id/],
  [{ id: 0.5 }, /id/],
  [{ id: 2 ** 53 }, /bigint/],
  [{ id: -1n }, /id/],
  [{ id: 2n ** 64n }, /id/],
  [{ length: 15 }, /length/],
  [{ size: 32 }, /size/],
])('refuses bad options, case %#', (change, message) => {
  expectCode(() => kdf.deriveKey(KEY, { context: 'examples', id: 1, ...change }), 'INVALID_ARGUMENT', message);
});

describe.each([
  ['sha256', kdf.hkdfSha256],
  ['sha512', kdf.hkdfSha512],
])('HKDF over %s', (hash, hkdf) => {
  test('matches OpenSSL up to the longest output', () => {
    const key = hkdf.extract(KEY, { salt: 'salt' });
    for (const length of [1, 32, 33, 64, 65, 200, hkdf.MAX_OUTPUT_BYTES]) {
      expectSameBytes(
        hkdf.expand(key, { info: 'info', length }).expose(),
        new Uint8Array(hkdfSync(hash, KEY, 'salt', 'info', length)),
      );
    }
    expectCode(() => hkdf.expand(key, { length: hkdf.MAX_OUTPUT_BYTES + 1 }), 'INVALID_ARGUMENT', /length/);
  });

  test('defaults to no salt, no info and 32 bytes', () => {
    expectSameBytes(hkdf.expand(hkdf.extract(KEY)).expose(), new Uint8Array(hkdfSync(hash, KEY, '', '', 32)));
  });

  test('extracts from pieces, once', () => {
    const state = hkdf.createExtractor({ salt: 'salt' }).update(KEY.subarray(0, 5)).update(KEY.subarray(5));
    expect(state.digest().equals(hkdf.extract(KEY, { salt: 'salt' }))).toBe(true);
    expectCode(() => state.digest(), 'INVALID_ARGUMENT', /state/);
  });
});
