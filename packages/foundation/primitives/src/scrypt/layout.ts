/** Addresses count cells, each one input of the Salsa20/8 core. A block is 2 `r` of them. */
export const CELL_BYTES = 64;
export const CELL_WORDS = 16;
export const DOUBLE_ROUNDS = 4;

export interface Exports {
  /** Sets the block at `to` to scryptBlockMix of that at `from` (RFC 7914, section 4). They must not overlap. */
  mix(to: number, from: number, r: number): void;
  /** XORs the block at `from` into that at `to`. */
  xor(to: number, from: number, r: number): void;
}
