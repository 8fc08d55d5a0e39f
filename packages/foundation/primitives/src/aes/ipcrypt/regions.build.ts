import { regionsSource } from '../../kernel/regions.emit.ts';

const BLOCK = 16;
const PAIR = 2 * BLOCK;

export const source: string = regionsSource({
  /** The two keys, which grow into 11 pairs of round keys. */
  KEYS: 11 * PAIR,
  BLOCKS: PAIR,
  /** What KIASU-BC adds to every round key. Left as zeros, it gives plain AES. */
  TWEAK: BLOCK,
  /** For the modes to work in. */
  PREFIX: BLOCK,
  ADDRESS: BLOCK,
  /** Nothing writes to these. */
  ZEROS: PAIR,
  /** For the portable twin to work in. */
  WORK: PAIR,
  MEMORY_BYTES: 0,
});
