import { STATE } from './generated/regions.ts';

export * from './generated/regions.ts';

export const BLOCK_BYTES = 16;
export const PAIR_BYTES = 32;
export const TAG_BYTES = 32;

/** The address of block `index` in a state of `pairs` pairs. */
export const stateBlock = (pairs: number, index: number): number =>
  STATE + PAIR_BYTES * (index % pairs) + (index < pairs ? 0 : BLOCK_BYTES);

export interface AegisExports {
  /** Stores the XOR of two blocks. */
  xor(to: number, left: number, right: number): void;
  /**
   * XORs keystream into whole steps, from `from` to at least `to`. The state absorbs each step as it was if
   * `decrypting` is 0, and as it becomes if that is -1.
   */
  crypt(from: number, to: number, decrypting: number): void;
}
