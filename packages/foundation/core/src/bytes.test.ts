import fc from 'fast-check';
import wrappers from 'libsodium-wrappers-sumo';
import sodium from 'sodium-native';
import { describe, expect, test } from 'vitest';
import {
  add,
  compare,
  concat,
  equal,
  increment,
  isZero,
  pad,
  REST,
  split,
  subtract,
  unpad,
  view,
  wipe,
} from './index.ts';

await wrappers.ready;
const check = (...property) => fc.assert(fc.property(...property), { seed: 1, numRuns: 300 });
const bytesOver = (values, size) => fc.array(fc.constantFrom(...values), size).map((array) => Uint8Array.from(array));
const pairs = fc.nat(13).chain((length) => {
  const number = bytesOver([0, 0, 1, 0x80, 0xff, 0xff], { minLength: length, maxLength: length });
  return fc.tuple(number, number);
});

describe('agreement with libsodium', () => {
  test('comparisons', () => {
    check(pairs, ([a, b]) => {
      const expected = [sodium.sodium_compare(a, b), sodium.sodium_memcmp(a, b), sodium.sodium_is_zero(a, a.length)];
      expect([compare(a, b), equal(a, b), isZero(a)]).toEqual(expected);
    });
  });

  test.each([
    ['add', add, sodium.sodium_add],
    ['subtract', subtract, sodium.sodium_sub],
    ['increment', (bytes) => increment(bytes), sodium.sodium_increment],
  ])('%s', (_, ours, theirs) => {
    check(pairs, ([a, b]) => {
      const [actual, expected] = [a.slice(), a.slice()];
      ours(actual, b);
      theirs(expected, b);
      expect(actual).toEqual(expected);
    });
  });

  test('pad', () => {
    check(fc.uint8Array(), fc.integer({ min: 1, max: 300 }), (message, blockSize) => {
      const padded = wrappers.pad(message, blockSize);
      expect([pad(message, blockSize), unpad(padded, blockSize)]).toEqual([padded, message]);
    });
  });

  test('unpad, refusals included', () => {
    check(bytesOver([0, 0x80, 0x81], { maxLength: 6 }), fc.integer({ min: 1, max: 5 }), (padded, blockSize) => {
      let expected: Uint8Array;
      try {
        expected = wrappers.unpad(padded, blockSize);
      } catch {
        return void expect(() => unpad(padded, blockSize)).toThrow(
          expect.objectContaining({ code: 'INVALID_ENCODING' }),
        );
      }
      expect(unpad(padded, blockSize)).toEqual(expected);
    });
  });
});

test('different lengths are unequal, and cannot be ordered or added', () => {
  const [short, long] = [new Uint8Array(1), new Uint8Array(2)];
  expect(equal(short, long)).toBe(false);
  for (const operation of [compare, add, subtract]) expect(() => operation(short, long)).toThrow('b must be 1 bytes');
});

test('add reads an overlapping operand as it was', () => {
  const bytes = Uint8Array.of(1, 2, 3);
  add(bytes.subarray(1), bytes.subarray(0, 2));
  expect(bytes).toEqual(Uint8Array.of(1, 3, 5));
});

test('split and view give plain views of the same memory', () => {
  const bytes = Buffer.from([9, 1, 2, 3, 4]).subarray(1);
  const parts = [...split(bytes, 1, REST, 1), view(bytes, 2, 2)];
  bytes[2] = 7;
  expect(parts).toStrictEqual([Uint8Array.of(1), Uint8Array.of(2, 7), Uint8Array.of(4), Uint8Array.of(7, 4)]);
});

test('split and view refuse sizes that do not fit', () => {
  const bytes = new Uint8Array(16).subarray(4, 8);
  for (const sizes of [[3], [5], [5, REST], [REST, REST], [-1, 5], [1.5, 2.5]]) {
    expect(() => split(bytes, ...sizes)).toThrow(expect.objectContaining({ code: 'INVALID_ARGUMENT' }));
  }
  expect(() => view(bytes, 2, 3)).toThrow('at least 5 bytes');
  expect(() => view(bytes, -1, 1)).toThrow('offset');
});

test('concat joins into new memory, which wipe leaves alone', () => {
  const parts = [Buffer.from([1]), Uint8Array.of(2, 3)];
  const joined = concat(...parts);
  wipe(...parts);
  expect(joined).toStrictEqual(Uint8Array.of(1, 2, 3));
  expect(parts.flatMap((part) => [...part])).toEqual([0, 0, 0]);
});
