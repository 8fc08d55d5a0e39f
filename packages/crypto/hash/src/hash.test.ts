import { Secret } from '@saltworks/memory';
import { describe, expect, test } from 'vitest';
import { expectCode, expectSameBytes, libsodium, MESSAGE_LENGTHS, seededBytes } from '#testing';
import * as hash from './index.ts';

const DATA = seededBytes(70_000, 1);
const KEY = seededBytes(16, 2);
const TEXT = 'salt 🧂';

describe.each([
  ['blake2b', hash.blake2b, (message) => libsodium.crypto_generichash(32, message, null)],
  ['sha256', hash.sha256, libsodium.crypto_hash_sha256],
  ['sha512', hash.sha512, libsodium.crypto_hash_sha512],
  ['siphash24', (message) => hash.siphash24(message, KEY), (message) => libsodium.crypto_shorthash(message, KEY)],
  [
    'siphashx24',
    (message) => hash.siphashx24(message, Secret.from(KEY)),
    (message) => libsodium.crypto_shorthash_siphashx24(message, KEY),
  ],
])('%s', (_, ours, theirs) => {
  test('matches libsodium at every length, at an odd offset', () => {
    for (const length of MESSAGE_LENGTHS.filter((length) => length < DATA.length)) {
      expectSameBytes(ours(DATA.subarray(3, 3 + length)), theirs(DATA.subarray(3, 3 + length)));
    }
  });

  test('takes text, refuses other types, and returns a whole buffer', () => {
    const digest = ours(TEXT);
    expectSameBytes(digest, theirs(TEXT));
    expect(digest.buffer.byteLength).toBe(digest.length);
    expectCode(() => ours(new Uint16Array(2)), 'INVALID_ARGUMENT', /message.*Uint16Array/);
  });
});

describe.each([
  ['createBlake2b', hash.createBlake2b, hash.blake2b],
  ['createSha256', hash.createSha256, hash.sha256],
  ['createSha512', hash.createSha512, hash.sha512],
])('%s', (_, create, oneShot) => {
  test('gives the same digest wherever the message is split', () => {
    const message = DATA.subarray(0, 300);
    for (let at = 0; at <= message.length; at++) {
      expectSameBytes(create().update(message.subarray(0, at)).update(message.subarray(at)).digest(), oneShot(message));
    }
  });

  test('is unchanged by an update that it refuses', () => {
    const state = create().update('salt ');
    expectCode(() => state.update(7), 'INVALID_ARGUMENT', /message/);
    expectSameBytes(state.update('🧂').digest(), oneShot(TEXT));
  });

  test.each([
    ['digest', 'INVALID_ARGUMENT'],
    ['destroy', 'SECRET_DESTROYED'],
  ])('refuses use after %s', (ending, code) => {
    const state = create();
    state[ending]();
    state.destroy();
    expectCode(() => state.update(''), code, /state/);
    expectCode(() => state.digest(), code, /state/);
  });
});

test('BLAKE2b takes every length of digest and key that libsodium does', () => {
  for (let length = 1; length <= 64; length++) {
    const key = DATA.subarray(0, 65 - length);
    expectSameBytes(hash.blake2b(TEXT, { length, key }), libsodium.crypto_generichash(length, TEXT, key));
  }
});

test('BLAKE2b pads a short salt or personalization with zeros', () => {
  const [short, padded] = [Uint8Array.of(1, 2), Uint8Array.of(1, 2, ...new Uint8Array(14))];
  expectSameBytes(
    hash.blake2b('', { key: KEY, salt: short, personal: short }),
    libsodium.crypto_generichash_blake2b_salt_personal(32, KEY, padded, padded),
  );
});

test.each([
  [{ length: 0 }, /length/],
  [{ length: 65 }, /length/],
  [{ key: new Uint8Array(65) }, /key/],
  [{ key: 'text' }, /decode/],
  [{ salt: new Uint8Array(17) }, /salt/],
  [{ personal: new Uint8Array(17) }, /personal/],
  [{ dkLen: 32 }, /dkLen/],
  [32, /options/],
])('BLAKE2b refuses bad options, case %#', (options, message) => {
  expectCode(() => hash.blake2b('', options), 'INVALID_ARGUMENT', message);
  expectCode(() => hash.createBlake2b(options), 'INVALID_ARGUMENT', message);
});
