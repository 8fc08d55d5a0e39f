import { regionsSource } from '../../kernel/regions.emit.ts';

const BLOCK = 16;
const PAIR = 2 * BLOCK;

export const source: string = regionsSource({
  /** A block that nothing writes to. */
  ZERO: BLOCK,
  K0: BLOCK,
  K1: BLOCK,
  N0: BLOCK,
  N1: BLOCK,
  C0: BLOCK,
  C1: BLOCK,
  _unused: PAIR,
  /** Two pairs for the portable twin to work in. It relies on `WORK` ending where `STATE` starts. */
  INPUT: PAIR,
  WORK: PAIR,
  /** Each block of the state's first half is paired with its like in the second: S0, S4, S1, S5 and so on, of eight. */
  STATE: 4 * PAIR,
  SAVED_STATE: 4 * PAIR,
  /** The window starts at a multiple of either step, so that an address tells how far into its step it is. */
  _alignment: BLOCK,
  WINDOW: 16384,
  MEMORY_BYTES: 0,
});
