export * from './generated/regions.ts';

export const WORD_BYTES = 8;

/** What the key is added to, read as four big-endian words. */
export const INITIAL_STATE = 'somepseudorandomlygeneratedbytes';

export interface Exports {
  /** Makes the state from the key at `MESSAGE`. */
  start(): void;
  /** Absorbs one or more whole words, with two rounds for each. */
  absorb(from: number, to: number): void;
}
