export * from './generated/regions.ts';

export interface Exports {
  /**
   * Xors `length` bytes at `INPUT` into the state from `position` on, and permutes whenever `rate` bytes are full.
   * `rate` is a multiple of 8, and `position` is below it. Returns the next position.
   */
  absorb(length: number, position: number, rate: number, rounds: number): number;
  permute(rounds: number): void;
}
