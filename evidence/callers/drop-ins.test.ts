// The drop-ins take no Secrets, options or `out`, and their refusals are those of the libraries that they replace.
import { createRequire } from 'node:module';
import * as sodium from '@saltworks/sodium';
import nacl from '@saltworks/tweetnacl';
import { describe, expect, test } from 'vitest';
import { libsodium, seededBytes } from '#testing';
import { withSeededRandomness } from '../../packages/compat/sodium/test/calls.ts';
import { SIGNATURES } from '../../packages/compat/sodium/test/signatures.ts';
import { bytesIn, comparable, mapBytes } from '../operations/index.ts';
import { exposed, HOMES, LOSSES } from './buffers.ts';

const tweetnacl = createRequire(import.meta.url)('tweetnacl');

const sodiumCalls = Object.entries(SIGNATURES).map(([name, { parameters, reveal, drawsWords }]) => ({
  name,
  libraries: [sodium, libsodium],
  parameters: Object.values(parameters).map(({ usual }) => usual),
  call: (library, given) =>
    withSeededRandomness(() => {
      const values = given.map((value) => (typeof value === 'function' ? value(library) : value));
      const result = library[name](...values);
      return reveal ? reveal(library, result, values) : result;
    }, drawsWords),
}));

const [message, nonce, key] = [100, 24, 32].map((length) => seededBytes(length, length));
const theirs = tweetnacl.scalarMult.base(seededBytes(32, 'theirs'));
const { publicKey, secretKey } = tweetnacl.sign.keyPair.fromSeed(key);

const naclCalls = Object.entries({
  secretbox: [message, nonce, key],
  'secretbox.open': [tweetnacl.secretbox(message, nonce, key), nonce, key],
  box: [message, nonce, theirs, key],
  'box.open': [tweetnacl.box(message, nonce, theirs, key), nonce, theirs, key],
  'box.before': [theirs, key],
  'box.keyPair.fromSecretKey': [key],
  scalarMult: [key, theirs],
  'scalarMult.base': [key],
  sign: [message, secretKey],
  'sign.open': [tweetnacl.sign(message, secretKey), publicKey],
  'sign.detached': [message, secretKey],
  'sign.detached.verify': [message, tweetnacl.sign.detached(message, secretKey), publicKey],
  'sign.keyPair.fromSeed': [key],
  'sign.keyPair.fromSecretKey': [secretKey],
  hash: [message],
  verify: [key, key.slice()],
}).map(([path, parameters]) => ({
  name: `nacl.${path}`,
  libraries: [nacl, tweetnacl],
  parameters,
  call: (library, given) => path.split('.').reduce((owner, name) => owner[name], library)(...given),
}));

const CALLS = [...sodiumCalls, ...naclCalls].filter(({ parameters }) => bytesIn(parameters).length > 0);

describe.each(CALLS)('$name', ({ libraries: [dropIn, original], parameters, call }) => {
  test('has the result and effects of the original wherever its bytes lie', () => {
    const plain = mapBytes(parameters, (bytes) => Uint8Array.from(bytes));
    const expected = comparable([call(original, plain), plain]);
    for (const [home, move] of Object.entries(HOMES)) {
      const given = mapBytes(parameters, move);
      const result = call(dropIn, given);
      expect(comparable([result, given]), home).toEqual(expected);
      for (const bytes of bytesIn(result)) expect(bytes.buffer.byteLength, home).toBe(bytes.length);
    }
  });

  test('makes nothing of a detached array', () => {
    for (const position of bytesIn(parameters).keys()) {
      const [given, detach] = exposed(parameters, position, LOSSES.detached);
      detach();
      let result: unknown;
      try {
        result = call(dropIn, given);
      } catch {
        continue;
      }
      expect(result, `array ${position}`).toBeFalsy();
    }
  });
});

test.each(['crypto_secretbox', 'crypto_secretbox_open'])('nacl.lowlevel.%s works in place', (name) => {
  const padded = new Uint8Array(20_000).fill(7, 32);
  const sealed = new Uint8Array(padded.length);
  tweetnacl.lowlevel.crypto_secretbox(sealed, padded, padded.length, nonce, key);
  const [bytes, expected] = name.endsWith('open') ? [sealed, padded] : [padded, sealed];
  expect(nacl.lowlevel[name](bytes, bytes, bytes.length, nonce, key)).toBe(0);
  expect(comparable(bytes)).toBe(comparable(expected));
});
