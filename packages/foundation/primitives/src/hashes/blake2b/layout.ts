// The memory map is that of every block hash.
export { IV } from '../block-hash/layout.ts';

export interface Exports {
  /**
   * Compresses `length` bytes at `INPUT`, which follow `countHigh * 2^32 + countLow` others. If `last` is 1, the final
   * block may be short or empty, and is padded with zeros already.
   */
  compress(length: number, countLow: number, countHigh: number, last: number): void;
}
