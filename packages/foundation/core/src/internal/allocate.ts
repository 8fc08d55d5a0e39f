import { SaltworksError } from '../errors.ts';
import type { OwnedBytes } from '../types.ts';

export const NO_BYTES: Uint8Array = /* @__PURE__ */ new Uint8Array(0);

/** Allocates zeroed bytes of a length that the caller chose, which the engine may refuse. */
export function allocate(length: number): OwnedBytes {
  try {
    return new Uint8Array(length);
  } catch (cause) {
    throw new SaltworksError('LIMIT_EXCEEDED', `cannot allocate ${length} bytes`, { cause });
  }
}

/** Copies into a plain `Uint8Array`. `slice` will not do: on a `Buffer` it gives a view. */
export function copy(bytes: Uint8Array): OwnedBytes {
  const result = allocate(bytes.length);
  result.set(bytes);
  return result;
}

/** Whether another thread could change `bytes` while they are being read. */
export function isShared(bytes: Uint8Array): boolean {
  return bytes.buffer[Symbol.toStringTag] !== 'ArrayBuffer';
}

/**
 * Allocates bytes for a secret. The collector moves small arrays around its heap, and each move leaves a copy behind.
 * Reading `buffer` makes the engine store the bytes outside that heap.
 */
export function allocateUnmoving(length: number): Uint8Array {
  return new Uint8Array(allocate(length).buffer);
}

/** Lends zeroed bytes for a key that does not outlive one call, and wipes them whatever happens. */
export function withTemporary<Result>(length: number, use: (bytes: Uint8Array) => Result): Result {
  const bytes = allocateUnmoving(length);
  try {
    return use(bytes);
  } finally {
    bytes.fill(0);
  }
}
