// Reads 16-bit lanes as bounded integers, and as polynomials modulo q. Each sum or difference becomes a new variable once
// its bounds are known, so that the next multiplication is bounded by itself.
import { tightened } from '../../kinds/cancelling.ts';
import {
  between,
  centredRemainder,
  difference,
  exactly,
  type Integer,
  isWithin,
  product,
  sum,
  variableNamed,
} from '../../kinds/integers.ts';
import { rule } from '../../kinds/words.ts';
import { constant, demand, isConstant, reader, slice, type Term } from '../../wasm/terms.ts';
import { Q } from './fips203.ts';

const MODULUS = BigInt(Q);

export interface Lanes {
  signed(lane: Term): Integer;
  /** A polynomial in the inputs that equals the lane modulo q. Its bounds mean nothing. */
  residue(lane: Term): Integer;
}

/** What was XORed with a constant, if that changed only this lane's top bit. */
function withTopBitFlipped(lane: Term): Term | undefined {
  const whole = lane.operation === 'slice' ? lane.operands[0] : lane;
  if (lane.width !== 16 || whole.operation !== 'xor' || !isConstant(whole.operands[1])) return undefined;
  const [value, mask] = whole.operands.map((operand) => slice(operand, lane.start, 16));
  return mask === constant(16, 0x8000) ? value : undefined;
}

export function lanesModuloQ(assumed: Iterable<[Term, Integer]>): Lanes {
  const residues = new Map<string, Integer>();

  function residueOf(a: Integer): Integer {
    const terms = [...a.polynomial].flatMap(([monomial, coefficient]) => {
      if (coefficient % MODULUS === 0n) return [];
      const factors = (monomial ? monomial.split('*') : []).map((name) => residues.get(name) ?? variableNamed(name));
      return factors.reduce(product, exactly(coefficient % MODULUS));
    });
    return sum(...terms);
  }

  function named(a: Integer): Integer {
    const variable = between(a.min, a.max);
    if (a.min < a.max) residues.set([...variable.polynomial.keys()][0], residueOf(a));
    return variable;
  }

  const read: (term: Term) => Integer = reader((term, operands) => {
    // Modulo 2^16, a flip of the top bit takes off 2^15.
    const flipped = withTopBitFlipped(term);
    if (flipped) return named(centredRemainder(difference(read(flipped), exactly(0x8000)), 16));
    const value = rule(term, operands);
    if (term.width !== 16 || (term.operation !== 'add' && term.operation !== 'sub')) return value;
    const bounded = tightened(value);
    demand(
      isWithin(bounded, -0x8000n, 0x7fffn),
      `a 16-bit lane may overflow: it lies in ${bounded.min}..${bounded.max}`,
    );
    return named(bounded);
  }, new Map(assumed));

  const signed = (lane: Term): Integer => centredRemainder(read(lane), 16);
  return { signed, residue: (lane) => residueOf(signed(lane)) };
}
