import { STATE_BYTES } from './generated/regions.ts';

export * from './generated/regions.ts';

/** A whole number of blocks of every hash here. */
export const BLOCK_BYTES = 128;
/** What a state keeps between calls: the chaining value and one block. */
export const SAVED_BYTES: number = STATE_BYTES + BLOCK_BYTES;
