// Reads terms for each choice of a few secret bits. A mask is then all ones or all zeros, so a selection in constant time
// turns into the term that it selects.
import {
  add,
  and,
  compute,
  concat,
  constant,
  demand,
  equal,
  isConstant,
  or,
  reader,
  signExtend,
  slice,
  sub,
  type Term,
  xor,
} from '../wasm/terms.ts';

/** Gives a simpler term that has the same value whenever the bits are as chosen. */
export type Choice = (term: Term) => Term;

/** There are two to the power of this many choices. */
const MAX_BITS = 8;

function cancelled(a: Term, b: Term): Term {
  if (a.operation === 'xor' && a.operands.includes(b)) return a.operands[a.operands[0] === b ? 1 : 0];
  return b.operation === 'xor' && b.operands.includes(a) ? cancelled(b, a) : xor(a, b);
}

function sliced(term: Term, start: number, width: number): Term {
  if (term.operation !== 'xor') return slice(term, start, width);
  return cancelled(sliced(term.operands[0], start, width), sliced(term.operands[1], start, width));
}

function rebuilt(term: Term, operands: Term[]): Term {
  const [a, b] = operands;
  switch (term.operation) {
    case 'add':
      return add(a, b);
    case 'sub':
      return sub(a, b);
    case 'and':
      return and(a, b);
    case 'or':
      return a === b ? a : or(a, b);
    case 'xor':
      return cancelled(a, b);
    case 'equal':
      return equal(a, b);
    case 'slice':
      return a.operation === 'input' && a === term.operands[0] ? term : sliced(a, term.start, term.width);
    case 'concat':
      return concat(operands);
    case 'signExtend':
      return signExtend(a, term.width);
    default: {
      const values = operands.map(({ value }) => value);
      return operands.every(isConstant) ? constant(term.width, compute(term, values)) : term;
    }
  }
}

/** Every choice of those of `bits` that are not constants. */
export function choicesOf(bits: readonly Term[]): Choice[] {
  const open = bits.filter((bit) => !isConstant(bit));
  demand(open.length <= MAX_BITS, 'a selection depends on too many bits');
  return Array.from({ length: 2 ** open.length }, (_, chosen) => {
    const known = new Map(open.map((bit, place) => [bit, constant(1, chosen >> place)]));
    return function choice(term: Term): Term {
      let result = known.get(term) ?? (term.operands.length === 0 ? term : undefined);
      if (!result) {
        result = rebuilt(term, term.operands.map(choice));
        known.set(term, result);
      }
      return result;
    };
  });
}

/** The inputs of one bit that the terms seem to depend on. */
export function bitsBehind(terms: readonly Term[]): Term[] {
  const bits: Term[] = [];
  const visit = reader((term) => term.operation === 'input' && term.width === 1 && bits.push(term));
  terms.map(choicesOf([])[0]).forEach(visit);
  return bits;
}
