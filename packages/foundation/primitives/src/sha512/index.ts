// SHA-512 (FIPS 180-4).
import { createHashState, type HashState, hashParts } from '../block-hash/driver.ts';
import { SHA512 } from './block-hash.ts';

export type { HashState };

/** Hashes the concatenation of `parts`. An `out` shorter than 64 bytes gets a prefix. It may overlap any input. */
export function sha512(out: Uint8Array, parts: readonly Uint8Array[]): void {
  hashParts(SHA512, out, parts);
}

export function createSha512(): HashState {
  return createHashState(SHA512, 64);
}
