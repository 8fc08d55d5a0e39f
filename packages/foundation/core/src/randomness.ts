import { isShared, withTemporary } from './allocate.ts';
import { SaltworksError } from './errors.ts';
import { currentPlatform, type RandomSource } from './platform.ts';

/** A working source ends a draw with this many zeros once in 2^128 tries. */
const MIN_DRAW_BYTES = 16;
/** WebCrypto refuses to fill more than this at once. */
const MAX_DRAW_BYTES = 65536;

interface HostGlobals {
  crypto?: { getRandomValues?(bytes: Uint8Array): unknown; [Symbol.toStringTag]?: string };
  __DEV__?: boolean;
  nativeCallSyncHook?: unknown;
  RN$Bridgeless?: boolean;
}

export const webCryptoSource: RandomSource = {
  fill(bytes: Uint8Array): void {
    // Looked up each time, so that a polyfill may load after Saltworks.
    const host = globalThis as HostGlobals;
    if (
      !host.crypto?.getRandomValues ||
      // Where react-native-get-random-values turns to Math.random. A host's own `crypto` has a tag, and it has none.
      (host.__DEV__ && !host.nativeCallSyncHook && !host.RN$Bridgeless && !host.crypto[Symbol.toStringTag])
    ) {
      throw new SaltworksError(
        'NO_RANDOM_SOURCE',
        'no secure crypto.getRandomValues: use setPlatform, or react-native-get-random-values with no debugger',
      );
    }
    host.crypto.getRandomValues(bytes);
  },
};

/**
 * One call to the platform's source. `zeros` are 16 to 65,536 bytes, and all of a plain buffer: a source that is
 * asynchronous, stops early or returns other bytes then shows by the zeros that it leaves at the end.
 */
export function drawRandom<Target extends Uint8Array>(zeros: Target): Target {
  try {
    (currentPlatform().random ?? webCryptoSource).fill(zeros);
    let bits = 0;
    for (let back = 1; back <= MIN_DRAW_BYTES; back++) bits |= zeros[zeros.length - back];
    if (bits) return zeros;
    throw new SaltworksError('NO_RANDOM_SOURCE', 'the random source must fill its array at once');
  } catch (cause) {
    if (cause instanceof SaltworksError) throw cause;
    throw new SaltworksError('NO_RANDOM_SOURCE', `the random source failed: ${cause}`, { cause });
  }
}

/** Browsers refuse shared and resizable buffers, and some polyfills fill the whole buffer behind a view. */
function isAllOfPlainBuffer(bytes: Uint8Array): boolean {
  const { byteLength, resizable } = bytes.buffer as { byteLength: number; resizable?: boolean };
  return bytes.length === byteLength && !resizable && !isShared(bytes);
}

/** Fills any `bytes` from the platform's source, and returns them. A key is drawn in place, and so is never copied. */
export function fillRandom<Target extends Uint8Array>(bytes: Target): Target {
  const { length } = bytes;
  if (length >= MIN_DRAW_BYTES && length <= MAX_DRAW_BYTES && isAllOfPlainBuffer(bytes)) {
    return drawRandom(bytes.fill(0));
  }
  if (length === 0) return bytes;
  return withTemporary(Math.min(Math.max(length, MIN_DRAW_BYTES), MAX_DRAW_BYTES), (drawn) => {
    for (let at = 0; at < length; at += drawn.length) bytes.set(drawRandom(drawn.fill(0)).subarray(0, length - at), at);
    return bytes;
  });
}
