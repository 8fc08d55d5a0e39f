export * from './generated/regions.ts';

export const SCALAR_BYTES = 32;

/** L, little-endian. Never write to it. */
export const ORDER: Uint8Array = /* @__PURE__ */ new Uint8Array([
  237, 211, 245, 92, 26, 99, 18, 88, 214, 156, 247, 162, 222, 249, 222, 20, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
  16,
]);

/** Each leaves its result, modulo L, at SUM. */
export interface Exports {
  /** SUM + LEFT, which first wraps at 2^256, as in libsodium. */
  add(): void;
  /** SUM - LEFT. */
  subtract(): void;
  /** SUM + LEFT * RIGHT. */
  mulAdd(): void;
  /** SUM + LEFT * 2^256: the 64 bytes at SUM. */
  reduce(): void;
  /** LEFT^(L - 2), which is its inverse, or 0 for a multiple of L. SUM must be zero. */
  invert(): void;
}
