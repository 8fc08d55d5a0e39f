export * from './generated/regions.ts';

export const BLOCK_BYTES = 16;
/** Both kernels encrypt two blocks at a time. */
export const BATCH_BYTES = 32;
export const ROUNDS = 14;

export interface GcmExports {
  /** Call this while the window is still zeros. */
  expandKey(): void;
  /** XORs keystream into whole batches, from `from` to at least `to`. The counter wraps at 32 bits. */
  xor(from: number, to: number, counter: number): void;
  /** Adds whole blocks to the GHASH at `HASH`, from `from` to at least `to`. */
  absorb(from: number, to: number): void;
}
