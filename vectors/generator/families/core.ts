import { createRequire } from 'node:module';
import { readBytes } from '../../src/format.ts';
import { type Family, vector, verdict, wrongSizes } from '../cases.ts';
import { around, filled, flipped } from '../inputs.ts';
import { call } from '../libsodium.ts';

// libsodium.js rewrites most of these in JavaScript, so they come from the native library.
const native = createRequire(import.meta.url)('sodium-native');

function inPlace(fn: string, args: Record<string, Uint8Array>) {
  const copies = Object.values(args).map((bytes) => Buffer.from(bytes));
  native[fn](...copies);
  return vector(fn, args, copies[0]);
}

function unpadding(buf: Uint8Array, blocksize: number) {
  const length = call('sodium_unpad', { output: 4 }, buf, buf.length, blocksize);
  const answer = length && buf.subarray(0, Buffer.from(length).readUInt32LE());
  return verdict('sodium_unpad', { buf, blocksize }, answer, 'INVALID_ENCODING');
}

export const cases: Family = function* (random) {
  for (const blocksize of [1, 7, 16, 300]) {
    for (const buf of around(0, blocksize).map(random)) {
      const room = Buffer.concat([buf, Buffer.alloc(blocksize)]);
      const padded = room.subarray(0, native.sodium_pad(room, buf.length, blocksize));
      yield vector('sodium_pad', { buf, blocksize }, padded);
      yield unpadding(padded, blocksize);
    }
  }
  for (const hex of [
    '',
    '80',
    '00000000',
    '80808080',
    '80000001',
    '80008100',
    '8000000000',
    '0180000000',
    '018000ff',
  ]) {
    yield unpadding(readBytes(hex), 4);
  }

  // libsodium has paths of its own for 8, 12, 24 and 64 bytes.
  for (const length of [1, 8, 12, 24, 64]) {
    const [zero, ones, any] = [filled(length, 0), filled(length, 0xff), random(length)];
    const [one, top] = [flipped(zero, 0), flipped(zero, 8 * length - 1)];
    for (const a of [zero, ones, flipped(ones, 8 * length - 1), top, any]) {
      yield inPlace('sodium_increment', { a });
      yield vector('sodium_is_zero', { a }, native.sodium_is_zero(a, length));
    }
    for (const [a, b] of [
      [zero, one],
      [ones, one],
      [ones, ones],
      [top, one],
      [one, top],
      [any, random(length)],
    ]) {
      yield inPlace('sodium_add', { a, b });
      yield inPlace('sodium_sub', { a, b });
      yield vector('sodium_compare', { a, b }, native.sodium_compare(a, b));
      yield vector('sodium_memcmp', { a, b }, native.sodium_memcmp(a, b));
    }
  }
  for (const fn of ['sodium_add', 'sodium_sub', 'sodium_compare']) {
    yield* wrongSizes(fn, { a: random(8), b: random(8) }, 'b');
  }
};
