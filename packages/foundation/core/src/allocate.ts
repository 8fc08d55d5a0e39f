import { SaltworksError } from './errors.ts';
import type { OwnedBytes } from './types.ts';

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
