export * from './generated/regions.ts';

export const BLOCK_BYTES = 64;
/** The kernels make four blocks at a time, one in each SIMD lane. */
export const BATCH_BYTES = 256;
export { INPUT_BYTES as WINDOW_BYTES } from './generated/regions.ts';

/** Where each cipher keeps its 64-bit block counter. */
export const SALSA20_COUNTER = 264;
export const CHACHA20_COUNTER = 256;

export interface StreamExports {
  /** Replaces the key with HSalsa20 or HChaCha20 of the state. */
  deriveSubkey(): void;
  /**
   * Writes input XOR keystream to the output window, from offset `from` to at least `to`. `from` must be a multiple of
   * `BATCH_BYTES`. Another call can continue the stream only if `to` is a multiple too.
   */
  xor(from: number, to: number): void;
}
