import { isZero, type RandomSource, SaltworksError } from '@saltworks/core';
import { describeType, invalidArgument, refusePromise } from '@saltworks/core/internal';

/** Fills `bytes` in place, before it returns, from the operating system's generator. */
export type FillFunction = (bytes: Uint8Array) => unknown;

/** The `expo-crypto` module, or the `crypto` global that `react-native-get-random-values` installs. */
export interface RandomValuesProvider {
  getRandomValues(bytes: Uint8Array): unknown;
}

interface ReactNativeGlobals {
  __DEV__?: boolean;
  RN$Bridgeless?: boolean;
  nativeCallSyncHook?: unknown;
  crypto?: { [Symbol.toStringTag]?: string; getRandomValues?: unknown };
}

/** A working generator gives this many zeros in a row once in 2^128 tries. */
const WITNESS_BYTES = 16;

/** A remote debugger cannot call native code synchronously, and the polyfill then turns to `Math.random`. */
function refuseDebuggerFallback(fill: unknown): void {
  const { __DEV__, RN$Bridgeless, nativeCallSyncHook, crypto } = globalThis as ReactNativeGlobals;
  const isPolyfill = fill === crypto?.getRandomValues && crypto?.[Symbol.toStringTag] !== 'Crypto';
  if (isPolyfill && __DEV__ && !RN$Bridgeless && nativeCallSyncHook === undefined) {
    throw new SaltworksError(
      'NO_RANDOM_SOURCE',
      'the crypto.getRandomValues polyfill is not secure under remote debugging: turn that off, or use expo-crypto',
    );
  }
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
    throw invalidArgument('generator', expected, `${describeType(generator)} without getRandomValues`);
  }
  return {
    fill(bytes: Uint8Array): void {
      refuseDebuggerFallback(fill);
      // A fresh array shows whether it was filled, and leaves `bytes` as they were if not.
      const drawn = new Uint8Array(Math.max(bytes.length, WITNESS_BYTES));
      try {
        refusePromise(fill.call(generator, drawn));
        if (isZero(drawn.subarray(0, WITNESS_BYTES)) || isZero(drawn.subarray(-WITNESS_BYTES))) {
          throw new SaltworksError('NO_RANDOM_SOURCE', 'the random source must fill the whole array that it is given');
        }
        bytes.set(drawn.subarray(0, bytes.length));
      } finally {
        drawn.fill(0);
      }
    },
  };
}
