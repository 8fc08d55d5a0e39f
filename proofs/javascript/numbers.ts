// JavaScript's arithmetic on doubles that may be unknown. It refuses each step that may lose a bit, but for a sum whose
// rounding has a known unit, which is how doubles are carried. Zero and negative zero count as one.
import * as Z from '../kinds/integers.ts';
import { demand } from '../wasm/terms.ts';
import { constantOf, floor, forgetDivisions, narrowed, nearest, variablesOf } from './divisions.ts';

const EXACT = 1n << 53n;

/** The double `integer * 2^scale`. If it has `bits`, they are those of its 32-bit form, lowest first. */
export class Unknown {
  readonly integer: Z.Integer;
  readonly scale: number;
  readonly bits: readonly Z.Integer[] | undefined;

  constructor(integer: Z.Integer, scale = 0, bits?: readonly Z.Integer[]) {
    this.integer = integer;
    this.scale = scale;
    this.bits = bits;
  }
}

export type Numeric = number | Unknown;

/** The variables that stand for addresses and lengths, each with its greatest value. */
const counts = new Map<string, bigint>();

export function forgetNumbers(): void {
  counts.clear();
  forgetDivisions();
}

/** Any whole number from 0 to `max`. Sums of these keep sharp bounds, so that the distance of two addresses is known. */
export function count(max: number): Z.Integer {
  const variable = Z.between(0n, BigInt(max));
  counts.set(variablesOf(variable)[0], BigInt(max));
  return variable;
}

function sharpened(a: Z.Integer): Z.Integer {
  let [min, max] = [constantOf(a), constantOf(a)];
  for (const [name, factor] of a.polynomial) {
    const greatest = name ? counts.get(name) : 0n;
    if (greatest === undefined) return a;
    if (factor < 0n) min += factor * greatest;
    else max += factor * greatest;
  }
  return Z.knownWithin(a, min, max);
}

export function numberOf(integer: Z.Integer, scale = 0): Numeric {
  demand(Z.isWithin(integer, -EXACT, EXACT), 'a number may need more than 53 bits');
  demand(scale >= -1022 && scale <= 970, 'a number may leave the range of doubles');
  if (integer.min !== integer.max) return new Unknown(integer, scale);
  return scale < 0 ? Number(integer.min) / Number(1n << BigInt(-scale)) : Number(integer.min << BigInt(scale));
}

function partsOf(a: Numeric): Unknown {
  if (a instanceof Unknown) return a;
  demand(Number.isFinite(a), 'a number is not finite');
  let [odd, scale] = [a, 0];
  for (; !Number.isInteger(odd); scale--) odd *= 2;
  for (; odd !== 0 && odd % 2 === 0; scale++) odd /= 2;
  return new Unknown(Z.exactly(odd), scale);
}

/** `a / 2^scale`, which must be whole. */
export function integerOf(a: Numeric, scale = 0): Z.Integer {
  if (a === 0) return Z.exactly(0);
  const parts = partsOf(a);
  demand(parts.scale >= scale, 'a number may have a fraction');
  return parts.scale === scale ? parts.integer : Z.times(parts.integer, 1n << BigInt(parts.scale - scale));
}

export function add(a: Numeric, b: Numeric): Numeric {
  if (typeof a === 'number' && typeof b === 'number') return a + b;
  if (a === 0 || b === 0) return a === 0 ? b : a;
  const scale = Math.min(partsOf(a).scale, partsOf(b).scale);
  const [x, y] = [integerOf(a, scale), integerOf(b, scale)];
  const total = narrowed(narrowed(sharpened(Z.sum(x, y)), x), y);
  if (Z.isWithin(total, -EXACT, EXACT)) return numberOf(total, scale);
  // Between two neighbouring powers of two, the doubles are the multiples of one unit.
  const lost = total.max.toString(2).length - 53;
  demand(total.min >= 1n << BigInt(52 + lost), 'a sum may need more than 53 bits');
  return numberOf(nearest(total, lost), scale + lost);
}

export function multiply(a: Numeric, b: Numeric): Numeric {
  if (typeof a === 'number' && typeof b === 'number') return a * b;
  const [x, y] = [partsOf(a), partsOf(b)];
  return numberOf(Z.product(x.integer, y.integer), x.scale + y.scale);
}

export const subtract = (a: Numeric, b: Numeric): Numeric => add(a, multiply(b, -1));

export function roundDown(a: Numeric): Numeric {
  if (typeof a === 'number') return Math.floor(a);
  return a.scale >= 0 ? a : numberOf(floor(a.integer, -a.scale));
}

/** Answers only if every input gives the same answer. */
export function isLess(a: Numeric, b: Numeric): boolean {
  if (typeof a === 'number' && typeof b === 'number') return a < b;
  const { min, max } = sharpened(Z.difference(integerOf(a), integerOf(b)));
  demand(max < 0n || min >= 0n, 'a comparison depends on an unknown');
  return max < 0n;
}

export const isSame = (a: Numeric, b: Numeric): boolean => !isLess(a, b) && !isLess(b, a);

export function known(a: unknown): number {
  demand(typeof a === 'number', 'a step needs a known number');
  return a;
}
