// Reads terms as integers in a case that settles their masks: each mask is then all zeros or all ones.
import { compute, reader, type Term } from '../wasm/terms.ts';
import { between, centredRemainder, difference, exactly, type Integer, remainder } from './integers.ts';
import { rule, type Words } from './words.ts';

/** What each unknown XOR was made from. */
const xors = new WeakMap<Integer, { width: number; operands: Integer[] }>();

function maskRule(term: Term, values: Integer[]): Integer {
  const { operation, width } = term;
  if (operation !== 'and' && operation !== 'or' && operation !== 'xor') return rule(term, values);
  const ones = (1n << BigInt(width)) - 1n;
  const known = values.map(({ min, max }) => (min === max ? min & ones : undefined));
  if (known.every((bits) => bits !== undefined)) return exactly(BigInt.asIntN(width, compute(term, known)));
  for (const side of [0, 1]) {
    const [mask, other] = [values[side], values[1 - side]];
    if (known[side] === 0n) return operation === 'and' ? mask : other;
    if (known[side] === ones) return { and: other, or: mask, xor: difference(exactly(-1), other) }[operation];
    // a ^ (a ^ b) is b.
    const inner = xors.get(mask);
    if (operation === 'xor' && inner?.width === width && inner.operands.includes(other))
      return inner.operands[1 - inner.operands.indexOf(other)];
  }
  const unknown = between(0n, ones);
  if (operation === 'xor') xors.set(unknown, { width, operands: values });
  return unknown;
}

export function withKnownMasks(assumed: Iterable<[Term, Integer]>): Words {
  const read = reader(maskRule, new Map(assumed));
  return {
    unsigned: (term) => remainder(read(term), term.width),
    signed: (term) => centredRemainder(read(term), term.width),
  };
}
