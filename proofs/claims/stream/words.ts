// Joins a kernel's memory to a specification's words.
import { type Word, wordOf } from '../../kinds/mixing.ts';
import type { Memory } from '../../wasm/memory.ts';
import { NotProved } from '../../wasm/terms.ts';

export const range = (count: number): number[] => Array.from({ length: count }, (_, index) => index);

/** Stores `count` unknown words of `width` bits, and returns them. */
export const unknownWords = (memory: Memory, address: number, count: number, width: number): Word[] =>
  memory.inputs(address, count, width, `words at ${address}`).map(wordOf);

/** Demands that the memory holds `words`, one after another and little-endian. */
export function demandWords(memory: Memory, address: number, words: readonly Word[], what: string): void {
  let at = address;
  for (const word of words) {
    if (wordOf(memory.load(at, word.width / 8)) !== word) {
      throw new NotProved(`${what} differs from the specification at address ${at}`);
    }
    at += word.width / 8;
  }
}
