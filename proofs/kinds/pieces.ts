// Carry chains that all divide one number, plus constants and earlier carries, are a step function of that number. This
// cuts its range at every step, and so finds the exact result where bounds alone are too coarse.
import { demand } from '../wasm/terms.ts';
import { difference, type Integer, least, originOf, sum, times } from './integers.ts';

/** While the number runs from `min` to `max`, the result is that number plus `offset`. */
export interface Piece {
  readonly min: bigint;
  readonly max: bigint;
  readonly offset: bigint;
}

const MAX_PIECES = 10_000;

/**
 * Writes a carry as one quotient of all the limbs below it. Rounding down, (x + y / m) / n is (mx + y) / mn. Any choice
 * of the inner quotient is sound, and the newest is the carry from the limb below.
 */
function unchained(variable: string): { dividend: Integer; bits: number } {
  const origin = originOf(variable);
  demand(origin, 'a result is wrong, or may overflow');
  const { dividend, bits } = origin;
  const carries = [...dividend.polynomial].filter(([name, coefficient]) => coefficient === 1n && originOf(name));
  if (carries.length === 0) return origin;
  const newest = `${Math.max(...carries.map(([name]) => Number(name)))}`;
  const inner = unchained(newest);
  const rest = { ...dividend, polynomial: new Map([...dividend.polynomial].filter(([name]) => name !== newest)) };
  // Only the polynomial counts from here on.
  return { dividend: sum(times(rest, 1n << BigInt(inner.bits)), inner.dividend), bits: bits + inner.bits };
}

/** The pieces cover every value that `number` can have. */
export function piecesOf(result: Integer, number: Integer): Piece[] {
  const [[lead, coefficient]] = number.polynomial;
  /** Each carry is (slope * number + rest) / 2^bits. */
  const carries = new Map<string, { slope: bigint; rest: Integer; bits: bigint }>();
  function carry(variable: string) {
    let found = carries.get(variable);
    if (!found) {
      const { dividend, bits } = unchained(variable);
      const slope = (dividend.polynomial.get(lead) ?? 0n) / coefficient;
      found = { slope, rest: difference(dividend, times(number, slope)), bits: BigInt(bits) };
      carries.set(variable, found);
    }
    return found;
  }

  const excess = difference(result, number);
  const pieces: Piece[] = [];
  for (let min = number.min; min <= number.max; min = pieces[pieces.length - 1].max + 1n) {
    demand(pieces.length < MAX_PIECES, 'a result has too many pieces');
    let max = number.max;
    const values = new Map([['', 1n]]);
    const total = ({ polynomial }: Integer): bigint =>
      [...polynomial].reduce((sofar, [variable, factor]) => sofar + factor * valueAtMin(variable), 0n);
    /** It also ends the piece before the carry changes. */
    function valueAtMin(variable: string): bigint {
      if (!values.has(variable)) {
        const { slope, rest, bits } = carry(variable);
        const dividend = slope * min + total(rest);
        const left = BigInt.asUintN(Number(bits), dividend);
        if (slope !== 0n) max = least(max, min + (slope > 0n ? (1n << bits) - 1n - left : -left) / slope);
        values.set(variable, dividend >> bits);
      }
      return values.get(variable) as bigint;
    }
    const offset = total(excess);
    pieces.push({ min, max, offset });
  }
  return pieces;
}
