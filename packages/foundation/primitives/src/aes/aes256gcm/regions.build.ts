import { regionsSource } from '../../kernel/regions.emit.ts';

const BLOCK = 16;
const BATCH = 2 * BLOCK;

export const source: string = regionsSource({
  /** The key, which grows into the round keys. Bitsliced, each of the 15 takes a batch. */
  KEY: 15 * BATCH,
  NONCE: BLOCK,
  HASH: BLOCK,
  /** These two are encrypted in place, so each has a batch to itself. */
  HASH_KEY: BATCH,
  TAG_MASK: BATCH,
  /** For the portable twin to work in. */
  WORK: BATCH,
  _unused: BATCH,
  /** Two tables of 16 bytes for each byte of a block, which the Wasm kernel derives from the hash key. */
  HASH_TABLES: 2 * 16 * BLOCK,
  WINDOW: 16384,
  MEMORY_BYTES: 0,
});
