// BLAKE2b and SHA-2 share this map.
import { regionsSource } from '../../kernel/regions.emit.ts';

export const source: string = regionsSource({
  /** Public, and never wiped: SHA-2's round constants, or in their last bytes BLAKE2b's initialization vector. */
  CONSTANTS: { _first: 576, IV: 64 },
  /** The chaining value, in the byte order of the digest. */
  STATE: 64,
  /** Input that waits to be compressed. A kernel may overwrite the blocks that it compresses. */
  INPUT: 16384,
  /** A hash may write its padding this far past the end of the input. */
  PADDING: 144,
  /** The memory ends past the range that V8 infers for portable BLAKE2b's indices. */
  _margin: 176,
  MEMORY_BYTES: 0,
});
