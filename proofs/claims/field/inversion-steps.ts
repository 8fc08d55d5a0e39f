// One division step, and one batch's matrix applied to whole numbers: what each must be, and the check that it is.
// Bernstein and Yang, "Fast constant-time gcd computation and modular inversion" (2019), sections 8 and 9.
import {
  between,
  difference,
  exactly,
  type Integer,
  isWithin,
  product,
  quotient,
  remainder,
  sum,
  times,
} from '../../kinds/integers.ts';
import { withKnownMasks } from '../../kinds/known-masks.ts';
import type { Words } from '../../kinds/words.ts';
import { concat, demand, input, slice, type Term } from '../../wasm/terms.ts';
import { standingFor } from './encoding.ts';
import { NARROW, numberOf, P } from './limbs.ts';

/** Both fields invert on the narrow one's limbs. A batch has as many steps as such a limb has bits. */
export const BATCH_STEPS: number = NARROW.bits;
export const RADIX: bigint = 1n << BigInt(BATCH_STEPS);

/**
 * Delta - 1/2, f, g, and the matrix's rows for f and for g. After i steps from F and G, a row (u, v) gives 2^i times its
 * number as uF + vG. It is held as u + 2^32 v, which adds and doubles as the pair does.
 */
export type State = readonly Integer[];
export const FIRST_ROWS: readonly bigint[] = [1n, 1n << 32n];

export const areEqual = (a: Integer, b: Integer): boolean => difference(a, b).polynomial.size === 0;
export const upTo = (magnitude: bigint): Integer => between(-magnitude, magnitude);

/** The step, for an odd f. `positive` tells whether delta is, and `odd` whether g is. */
export function divisionStep([delta, f, g, rowF, rowG]: State, positive: boolean, odd: boolean): State {
  if (positive && odd)
    return [times(delta, -1), g, quotient(difference(g, f), 1), times(rowG, 2), difference(rowG, rowF)];
  const plus = (a: Integer, b: Integer) => (odd ? sum(a, b) : a);
  return [sum(delta, exactly(1)), f, quotient(plus(g, f), 1), times(rowF, 2), plus(rowG, rowF)];
}

/**
 * Every state that a step can meet, in four cases. A step keeps f odd, raises neither the greater of |f| and |g| nor,
 * by more than 1, |delta|, and at most doubles the greater |u| + |v|. So that sum is at most 2^28 before a batch's last.
 */
const stepCases = () =>
  [true, false].flatMap((positive) =>
    [true, false].map((odd) => {
      const delta = positive ? between(0n, RADIX) : between(-RADIX, -1n);
      const [f, g] = [1, Number(odd)].map((bit) => sum(times(upTo(RADIX), 2), exactly(bit)));
      const state = [delta, f, g, upTo(1n << 60n), upTo(1n << 60n)];
      return { odd, state, expected: divisionStep(state, positive, odd) };
    }),
  );

/** Gives a check that `after` is one step on from the unknown words `before`. */
export function stepChecker(): (before: readonly Term[], after: readonly Term[]) => void {
  const cases = stepCases();
  return (before, after) => {
    for (const { odd, state, expected } of cases) {
      const words = withKnownMasks([...standingFor(before, state), [slice(before[2], 0, 1), exactly(Number(odd))]]);
      const isRight = after.every((term, index) => areEqual(words.signed(term), expected[index]));
      demand(isRight, "a division step is not the specification's");
    }
  };
}

export interface Row {
  readonly u: Integer;
  readonly v: Integer;
  /** The word u + 2^32 v, and what its two halves stand for. */
  readonly word: Term;
  readonly halves: [Term, Integer][];
}

/** Any row that a batch can end with. */
export function anyRow(): Row {
  const [u, v] = [upTo(RADIX), upTo(RADIX)];
  const halves = [input(32, 'row'), input(32, 'row')];
  return { u, v, word: concat(halves), halves: standingFor(halves, [u, sum(v, quotient(u, 32))]) };
}

/** The top limb is signed, and holds the rest. The others are not negative, except that p may be held as 2^255 - 19. */
export const LEAST_LIMB = -19n;
export const hasLowLimbsFrom = (least: bigint, limbs: readonly Integer[]): boolean =>
  limbs.slice(0, -1).every((limb) => isWithin(limb, least, RADIX - 1n));

/** Any number of at most 31p in magnitude. */
export const anyNumber = (): Integer[] => [
  ...Array.from({ length: NARROW.count - 1 }, () => between(LEAST_LIMB, RADIX - 1n)),
  upTo(1n << 28n),
];

/** -1 / p modulo 2^29. The loop gives p^(2^29 - 1), and any odd number to the power 2^29 is 1 there. */
function negatedInverse(): bigint {
  let inverse = 1n;
  for (let bit = 0; bit < BATCH_STEPS; bit++) inverse = (inverse * inverse * P) % RADIX;
  return RADIX - inverse;
}

/** Demands that `result` is (ux + vy + mp) / 2^29, for the one m from 0 to 2^29 - 1 that makes it whole. */
export function demandTransformed(result: readonly Term[], words: Words, { u, v }: Row, x: State, y: State): void {
  const combined = (a: Integer, b: Integer) => sum(product(u, a), product(v, b));
  const multiple = remainder(times(combined(x[0], y[0]), negatedInverse()), BATCH_STEPS);
  const expected = sum(combined(numberOf(NARROW, x), numberOf(NARROW, y)), times(multiple, P));
  const limbs = result.map(words.signed);
  demand(hasLowLimbsFrom(0n, limbs), 'a batch leaves a limb out of bounds');
  demand(areEqual(times(numberOf(NARROW, limbs), RADIX), expected), "a batch's matrix is not applied exactly");
}
