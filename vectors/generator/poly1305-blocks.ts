// Messages solved so that Poly1305's accumulator ends where its last reduction is decided (RFC 8439, section 2.5).
import { joined, type Random } from './inputs.ts';
import { fromLittleEndian, inverse, modulo, toLittleEndian } from './modular.ts';

export const PRIME: bigint = 2n ** 130n - 5n;
export const BLOCK_MARK: bigint = 2n ** 128n;
const CLAMP = 0x0ffffffc0ffffffc0ffffffc0fffffffn;

/** From just under 2^130 - 5 to just over 2^130. */
export const DISTANCES: bigint[] = [-2n, -1n, 0n, 1n, 4n, 5n, 6n];

/** Returns `blocks` whole blocks, at least two, that leave the accumulator `distance` from a multiple of the prime. */
export function solvedMessage(random: Random, key: Uint8Array, blocks: number, distance: bigint): Uint8Array {
  const r = fromLittleEndian(key.subarray(0, 16)) & CLAMP;
  const beforeLastProduct = distance * inverse(r, PRIME);
  // The last block fits in 128 bits about one time in four.
  for (;;) {
    const prefix = random(16 * (blocks - 1));
    let accumulator = 0n;
    for (let offset = 0; offset < prefix.length; offset += 16) {
      accumulator = ((accumulator + fromLittleEndian(prefix.subarray(offset, offset + 16)) + BLOCK_MARK) * r) % PRIME;
    }
    const last = modulo(beforeLastProduct - accumulator - BLOCK_MARK, PRIME);
    if (last < BLOCK_MARK) return joined(prefix, toLittleEndian(last, 16));
  }
}
