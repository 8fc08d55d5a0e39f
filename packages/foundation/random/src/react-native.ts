import type { RandomSource } from '@saltworks/core';
import { describeType, invalidArgument, isPromise, webCryptoSource, wrongType } from '@saltworks/core/internal';

/** Fills `bytes` in place, before it returns, from the operating system's generator. */
export type FillFunction = (bytes: Uint8Array) => unknown;

/** The `expo-crypto` module, or the `crypto` global that `react-native-get-random-values` installs. */
export interface RandomValuesProvider {
  getRandomValues(bytes: Uint8Array): unknown;
}

/**
 * Makes a random source of the app's native generator. Of `expo-crypto` it calls only `getRandomValues`, since that
 * module's `getRandomBytes` can fall back to `Math.random`.
 *
 * @example setPlatform({ name: 'expo', random: reactNativeSource(ExpoCrypto) });
 */
export function reactNativeSource(generator: RandomValuesProvider | FillFunction): RandomSource {
  const fill = typeof generator === 'function' ? generator : generator?.getRandomValues;
  if (typeof fill !== 'function') {
    const expected = 'expo-crypto, the crypto global of react-native-get-random-values, or a function';
    if (isPromise(generator)) throw wrongType('generator', expected, generator);
    throw invalidArgument('generator', expected, `${describeType(generator)} without getRandomValues`);
  }
  // The default source knows when the global is not to be trusted.
  if (fill === globalThis.crypto?.getRandomValues) return webCryptoSource;
  return { fill: (bytes) => void fill.call(generator, bytes) };
}
