// Shows that 32 bytes hold the one value below L that equals a number modulo L.
import { boundedByTerms, newestQuotientIn, tightened } from '../../kinds/cancelling.ts';
import {
  difference,
  exactly,
  type Integer,
  isMultiple,
  isWithin,
  knownWithin,
  originOf,
  sum,
  times,
  variableNamed,
} from '../../kinds/integers.ts';
import { demand } from '../../wasm/terms.ts';
import { L, TOP_LIMB_START } from './numbers.ts';

/** The kernel adds L if its top limb is negative. The newest quotient is that limb's sign, and each sign is a case. */
function isBelowL(number: Integer): boolean {
  const name = newestQuotientIn(number);
  const origin = originOf(name);
  if (!origin || !isWithin(variableNamed(name), -1n, 0n)) return false;
  const [top, divisor] = [origin.dividend, 1n << BigInt(origin.bits)];
  const weight = 1n << BigInt(TOP_LIMB_START);
  return [-1n, 0n].every((sign) => {
    const zero = difference(exactly(sign), variableNamed(name));
    const inCase = boundedByTerms(sum(number, times(zero, number.polynomial.get(name) as bigint)));
    const topInCase = knownWithin(top, sign * divisor, (sign + 1n) * divisor - 1n);
    const byLimbs = sum(tightened(difference(inCase, times(top, weight))), times(topInCase, weight));
    return isWithin(knownWithin(tightened(inCase), byLimbs.min, byLimbs.max), 0n, L - 1n);
  });
}

export function demandCanonical(stored: Integer, expected: Integer, name: string): void {
  // Storing cuts off what lies past 256 bits. If the number before the cut lies below L, it is what is stored.
  const cut = newestQuotientIn(stored);
  const terms = [...stored.polynomial].filter(
    ([monomial, coefficient]) => monomial !== cut || coefficient % 2n ** 256n !== 0n,
  );
  const number = boundedByTerms({ polynomial: new Map(terms) });
  demand(isMultiple(difference(number, expected), L), `the result of ${name} is wrong modulo L`);
  demand(isBelowL(number), `the result of ${name} may be negative, or not below L`);
}
