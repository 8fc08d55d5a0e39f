// Joins a kernel's memory to a specification's words.
import { concat, type Word, wordOf } from '../../kinds/mixing.ts';
import type { Memory } from '../../wasm/memory.ts';
import { NotProved } from '../../wasm/terms.ts';

export const range = (count: number): number[] => Array.from({ length: count }, (_, index) => index);

/** Stores `count` unknown words of `width` bits, and returns them. */
export const unknownWords = (memory: Memory, address: number, count: number, width: number): Word[] =>
  memory.inputs(address, count, width, `words at ${address}`).map(wordOf);

/** Joins 32-bit words in fours, which are quicker to compare. */
export const inVectors = (words: readonly Word[]): Word[] =>
  range(words.length / 4).map((vector) => concat(words.slice(4 * vector, 4 * vector + 4)));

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

/** Gives the state after any number of steps, and computes each step once. */
export function chain(first: Word[], step: (state: Word[], index: number) => Word[]): (steps: number) => Word[] {
  const states = [first];
  return (steps) => {
    for (let index = states.length - 1; index < steps; index++) states.push(step(states[index], index));
    return states[steps];
  };
}
