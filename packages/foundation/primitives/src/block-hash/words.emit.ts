// Writes portable arithmetic on words that are held as 32-bit halves. Nothing here compares: engines may branch on that.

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

/** What the sum of `lows` carries, given its low half in the variable `low`. Each form measures fastest at its size. */
function carry(lows: string[]): string {
  const [first, second] = lows;
  if (lows.length === 2) return `(${first} & ${second} | (${first} | ${second}) & ~low) >>> 31`;
  const sum = (shift: number) => lows.map((low) => `(${low} >>> ${shift})`).join(' + ');
  // The top 24 bits add up to carry * 2^24 + (low >>> 8) - e, where e <= 2 is what the bottom bytes carried.
  if (lows.length === 3) return `${sum(8)} - (low >>> 8) + 2 >> 24`;
  // Exact: the sum is far below 2^53.
  return `(${sum(0)}) * ${2 ** -32} | 0`;
}

/** Sets `target`, which may be a term, to the sum. It reads each low half again, and needs a variable named `low`. */
export function assignSum(target: Word, ...terms: Word[]): string {
  const [lows, highs] = target.map((_, half) => terms.map((term) => term[half]));
  if (!highs) return `${target[0]} = ${lows.join(' + ')} | 0;`;
  return `low = ${lows.join(' + ')} | 0;
${target[1]} = ${highs.join(' + ')} + (${carry(lows)}) | 0;
${target[0]} = low;`;
}
