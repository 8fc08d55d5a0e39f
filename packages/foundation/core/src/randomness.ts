import { isShared, withTemporary } from './allocate.ts';
import { SaltworksError } from './errors.ts';
import { currentPlatform, type RandomSource } from './platform.ts';

/** What an array holds before a draw. A source that is asynchronous, stops early or returns other bytes leaves it there. */
const UNFILLED = 0xa5;
/** A working source ends a draw with this many such bytes once in 2^128 tries. */
const TELLING_BYTES = 16;
/** Shorter draws are lengthened: they would look unfilled, and be seen to by their timing, too often. */
const MIN_DRAW_BYTES = 4;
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

/** One call to the platform's source. Returns whether the end of `bytes` shows that it did its work. */
function tryDraw(bytes: Uint8Array): boolean {
  try {
    (currentPlatform().random ?? webCryptoSource).fill(bytes.fill(UNFILLED));
  } catch (cause) {
    if (cause instanceof SaltworksError) throw cause;
    throw new SaltworksError('NO_RANDOM_SOURCE', `the random source failed: ${cause}`, { cause });
  }
  let changed = 0;
  for (let at = bytes.length; at-- && at + TELLING_BYTES >= bytes.length; ) changed |= bytes[at] ^ UNFILLED;
  return changed > 0;
}

/** Fills 16 to 65,536 `bytes` that are all of a plain buffer. */
export function drawRandom<Target extends Uint8Array>(bytes: Target): Target {
  if (tryDraw(bytes)) return bytes;
  throw new SaltworksError('NO_RANDOM_SOURCE', 'the random source must fill its array at once');
}

function drawAnyLength(bytes: Uint8Array): Uint8Array {
  if (bytes.length >= TELLING_BYTES) return drawRandom(bytes);
  // A short draw can look unfilled by chance. A longer one tells chance from a broken source.
  if (!tryDraw(bytes)) drawRandom(new Uint8Array(TELLING_BYTES));
  return bytes;
}

/** Browsers refuse shared and resizable buffers, and some polyfills fill the whole buffer behind a view. */
function isAllOfPlainBuffer(bytes: Uint8Array): boolean {
  const { byteLength, resizable } = bytes.buffer as { byteLength: number; resizable?: boolean };
  return bytes.length === byteLength && !resizable && !isShared(bytes);
}

/** Fills any `bytes` from the platform's source, and returns them: in place where it can, else through wiped copies. */
export function fillRandom<Target extends Uint8Array>(bytes: Target): Target {
  const { length } = bytes;
  if (length >= MIN_DRAW_BYTES && length <= MAX_DRAW_BYTES && isAllOfPlainBuffer(bytes)) {
    return drawAnyLength(bytes) as Target;
  }
  for (let at = 0; at < length; at += MAX_DRAW_BYTES) {
    const wanted = Math.min(length - at, MAX_DRAW_BYTES);
    withTemporary(Math.max(wanted, MIN_DRAW_BYTES), (drawn) => bytes.set(drawAnyLength(drawn).subarray(0, wanted), at));
  }
  return bytes;
}
