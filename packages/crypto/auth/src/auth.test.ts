import { createHmac } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { expectCode, expectSameBytes, libsodium, seededBytes, withBitFlipped } from '#testing';
import * as auth from './index.ts';

const KEY = seededBytes(32, 1);

test('gives the known tag of "hello world"', () => {
  const tag = auth.authenticate('hello world', Buffer.from('change this password to a secret'));
  expect(Buffer.from(tag).toString('hex')).toBe('eca5a521f3d77b63f567fb0cb6f5f2d200641bc8dada42f60c5f881260c30317');
});

describe.each([
  ['crypto_auth', auth],
  ['crypto_auth_hmacsha256', auth.hmacSha256],
  ['crypto_auth_hmacsha512', auth.hmacSha512],
  ['crypto_auth_hmacsha512256', auth.hmacSha512256],
  ['crypto_onetimeauth', auth.poly1305],
  ['crypto_generichash', auth.blake2b],
])('%s', (name, mac) => {
  const theirs = mac === auth.blake2b ? (message, key) => libsodium[name](32, message, key) : libsodium[name];

  test('matches libsodium wherever the message is split, with other work in between', () => {
    const message = seededBytes(270, 2);
    for (let at = 0; at <= message.length; at++) {
      const head = message.subarray(0, at);
      const state = mac.createAuthenticator(KEY).update(head);
      expectSameBytes(mac.authenticate(head, KEY), theirs(head, KEY));
      expectSameBytes(state.update(message.subarray(at)).digest(), theirs(message, KEY));
    }
  });

  test('accepts only the right tag, and leaves it alone', () => {
    const tag = theirs('text', KEY);
    for (const given of [tag, withBitFlipped(tag, 9), tag.subarray(1), Uint8Array.of(...tag, 0), new Uint8Array()]) {
      expect(mac.verify(given, 'text', KEY)).toBe(given === tag);
      expect(mac.createAuthenticator(KEY).update('text').verify(given)).toBe(given === tag);
    }
  });

  test('throws for a tag or key of the wrong type', () => {
    expectCode(() => mac.verify('00', '', KEY), 'INVALID_ARGUMENT', /tag.*decode/);
    expectCode(() => mac.verify(new Uint8Array(), '', 'key'), 'INVALID_ARGUMENT', /key.*decode/);
  });

  test('keeps no reference to the key, and verifies only once', () => {
    const key = mac.generateKey();
    const tag = theirs('', key.expose());
    const state = mac.createAuthenticator(key);
    key.destroy();
    expect(state.verify(tag)).toBe(true);
    expectCode(() => state.verify(tag), 'INVALID_ARGUMENT', /state/);
    expectCode(() => mac.authenticate('', key), 'SECRET_DESTROYED');
  });
});

test.each([
  ['sha256', auth.hmacSha256],
  ['sha512', auth.hmacSha512],
])('HMAC over %s takes a key of any length', (hash, mac) => {
  for (let length = 0; length < 260; length++) {
    const key = seededBytes(length, 3);
    const expected = createHmac(hash, key).update('text').digest();
    expectSameBytes(mac.authenticate('text', key), expected);
    expectSameBytes(mac.createAuthenticator(key).update('text').digest(), expected);
    expectSameBytes(key, seededBytes(length, 3));
  }
});

test('the top level and Poly1305 need a key of 32 bytes', () => {
  for (const mac of [auth, auth.poly1305]) {
    expectCode(() => mac.authenticate('', KEY.subarray(1)), 'INVALID_ARGUMENT', /key must be 32/);
    expectCode(() => mac.createAuthenticator(new Uint8Array(33)), 'INVALID_ARGUMENT', /key must be 32/);
  }
});

test('BLAKE2b takes a key of 16 to 64 bytes, and runs under no other', () => {
  const { authenticate, createAuthenticator, verify } = auth.blake2b;
  for (let length = 16; length <= 64; length++) {
    const key = seededBytes(length, 4);
    const expected = libsodium.crypto_generichash(32, 'text', key);
    expectSameBytes(authenticate('text', key), expected);
    expectSameBytes(createAuthenticator(key).update('text').digest(), expected);
  }
  const unkeyed = libsodium.crypto_generichash(32, 'text', null);
  for (const key of [undefined, null, '', new Uint8Array(), new Uint8Array(15), new Uint8Array(65)]) {
    expectCode(() => authenticate('text', key), 'INVALID_ARGUMENT', /^key must/);
    expectCode(() => verify(unkeyed, 'text', key), 'INVALID_ARGUMENT', /^key must/);
    expectCode(() => createAuthenticator(key), 'INVALID_ARGUMENT', /^key must/);
  }
});
