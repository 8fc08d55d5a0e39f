// Words that are constants compute themselves, so the specifications run as they stand.
import { createHash, pbkdf2Sync, randomBytes, scryptSync } from 'node:crypto';
import { argon2d } from '@noble/hashes/argon2.js';
import { blake2b } from '@noble/hashes/blake2.js';
import { turboshake128 } from '@noble/hashes/sha3-addons.js';
import sodium from 'libsodium-wrappers-sumo';
import { beforeAll, expect, test } from 'vitest';
import { lanes, literal, type Word, xor } from '../kinds/mixing.ts';
import * as blake from './hashes/blake2b.ts';
import { permute } from './hashes/keccak.ts';
import { rootFractions } from './hashes/roots.ts';
import { compress, roundConstants, SHA256, SHA512, swapBytes } from './hashes/sha2.ts';
import * as sip from './hashes/siphash.ts';
import { argon2Compress, scryptStep, xorEach } from './passwords/functions.ts';
import { block, CHACHA20, SALSA20, subkey } from './stream/ciphers.ts';
import { range } from './stream/words.ts';

const wordsOf = (bytes: Uint8Array, width: number): Word[] =>
  range((8 * bytes.length) / width).map((index) => {
    const own = Buffer.from(bytes.subarray((index * width) / 8, ((index + 1) * width) / 8));
    return literal(width, BigInt(`0x${own.reverse().toString('hex')}`));
  });
const bytesOf = (words: Word[]) =>
  Buffer.from(words.flatMap((word) => lanes(word, 8)).map(({ constant }) => Number(constant)));
const padded = (length: number, ...parts: Uint8Array[]) => Buffer.concat(parts, length);
const expectBytes = (words: Word[], bytes: Uint8Array) =>
  expect(bytesOf(words).subarray(0, bytes.length)).toEqual(Buffer.from(bytes));

beforeAll(() => sodium.ready);

test("Salsa20, ChaCha20 and their subkeys are libsodium's", () => {
  const [key, nonce] = [randomBytes(32), randomBytes(16)];
  const [constant, short, counter] = [Buffer.from('expand 32-byte k'), nonce.subarray(8), padded(8, Buffer.of(1))];
  const state = (...tail: Uint8Array[]) => wordsOf(Buffer.concat([constant, key, ...tail]), 32);
  expectBytes(subkey(SALSA20, state(nonce)), sodium.crypto_core_hsalsa20(nonce, key, null));
  expectBytes(subkey(CHACHA20, state(nonce)), sodium.crypto_core_hchacha20(nonce, key, null));
  expectBytes(block(CHACHA20, state(counter, short)), sodium.crypto_stream_chacha20(128, key, short).subarray(64));
  // A secretbox's ciphertext follows its tag, and starts at byte 32 of XSalsa20's keystream.
  const box = sodium.crypto_secretbox_easy(new Uint8Array(96), Buffer.concat([nonce, short]), key);
  const derived = state(short, counter).toSpliced(4, 8, ...subkey(SALSA20, state(nonce)));
  expectBytes(block(SALSA20, derived), box.subarray(48));
});

test.each([
  ['sha256', SHA256],
  ['sha512', SHA512],
])("%s is Node's", (name, variant) => {
  const { width } = variant;
  const message = randomBytes(31);
  const bytes = padded(2 * width, message, Buffer.of(0x80));
  bytes[bytes.length - 1] = 8 * message.length;
  const words = wordsOf(bytes, width).map(swapBytes);
  const state = compress(variant, roundConstants(variant), rootFractions(2n, 8, width), words);
  expectBytes(state.map(swapBytes), createHash(name).update(message).digest());
});

test("BLAKE2b is Node's", () => {
  const [message, iv] = [randomBytes(128), blake.initializationVector()];
  const h = iv.with(0, xor(iv[0], literal(64, 0x01010040)));
  const state = blake.compress(iv, h, wordsOf(message, 64), literal(64, 128), literal(64, -1));
  expectBytes(state, createHash('blake2b512').update(message).digest());
});

test("Keccak-p makes Node's SHAKE128 and noble's TurboSHAKE128", () => {
  const message = randomBytes(167);
  const state = wordsOf(padded(200, message, Buffer.of(0x9f)), 64);
  expectBytes(permute(state, 24), createHash('shake128', { outputLength: 168 }).update(message).digest());
  expectBytes(permute(state, 12), turboshake128(message, { dkLen: 168 }));
});

test("SipHash is libsodium's", () => {
  const [key, message] = [randomBytes(16), randomBytes(7)];
  const zero = literal(64, 0);
  const v = sip.compress(sip.initialize(wordsOf(key, 64)), wordsOf(padded(8, message, Buffer.of(7)), 64)[0]);
  const last = sip.compress(sip.compress(v.with(2, xor(v[2], literal(64, 0xff))), zero), zero);
  expectBytes([xor(...last)], sodium.crypto_shorthash(message, key));
});

test("G makes noble's Argon2d, in one lane of eight blocks", () => {
  const numbers = (...values: number[]) => bytesOf(values.map((value) => literal(32, value)));
  const [password, salt] = [randomBytes(8), randomBytes(8)];
  const seed = blake2b(Buffer.concat([numbers(1, 64, 8, 1, 0x13, 0, 8), password, numbers(8), salt, numbers(0, 0)]));
  const blocks = [0, 1].map((column) => {
    const digests = [blake2b(Buffer.concat([numbers(1024), seed, numbers(column, 0)]))];
    for (const index of range(30)) digests.push(blake2b(digests[index]));
    return wordsOf(Buffer.concat([...digests.map((digest) => digest.subarray(0, 32)), digests[30].subarray(32)]), 64);
  });
  for (let choices = 1; choices < 7; choices++) {
    const j1 = BigInt.asUintN(32, blocks[choices][0].constant);
    const back = Number((BigInt(choices) * ((j1 * j1) >> 32n)) >> 32n);
    blocks.push(argon2Compress(blocks[choices], blocks[choices - 1 - back]));
  }
  expect(blake2b(Buffer.concat([numbers(64), bytesOf(blocks[7])]))).toEqual(
    argon2d(password, salt, { t: 1, m: 8, p: 1, dkLen: 64 }),
  );
});

test("the step of BlockMix makes Node's scrypt, with N = 2 and r = 1", () => {
  const [password, salt] = [randomBytes(8), randomBytes(8)];
  function blockMix(words: Word[]): Word[] {
    const first = scryptStep(words.slice(16), words.slice(0, 16));
    return [...first, ...scryptStep(first, words.slice(16))];
  }
  const start = wordsOf(pbkdf2Sync(password, salt, 1, 128, 'sha256'), 32);
  const table = [start, blockMix(start)];
  const x = table.reduce(
    (words) => blockMix(xorEach(words, table[Number(words[16].constant % 2n)])),
    blockMix(table[1]),
  );
  expect(pbkdf2Sync(password, bytesOf(x), 1, 32, 'sha256')).toEqual(scryptSync(password, salt, 32, { N: 2, r: 1 }));
});
