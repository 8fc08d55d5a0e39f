// Bounds for a number from which a multiple of its own quotient is taken, as in Barrett's reduction. Bounds that are added
// up term by term miss that the two nearly cancel. So each quotient is put back as (dividend − remainder) / 2^bits.
import {
  between,
  difference,
  exactly,
  type Integer,
  knownWithin,
  originOf,
  product,
  sum,
  times,
  variableNamed,
} from './integers.ts';

/** The same number, with the bounds that its polynomial shows. */
export function boundedByTerms({ polynomial }: Pick<Integer, 'polynomial'>): Integer {
  const terms = [...polynomial].map(([monomial, coefficient]) =>
    (monomial ? monomial.split('*') : []).map(variableNamed).reduce(product, exactly(coefficient)),
  );
  return sum(...terms);
}

/** The name of the newest quotient that is a monomial by itself, or an empty one. */
export const newestQuotientIn = ({ polynomial }: Integer): string =>
  [...polynomial.keys()].filter(originOf).sort((x, y) => Number(y) - Number(x))[0] ?? '';

/** The same number, with bounds that are at least as tight. */
export function tightened(a: Integer): Integer {
  // At each turn, `scaled` is `a` times 2^shift. A dividend holds only older quotients, so the newest goes first.
  for (let scaled = a, shift = 0n; ; ) {
    const name = newestQuotientIn(scaled);
    const origin = originOf(name);
    if (!origin) {
      const { min, max } = boundedByTerms(scaled);
      return knownWithin(a, -(-min >> shift), max >> shift);
    }
    const divisor = 1n << BigInt(origin.bits);
    const zero = difference(origin.dividend, sum(times(variableNamed(name), divisor), between(0n, divisor - 1n)));
    // The range of the new remainder holds the one value that makes `zero` zero.
    scaled = sum(times(scaled, divisor), times(zero, scaled.polynomial.get(name) as bigint));
    shift += BigInt(origin.bits);
  }
}
