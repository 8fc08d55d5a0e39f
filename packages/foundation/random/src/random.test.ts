import { setPlatform } from '@saltworks/core';
import sodium from 'sodium-native';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { randomBytes, randomBytesFromSeed, randomFill, randomUint32, randomUniform } from './index.ts';
import { nodeSource } from './node.ts';
import { reactNativeSource } from './react-native.ts';
import { webCryptoSource } from './webcrypto.ts';

const noSource = (text) =>
  expect.objectContaining({ code: 'NO_RANDOM_SOURCE', message: expect.stringContaining(text) });
const use = (random) => setPlatform({ name: 'test', random });

function drawInTurn(...draws) {
  use({ fill: (bytes) => new DataView(bytes.buffer).setUint32(0, draws.shift(), true) });
  return draws;
}

afterEach(() => {
  vi.unstubAllGlobals();
  use(undefined);
});

test.each([
  ['the default', undefined],
  ['WebCrypto', webCryptoSource],
  ['Node', nodeSource],
  ['a React Native global', reactNativeSource(crypto)],
  ['a React Native function', reactNativeSource(nodeSource.fill)],
])('%s fills a view of more than 65,536 bytes, and nothing around it', (_, source) => {
  use(source);
  const whole = new Uint8Array(2 * 65536 + 9);
  const inner = whole.subarray(3, -3);
  expect(randomFill(inner)).toBe(inner);
  expect(Buffer.from(inner).includes(Buffer.alloc(12))).toBe(false);
  expect([...whole.subarray(0, 3), ...whole.subarray(-3)]).toEqual([0, 0, 0, 0, 0, 0]);
  expect(randomBytes(32)).not.toEqual(randomBytes(32));
});

test('names the fix where there is no crypto global, and finds one that loads later', () => {
  vi.stubGlobal('crypto', undefined);
  expect(() => randomBytes(1)).toThrow(noSource('react-native-get-random-values'));
  vi.stubGlobal('crypto', { getRandomValues: (bytes) => bytes.fill(7) });
  expect(randomBytes(2)).toEqual(Uint8Array.of(7, 7));
});

test('randomUint32 is unsigned', () => {
  drawInTurn(0xfedcba98);
  expect(randomUint32()).toBe(0xfedcba98);
});

test.each([
  [10, [0, 5, 6], 6],
  [2 ** 31 + 1, [2 ** 31 - 2, 2 ** 32 - 1], 2 ** 31 - 2],
  [2 ** 32, [0], 0],
  [1, [], 0],
  [0, [], 0],
])('randomUniform(%d) drops exactly the draws that would bias it', (bound, draws, expected) => {
  const left = drawInTurn(...draws);
  expect([randomUniform(bound), left]).toEqual([expected, []]);
});

test.each([0, 1, 63, 64, 65, 1000, 70_000])('expands a seed to %d bytes as libsodium does', (length) => {
  const seed = Uint8Array.from({ length: 32 }, (_, index) => index * 7);
  const expected = Buffer.alloc(length);
  sodium.randombytes_buf_deterministic(expected, seed);
  expect(expected.equals(randomBytesFromSeed(length, seed))).toBe(true);
});

test('refuses bad arguments', () => {
  const calls = [
    () => randomBytes(-1),
    () => randomBytes('8'),
    () => randomFill(new Uint32Array(1)),
    () => randomUniform(1.5),
    () => randomUniform(2 ** 32 + 1),
    () => randomBytesFromSeed(1, new Uint8Array(31)),
    () => reactNativeSource(undefined),
    () => reactNativeSource({ getRandomBytes() {} }),
  ];
  for (const call of calls) expect(call).toThrow(expect.objectContaining({ code: 'INVALID_ARGUMENT' }));
});

describe('React Native', () => {
  test('calls only getRandomValues of expo-crypto', () => {
    const expo = { getRandomBytes: vi.fn(), getRandomValues: (bytes) => bytes.fill(9) };
    use(reactNativeSource(expo));
    expect(randomBytes(1)).toEqual(Uint8Array.of(9));
    expect(expo.getRandomBytes).not.toHaveBeenCalled();
  });

  test.each([
    ['is async', async (bytes) => bytes.fill(1), 'synchronous'],
    ['returns new bytes', (bytes) => new Uint8Array(bytes.length).fill(1), 'fill the whole'],
    ['stops early', (bytes) => bytes.fill(1, 0, 16), 'fill the whole'],
  ])('refuses a function that %s', (_, fill, message) => {
    use(reactNativeSource(fill));
    const bytes = new Uint8Array(32).fill(5);
    expect(() => randomFill(bytes)).toThrow(noSource(message));
    expect(bytes).toEqual(new Uint8Array(32).fill(5));
  });

  test('refuses the polyfill under a remote debugger only', () => {
    vi.stubGlobal('crypto', { getRandomValues: (bytes) => bytes.fill(1) });
    vi.stubGlobal('__DEV__', true);
    use(reactNativeSource(crypto));
    expect(() => randomBytes(1)).toThrow(noSource('remote debugging'));
    vi.stubGlobal('RN$Bridgeless', true);
    expect(randomBytes(1)).toEqual(Uint8Array.of(1));
  });
});
