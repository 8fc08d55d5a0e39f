export * from './generated/regions.ts';

export const BLOCK_BYTES = 16;

export interface Poly1305Exports {
  /** Starts a message, in a zeroed state, under the 32 bytes at `key`. */
  startMac(key: number): void;
  absorb(from: number, to: number): void;
  /** Leaves the tag at `MAC_BLOCK`. */
  finishMac(): void;
}
