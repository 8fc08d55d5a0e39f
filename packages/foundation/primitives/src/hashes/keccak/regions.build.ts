import { regionsSource } from '../../kernel/regions.emit.ts';

export const source: string = regionsSource({
  /** 25 lanes of 64 bits, little-endian. */
  STATE: 25 * 8,
  _alignment: 8,
  INPUT: 16384,
  MEMORY_BYTES: 0,
});
