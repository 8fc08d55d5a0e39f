// 5 GiB, which is past every 32-bit count, in bounded memory.
import { createHash } from 'node:crypto';
import { Readable } from 'node:stream';
import { createDecryptStream, createEncryptStream } from '@saltworks/node';
import { hash, secretstream } from 'saltworks';
import native from 'sodium-native';
import { expect, test } from 'vitest';
import { expectSameBytes, seededBytes } from '#testing';
import { retainedBytes, wasmMemorySizes } from './memory.ts';

const MEBIBYTES = 5 * 1024;
const TIMEOUT = { timeout: 3_600_000 };
const key = seededBytes(32, 'key');
const BLOCK = seededBytes(2 ** 20, 'block');

/** Gives the block over and over, and checks on the way that no memory builds up. */
async function* source() {
  yield BLOCK;
  const [before, sizes] = [await retainedBytes(), wasmMemorySizes()];
  for (let count = 1; count < MEBIBYTES; count++) {
    if (count % 512 === 511) expect((await retainedBytes()) - before).toBeLessThan(64 * 2 ** 20);
    yield BLOCK;
  }
  expect(wasmMemorySizes().slice(0, sizes.length)).toEqual(sizes);
}

test.each([
  [
    'Web Streams',
    () =>
      ReadableStream.from(source())
        .pipeThrough(secretstream.encryptStream(key))
        .pipeThrough(secretstream.decryptStream(key)),
  ],
  [
    'Node streams',
    () =>
      Readable.from(source(), { objectMode: false })
        .compose(createEncryptStream(key))
        .compose(createDecryptStream(key)),
  ],
])('%s encrypt and decrypt 5 GiB', TIMEOUT, async (_, roundTrip) => {
  const twice = Buffer.concat([BLOCK, BLOCK]);
  let length = 0;
  for await (const piece of roundTrip()) {
    // Node joins whatever is waiting into one piece.
    for (let at = 0; at < piece.length; at += BLOCK.length) {
      const part = piece.subarray(at, at + BLOCK.length);
      expectSameBytes(part, twice.subarray(length % BLOCK.length).subarray(0, part.length));
    }
    length += piece.length;
  }
  expect(length).toBe(MEBIBYTES * 2 ** 20);
});

function theirBlake2b() {
  const [state, out] = [native.crypto_generichash_STATEBYTES, 32].map((length) => Buffer.alloc(length));
  native.crypto_generichash_init(state, null, 32);
  return {
    update: (bytes) => native.crypto_generichash_update(state, bytes),
    digest() {
      native.crypto_generichash_final(state, out);
      return out;
    },
  };
}

test.each([
  ['BLAKE2b', hash.createBlake2b, theirBlake2b],
  ['SHA-256', hash.createSha256, () => createHash('sha256')],
  ['SHA-512', hash.createSha512, () => createHash('sha512')],
])('%s gives the reference digest of 5 GiB', TIMEOUT, async (_, createOurs, createTheirs) => {
  const [ours, theirs] = [createOurs(), createTheirs()];
  for await (const block of source()) for (const state of [ours, theirs]) state.update(block);
  expectSameBytes(ours.digest(), theirs.digest());
});
