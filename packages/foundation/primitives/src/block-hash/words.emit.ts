// Writes portable arithmetic on words that are held as 32-bit halves. Nothing here compares or leaves the integers.

/** The expression for each half of a word, the low one first. A 32-bit word has only that one. */
export type Word = readonly string[];

export function wordNamed(name: string, halves = 2): Word {
  return ['Low', 'High'].slice(0, halves).map((half) => name + half);
}

/** Applies a bitwise formula to each half. */
export function bitwise(formula: (...halves: string[]) => string, ...words: Word[]): Word {
  return words[0].map((_, half) => `(${formula(...words.map((word) => word[half]))})`);
}

export function xor(...words: Word[]): Word {
  return bitwise((...halves) => halves.join(' ^ '), ...words);
}

export function rotateRight(word: Word, bits: number): Word {
  const half = (index: number) => word[(index + (bits >> 5)) % word.length];
  const shift = bits % 32;
  return word.map((_, index) =>
    shift ? `(${half(index)} >>> ${shift} | ${half(index + 1)} << ${32 - shift})` : half(index),
  );
}

/** `bits` is below 32. */
export function shiftRight(word: Word, bits: number): Word {
  return [...rotateRight(word, bits).slice(0, -1), `(${word.at(-1)} >>> ${bits})`];
}

/** Sets the halves in order, so the high half of `value` must not read the low half of `target`. */
export function assign(target: Word, value: Word): string {
  return target.map((half, index) => `${half} = ${value[index]};`).join('\n');
}

export function declare(target: Word, value: Word = target.map(() => '0')): string {
  return `let ${target.map((half, index) => `${half} = ${value[index]}`).join(', ')};`;
}

/**
 * Sets `target`, which may be a term, to the sum. It reads each low half twice, and needs a variable named `low`.
 *
 * The top 24 bits of the n low halves add up to `carry * 2^24 + (low >>> 8) - e`, where e < n is what their bottom
 * bytes carried. So taking away `low >>> 8` and adding n leaves the carry above bit 24.
 */
export function assignSum(target: Word, ...terms: Word[]): string {
  const sum = (half: number) => terms.map((term) => term[half]).join(' + ');
  if (target.length === 1) return `${target[0]} = ${sum(0)} | 0;`;
  const carry = `${terms.map(([low]) => `(${low} >>> 8)`).join(' + ')} - (low >>> 8) + ${terms.length} >> 24`;
  return `low = ${sum(0)} | 0;\n${target[1]} = ${sum(1)} + (${carry}) | 0;\n${target[0]} = low;`;
}
