import { currentPlatform } from '@saltworks/core/internal';
import { install } from '@saltworks/node';
import { core } from 'saltworks';
import { afterAll, describe, expect, test, vi } from 'vitest';
import { expectCode } from '#testing';
import { bytesIn, mapBytes, OPERATIONS, prepare } from '../operations/index.ts';

const WINDOW = 16384;
const NATIVE_PIECE = 65536;

install();
const { native } = currentPlatform();
const usePlatform = (natives) =>
  core.setPlatform({ name: 'test', random: { fill: (bytes) => bytes.fill(9) }, native: natives });
afterAll(() => core.setPlatform({ name: 'default' }));

const withOut = (parameters, out) => [...parameters.slice(0, -1), { ...parameters.at(-1), out }];
const flattened = (result) => Buffer.concat(bytesIn(result));

/** Whether the options that it is listed with may also hold `out`. */
function takesOut(operation) {
  const { parameters, run } = prepare(operation);
  if (parameters.at(-1)?.constructor !== Object || parameters.at(-1).out || /Async/.test(operation.name)) return false;
  try {
    const out = new Uint8Array(bytesIn(run())[0].length);
    return bytesIn(run(withOut(parameters, out)))[0] === out;
  } catch {
    return false;
  }
}
const WITH_OUT = OPERATIONS.filter(takesOut);

const ARENAS = {
  'one buffer'(length) {
    const buffer = new ArrayBuffer(length);
    return [buffer, buffer];
  },
  'two handles on shared memory'(length) {
    const buffer = new SharedArrayBuffer(length);
    return [buffer, structuredClone(buffer)];
  },
};

/** Lays `out` over each input in turn, starting at each of the distances from it that `shiftsFor` gives. */
function expectOverlapsToWork(operation, length, shiftsFor, natives?) {
  const { parameters } = prepare(operation, 0, length);
  usePlatform(undefined);
  const plain = operation.call(...parameters);
  const [expected, outLength] = [flattened(plain), bytesIn(plain)[0].length];
  const opens = /open|decrypt/.test(operation.name);
  usePlatform(natives);
  for (const [position, input] of bytesIn(parameters).entries()) {
    for (const [arena, create] of Object.entries(ARENAS)) {
      const [buffer, sameMemory] = create(input.length + 2 * outLength);
      const placed = new Uint8Array(buffer, outLength, input.length);
      const given = mapBytes(parameters, (bytes) => (bytes === input ? placed : bytes));
      const call = (shift) =>
        operation.call(...withOut(given, new Uint8Array(sameMemory, outLength + shift, outLength)));
      const wrong = shiftsFor(-outLength, input.length).filter((shift) => {
        placed.set(input);
        return !flattened(call(shift)).equals(expected);
      });
      expect(wrong, `shifts from array ${position} in ${arena}`).toEqual([]);
      if (!opens) continue;

      placed.set(input);
      placed[3] ^= 1;
      const before = Buffer.from(new Uint8Array(buffer));
      expectCode(() => call(1), 'AUTHENTICATION_FAILED');
      expect(before.equals(new Uint8Array(buffer)), 'a forgery writes nothing').toBe(true);
    }
  }
}

const everyShift = (from, to) => Array.from({ length: to - from + 1 }, (_, index) => from + index);

const shiftsAround = (edge) => (from, to) =>
  [0, 1, 16, 17, 65, edge - 64, edge - 1, edge, edge + 1]
    .flatMap((shift) => [shift, -1 - shift])
    .filter((shift) => shift > from && shift < to);

test('every cipher is found to take `out`', () => {
  const ciphers = OPERATIONS.filter(({ name }) => /\.(seal|open)Detached$/.test(name));
  expect(ciphers.length).toBeGreaterThan(0);
  expect(WITH_OUT).toEqual(expect.arrayContaining(ciphers));
  expect(WITH_OUT.length).toBeGreaterThan(2 * ciphers.length);
});

describe.each(WITH_OUT)('$name', (operation) => {
  // A box agrees on a key at each call, and is then a secretbox.
  const isBox = operation.name.startsWith('box');

  test('writes over any input, at every shift', () => expectOverlapsToWork(operation, isBox ? 5 : 70, everyShift));

  test.skipIf(isBox)('does so across the end of the kernel’s window', () =>
    expectOverlapsToWork(operation, WINDOW + 300, shiftsAround(WINDOW)),
  );
});

const nativeNameOf = ({ name }) =>
  name.includes('aes256gcm') ? 'aes256gcm' : /^aead\.(x?chacha20poly1305\.)?\w+$/.test(name) && 'chacha20poly1305';

test.each(WITH_OUT.filter(nativeNameOf))('$name writes over any input with Node’s own cipher too', (operation) => {
  const calls = vi.spyOn(native[nativeNameOf(operation)], /open|decrypt/.test(operation.name) ? 'open' : 'seal');
  expectOverlapsToWork(operation, NATIVE_PIECE + 300, shiftsAround(NATIVE_PIECE), native);
  expect(calls).toHaveReturnedWith(true);
  calls.mockRestore();
});
