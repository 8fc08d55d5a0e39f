// Argon2 strings are held to a second reading over noble, and in the drop-in to libsodium's verdicts.
// Deliberate differences from libsodium: costs above the caps, and strings of over 4,096 characters, are refused
// before any work; and libsodium's `needs_rehash` alone refuses Argon2 strings of 128 characters or more.
import { scryptSync } from 'node:crypto';
import { argon2d, argon2i, argon2id } from '@noble/hashes/argon2.js';
import sodium from '@saltworks/sodium';
import fc from 'fast-check';
import * as pwhash from 'saltworks/pwhash';
import * as scrypt from 'saltworks/pwhash/scrypt';
import native from 'sodium-native';
import { describe, test } from 'vitest';
import { libsodium, seededBytes } from '#testing';
import { readArgon2String } from './argon2-string.ts';
import { fuzz, Refusal } from './fuzz.ts';
import { textAround } from './mutations.ts';
import { bareHashOf, savedFormsOf } from './saved-hash.ts';

const PASSWORD = 'correct horse';
const MAX_MEMORY = 65536;
/** The cap, what it overlooks, and a page. */
const maxBytes = () => 3 * MAX_MEMORY + 65536;
/** A string that can be unwrapped may be parsed twice. */
const bytesToParse = (text) => (bareHashOf(text) === text ? 8 : 16) * text.length;
const overLimit = new Refusal('LIMIT_EXCEEDED');

/** Calls C itself, since the wrappers report a malformed string as one that needs rehashing. */
function libsodiumRehashes(name, text, opsLimit, memLimit) {
  const c = libsodium.libsodium;
  const bytes = Buffer.from(`${text}\0`);
  const at = c._malloc(bytes.length);
  c.HEAPU8.set(bytes, at);
  const status = c[`_crypto_pwhash_${name}_needs_rehash`](at, opsLimit, 0, memLimit);
  c._free(at);
  return status < 0 ? new Refusal() : status === 1;
}

describe('an Argon2 string', () => {
  const base64 = (bytes) => libsodium.to_base64(bytes, libsodium.base64_variants.ORIGINAL_NO_PADDING);
  const ALGORITHMS = { argon2d, argon2i, argon2id };
  const secret = seededBytes(8, 'secret');
  const digestOf = ({ name, salt, ...options }) => ALGORITHMS[name](PASSWORD, salt, options);
  const libsodiums = ['argon2i', 'argon2id'].flatMap((name) =>
    [
      [8, 1, 1, 8, 16],
      [19, 3, 2, 16, 32],
      [64, 2, 4, 17, 33],
    ].map(([m, t, p, saltLength, dkLen]) => {
      const salt = seededBytes(saltLength, name);
      return `$${name}$v=19$m=${m},t=${t},p=${p}$${base64(salt)}$${base64(digestOf({ name, salt, m, t, p, dkLen }))}`;
    }),
  );
  const others = (key) =>
    [
      ['$argon2d$v=19$m=19,t=3,p=2', { name: 'argon2d' }],
      ['$argon2id$v=19$m=19,p=2,t=3', {}],
      ['$argon2id$v=19$m=19,t=3,p=2', { dkLen: 15 }],
      ['$argon2i$m=19,t=3,p=2', { name: 'argon2i', version: 16 }],
      ['$argon2id$v=16$m=19,t=3,p=2', { version: 16 }],
      ['argon2$argon2id$v=19$m=19,t=3,p=2', {}],
      ['$argon2id$v=19$m=19,t=3,p=2,keyid=AQ,data=AAAA', { personalization: new Uint8Array(3) }],
    ].map(([head, changes]) => {
      const options = { name: 'argon2id', salt: seededBytes(9, head), m: 19, t: 3, p: 2, key, ...changes };
      return `${head}$${base64(options.salt)}$${base64(digestOf(options))}`;
    });
  const numbers = ['0', '1', '8', '99', '16777216', '4294967295', '4294967296', '18446744073709551617'];
  const pieces = [...numbers, ...'$,=+-dA \n\0', '$v=16', ',data=AA', ',keyid=', ',t=1', 'argon2'];
  const around = (valid) => textAround(fc.constantFrom(...valid, ...savedFormsOf(valid[0])), pieces);
  const inputs = around([...libsodiums, ...others()]);
  const fits = (text) => Buffer.byteLength(text.split('\0')[0]) < 128;
  /** The drop-in has no caps, and libsodium would pay as much. */
  const isCheap = (text) => !/m=\d{3}|t=\d{2}/.test(text);

  test.each([
    ['no secret', undefined, inputs],
    ['a secret', secret, around(others(secret))],
  ])('is verified as a second reading has it, given %s', (_, key, inputs) =>
    fuzz({
      runs: 600,
      inputs,
      parse: (text) => pwhash.verify(text, PASSWORD, { maxOpsLimit: 4, maxMemLimit: MAX_MEMORY, secret: key }),
      expected(text) {
        const stored = readArgon2String(bareHashOf(text));
        if (!stored) return false;
        const { digest, keyid, ...options } = stored;
        if (keyid.length > 0 && !key) return new Refusal('INVALID_ARGUMENT');
        if (stored.m > MAX_MEMORY / 1024 || stored.t > 4) return overLimit;
        return digest.equals(digestOf({ ...options, key, dkLen: digest.length }));
      },
      maxBytes,
    }),
  );

  test('needs a rehash as a second reading has it', () =>
    fuzz({
      runs: 2000,
      inputs,
      parse: (text) => pwhash.needsRehash(text, { opsLimit: 3, memLimit: 19 * 1024 }),
      expected(text) {
        const { name, version, m, t, digest } = readArgon2String(bareHashOf(text)) ?? {};
        return name ? name === 'argon2d' || version === 16 || digest.length < 16 || m !== 19 || t !== 3 : new Refusal();
      },
      maxBytes: bytesToParse,
    }));

  test.each([
    ['crypto_pwhash_str_verify', isCheap, [PASSWORD]],
    ['crypto_pwhash_str_needs_rehash', fits, [3, 19 * 1024]],
  ])("gets libsodium's verdict from the drop-in's %s", (name, admits, rest) =>
    fuzz({
      runs: 1000,
      inputs: around([...libsodiums, ...libsodiums, ...others()]).filter(admits),
      parse: (text) => sodium[name](text, ...rest),
      expected: (text) => libsodium[name](text, ...rest),
      maxBytes,
    }),
  );
});

describe('a scrypt string', () => {
  const DIGITS = './0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';
  const MAX_OPERATIONS = 8192;
  const digitsOf = (number, length) =>
    Array.from({ length }, (_, place) => DIGITS[Number((BigInt(number) >> BigInt(6 * place)) & 63n)]).join('');
  const numberOf = (digits) => [...digits].reduceRight((number, digit) => 64 * number + DIGITS.indexOf(digit), 0);
  const valid = [
    [1, 1, 1],
    [4, 8, 2],
    [6, 3, 5],
  ].map(([log2N, r, p]) => {
    const salt = DIGITS.slice(r, r + 43);
    const digest = `0x${scryptSync(PASSWORD, salt, 32, { N: 2 ** log2N, r, p })
      .reverse()
      .toString('hex')}`;
    return `$7$${digitsOf(log2N, 1)}${digitsOf(r, 5)}${digitsOf(p, 5)}${salt}$${digitsOf(digest, 43)}`;
  });
  const anyCosts = fc
    .tuple(fc.nat(63), fc.oneof(fc.nat(9), fc.nat(2 ** 30 - 1)), fc.oneof(fc.nat(9), fc.nat(2 ** 30 - 1)))
    .map(([log2N, r, p]) => `$7$${digitsOf(log2N, 1)}${digitsOf(r, 5)}${digitsOf(p, 5)}${valid[0].slice(14)}`);
  // C has no lone surrogate: the bindings would hand it another string.
  const inputs = textAround(fc.oneof(fc.constantFrom(...valid, ...savedFormsOf(valid[0])), anyCosts), [
    ...'$./0z-é\0',
    '$7$',
    '.....',
  ]).filter((text) => text.isWellFormed());

  /** C reads 102 bytes, whatever the length of the string. */
  function bufferOf(text) {
    const buffer = Buffer.alloc(native.crypto_pwhash_scryptsalsa208sha256_STRBYTES);
    Buffer.from(text).copy(buffer);
    return buffer;
  }

  const rehash = (text) => libsodiumRehashes('scryptsalsa208sha256_str', text, 32768, 16384);
  const asRead = (saved) => (rehash(saved) instanceof Refusal ? bareHashOf(saved) : saved);

  test("gets libsodium's verdict from verify, within the caps", () =>
    fuzz({
      runs: 1000,
      inputs,
      parse: (text) => scrypt.verify(text, PASSWORD, { maxOpsLimit: MAX_OPERATIONS, maxMemLimit: MAX_MEMORY }),
      expected(saved) {
        const text = asRead(saved);
        const [N, r, p] = [2 ** numberOf(text.slice(3, 4)), numberOf(text.slice(4, 9)), numberOf(text.slice(9, 14))];
        const isCheap = 4 * Math.max(N, 32) * r * p <= MAX_OPERATIONS && 128 * N * r <= MAX_MEMORY;
        if (isCheap) return native.crypto_pwhash_scryptsalsa208sha256_str_verify(bufferOf(text), Buffer.from(PASSWORD));
        const wouldRun = N >= 2 && N < 2 ** 32 && r * p > 0 && r * p < 2 ** 30 && bufferOf(text)[57] === 0x24;
        return wouldRun && !(rehash(text) instanceof Refusal) && overLimit;
      },
      maxBytes,
    }));

  test("gets libsodium's verdict from needsRehash", () =>
    fuzz({
      runs: 2000,
      inputs,
      parse: (text) => scrypt.needsRehash(text, { opsLimit: 32768, memLimit: 16384 }),
      expected: (saved) => rehash(asRead(saved)),
      maxBytes: bytesToParse,
    }));
});
