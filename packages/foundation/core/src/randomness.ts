import { SaltworksError } from './errors.ts';
import { currentPlatform, type RandomSource } from './platform.ts';

/** WebCrypto refuses to fill more than this at once. */
const MAX_FILL_BYTES = 65536;

export const webCryptoSource: RandomSource = {
  fill(bytes: Uint8Array): void {
    // Looked up each time, so that a polyfill may load after Saltworks.
    const { crypto } = globalThis;
    if (typeof crypto?.getRandomValues !== 'function') {
      throw new SaltworksError(
        'NO_RANDOM_SOURCE',
        'crypto.getRandomValues is missing: import react-native-get-random-values first, or give setPlatform a random source',
      );
    }
    crypto.getRandomValues(bytes as Uint8Array<ArrayBuffer>);
  },
};

/** An async function type-checks as a source, but fills too late: the key would be all zeros. */
export function refusePromise(result: unknown): void {
  if ((result as Partial<PromiseLike<unknown>> | undefined)?.then) {
    throw new SaltworksError('NO_RANDOM_SOURCE', 'the random source must be synchronous, got a promise');
  }
}

/** Fills `bytes` from the platform's source, and returns them. */
export function fillRandom<Target extends Uint8Array>(bytes: Target): Target {
  const source = currentPlatform().random ?? webCryptoSource;
  const { length } = bytes;
  try {
    for (let offset = 0; offset < length; offset += MAX_FILL_BYTES) {
      refusePromise(source.fill(length > MAX_FILL_BYTES ? bytes.subarray(offset, offset + MAX_FILL_BYTES) : bytes));
    }
  } catch (cause) {
    if (cause instanceof SaltworksError) throw cause;
    throw new SaltworksError('NO_RANDOM_SOURCE', `the random source failed: ${cause}`, { cause });
  }
  return bytes;
}
