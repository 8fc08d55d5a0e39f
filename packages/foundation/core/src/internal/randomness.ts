import { SaltworksError } from '../errors.ts';
import { currentPlatform, type RandomSource } from '../platform.ts';
import { isShared, withTemporary } from './allocate.ts';
import { failure } from './mismatch.ts';

/**
 * Every array is filled with this byte before a draw. It is still there afterwards if the source is asynchronous, stops
 * early, or returns its bytes in another array.
 */
const UNFILLED = 0xa5;
/** The check looks at this many bytes at each end of a draw. A shorter request draws this many anyway. */
const MIN_DRAW_BYTES = 4;
/** If a draw looks unfilled, the second draw takes at least this many bytes, so that its two ends do not overlap. */
const MIN_SECOND_DRAW_BYTES = 16;
/** WebCrypto refuses to fill more than this at once. */
const MAX_DRAW_BYTES = 65536;

interface HostGlobals {
  crypto?: { getRandomValues?(bytes: Uint8Array): unknown; [Symbol.toStringTag]?: string };
  __DEV__?: boolean;
  nativeCallSyncHook?: unknown;
}

const host = globalThis as HostGlobals;

const noRandomSource = (problem: string, advice: string): SaltworksError =>
  failure('NO_RANDOM_SOURCE', problem, { advice });

/** Runs `fill`, and refuses it if it calls `Math.random` often enough to have made `bytes` from that. */
function refuseMathRandom(bytes: Uint8Array, fill: () => unknown): void {
  const { random } = Math;
  let calls = 0;
  const watched = Reflect.set(Math, 'random', () => {
    calls++;
    return random();
  });
  try {
    fill();
  } finally {
    if (watched) Math.random = random;
  }
  // If Math is frozen, the calls cannot be counted. We then refuse in any setting where react-native-get-random-values
  // may fall back to Math.random.
  if (watched ? 8 * calls >= bytes.length : host.__DEV__ && !host.nativeCallSyncHook) {
    throw noRandomSource(
      'the random source uses Math.random',
      'use expo-crypto, or react-native-get-random-values 1.11 or later with no debugger',
    );
  }
}

export const webCryptoSource: RandomSource = {
  fill(bytes: Uint8Array): void {
    // Looked up each time, so that a polyfill may load after Saltworks.
    const { crypto } = host;
    if (!crypto?.getRandomValues)
      throw noRandomSource('no crypto.getRandomValues', 'use setPlatform, or react-native-get-random-values');
    // A host's own `crypto` has a tag, and a polyfill has none.
    if (crypto[Symbol.toStringTag]) crypto.getRandomValues(bytes);
    else refuseMathRandom(bytes, () => crypto.getRandomValues?.(bytes));
  },
};

/** Whether the four bytes at `start` all equal `value`. With a working source, that happens once in 2^32 draws. */
const isRunOf = (bytes: Uint8Array, start: number, value: number): boolean =>
  ((bytes[start] ^ value) | (bytes[start + 1] ^ value) | (bytes[start + 2] ^ value) | (bytes[start + 3] ^ value)) === 0;

/** Calls the platform's source once. Returns whether both ends of `bytes` look filled. */
function tryDraw(bytes: Uint8Array): boolean {
  const { random = webCryptoSource } = currentPlatform();
  bytes.fill(UNFILLED);
  try {
    // In React Native's development builds, the app's own source may wrap a module that falls back to Math.random.
    if (host.__DEV__ && random !== webCryptoSource) refuseMathRandom(bytes, () => random.fill(bytes));
    else random.fill(bytes);
  } catch (cause) {
    if (cause instanceof SaltworksError) throw cause;
    throw new SaltworksError('NO_RANDOM_SOURCE', `the random source failed: ${cause}`, { cause });
  }
  const end = bytes.length - MIN_DRAW_BYTES;
  return !(isRunOf(bytes, 0, UNFILLED) || isRunOf(bytes, end, UNFILLED) || isRunOf(bytes, end, 0));
}

/** Fills `bytes`, which must be 4 to 65,536 long and cover the whole of a plain buffer. */
export function drawRandom<Target extends Uint8Array>(bytes: Target): Target {
  // One draw can look unfilled by chance. A second one tells chance from a broken source.
  if (tryDraw(bytes) || withTemporary(Math.max(bytes.length, MIN_SECOND_DRAW_BYTES), tryDraw)) return bytes;
  throw new SaltworksError(
    'NO_RANDOM_SOURCE',
    'the random source must fill all of its array at once, and not with zeros',
  );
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
    return drawRandom(bytes);
  }
  for (let at = 0; at < length; at += MAX_DRAW_BYTES) {
    const wanted = Math.min(length - at, MAX_DRAW_BYTES);
    withTemporary(Math.max(wanted, MIN_DRAW_BYTES), (drawn) => bytes.set(drawRandom(drawn).subarray(0, wanted), at));
  }
  return bytes;
}
