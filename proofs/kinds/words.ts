// Reads terms as integers. A word of w bits becomes some integer that equals it modulo 2^w, since sums and products keep
// that true. Where its exact value counts, it is reduced: a word that may have overflowed then gains a variable, which
// nothing cancels, and so the claim about it fails.
import { NotProved, reader, type Term } from '../wasm/terms.ts';
import {
  between,
  centredRemainder,
  difference,
  exactly,
  greatest,
  type Integer,
  knownWithin,
  least,
  product,
  quotient,
  remainder,
  sum,
  times,
} from './integers.ts';

export interface Words {
  unsigned(term: Term): Integer;
  signed(term: Term): Integer;
}

/** 1 if `a < b`, and else 0. Both lie in one range of 2^width numbers. */
const isLess = (a: Integer, b: Integer, width: number): Integer =>
  knownWithin(times(quotient(difference(a, b), width), -1), 0n, 1n);

/** A term's integer, from those of its operands. */
export function rule(term: Term, values: Integer[]): Integer {
  const { operation, operands, width } = term;
  const [a, b, c] = values;
  const unsigned = (index: number): Integer => remainder(values[index], operands[index].width);
  const signed = (index: number): Integer => centredRemainder(values[index], operands[index].width);
  switch (operation) {
    case 'constant':
      return exactly(BigInt.asIntN(width, term.value));
    case 'add':
      return sum(a, b);
    case 'sub':
      return difference(a, b);
    case 'mul':
      return product(a, b);
    case 'slice':
      return quotient(a, term.start);
    case 'signExtend':
      return signed(0);
    case 'concat': {
      let start = 0n;
      const parts = operands.map((part, index) => {
        // The top part's overflow leaves the word.
        const value = times(index < operands.length - 1 ? unsigned(index) : values[index], 1n << start);
        start += BigInt(part.width);
        return value;
      });
      return sum(...parts);
    }
    case 'below':
      return isLess(unsigned(0), unsigned(1), operands[0].width);
    case 'less':
      return isLess(signed(0), signed(1), operands[0].width);
    case 'select': {
      const bit = unsigned(0);
      if (bit.min === bit.max) return bit.min ? b : c;
      const either = sum(c, product(bit, difference(b, c)));
      return knownWithin(either, least(b.min, c.min), greatest(b.max, c.max));
    }
    case 'input':
    case 'and':
    case 'or':
    case 'xor':
    case 'equal':
    case 'lookUp':
      // Nothing is known of it but its width.
      return between(0n, (1n << BigInt(width)) - 1n);
    default:
      throw new NotProved(`${operation} is not understood`);
  }
}

/** `assumed` gives the integer that each input stands for, and so its bounds. Any other input may be any word. */
export function wordsAsIntegers(assumed: Iterable<[Term, Integer]> = []): Words {
  const read = reader(rule, new Map(assumed));
  return {
    unsigned: (term) => remainder(read(term), term.width),
    signed: (term) => centredRemainder(read(term), term.width),
  };
}
