export const WORD_BYTES = 8;

/** The words v0 to v3. */
export const STATE = 0;
/** Two words that stay zero. */
export const ZEROS = 32;
export const MESSAGE = 48;
export const MESSAGE_BYTES = 16384;
/** `MESSAGE + MESSAGE_BYTES`, as a literal so that bundlers can drop it. */
export const MEMORY_BYTES = 16432;

export interface Exports {
  /** Absorbs one or more whole words, with two rounds for each. */
  absorb(from: number, to: number): void;
}
