import { regionsSource } from '../../kernel/regions.emit.ts';

const WORD = 8;

export const source: string = regionsSource({
  /** The words v0 to v3. */
  STATE: 4 * WORD,
  /** These stay zero. */
  ZEROS: 2 * WORD,
  /** The xor of v0 to v3, as `absorb` left them. */
  OUTPUT: WORD,
  _alignment: WORD,
  MESSAGE: 16384,
  MEMORY_BYTES: 0,
});
