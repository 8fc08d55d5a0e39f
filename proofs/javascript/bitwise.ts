// JavaScript's operators on 32 bits. They work bit by bit where each operand's bits have names, and else by division.
import * as Z from '../kinds/integers.ts';
import { demand } from '../wasm/terms.ts';
import { floor, wrap } from './divisions.ts';
import { integerOf, type Numeric, numberOf, Unknown } from './numbers.ts';

/** A polynomial that is 0 or 1, in variables that are 0 or 1. */
export type Bit = Z.Integer;

const [ZERO, ONE] = [Z.exactly(0), Z.exactly(1)];
const places = Array.from({ length: 32 }, (_, place) => place);
const asBit = (a: Z.Integer): Bit => Z.knownWithin(a, 0n, 1n);

export const bitsOf = (a: Numeric): readonly Bit[] | undefined =>
  typeof a === 'number' ? places.map((place) => ((a >> place) & 1 ? ONE : ZERO)) : a.bits;

/** The number with up to 32 such bits. */
export function fromBits(bits: readonly Bit[], signed = false): Numeric {
  const top = bits.length - 1;
  const value = numberOf(
    Z.sum(...bits.map((bit, at) => Z.times(bit, (signed && at === top ? -1n : 1n) << BigInt(at)))),
  );
  const extended = places.map((place) => bits[place] ?? (signed ? bits[top] : ZERO));
  return typeof value === 'number' ? value : new Unknown(value.integer, 0, extended);
}

export const anyBits = (width: number): Numeric => fromBits(Array.from({ length: width }, () => Z.between(0n, 1n)));

/** A bit is its own square. */
function both(a: Bit, b: Bit): Bit {
  if (a.max === 0n || b.max === 0n) return ZERO;
  const terms = [...Z.product(a, b).polynomial].map(([monomial, factor]) => ({
    polynomial: new Map([[[...new Set(monomial.split('*'))].join('*'), factor]]),
    min: Z.least(factor, 0n),
    max: Z.greatest(factor, 0n),
  }));
  return asBit(Z.sum(...terms));
}

/** Applies `a + b - overlap * a * b` to each pair of bits, or `a * b` for an overlap of 0. */
function bitByBit(a: Numeric, b: Numeric, overlap: 0 | 1 | 2): Numeric | undefined {
  const [x, y] = [bitsOf(a), bitsOf(b)];
  if (!x || !y) return undefined;
  const combine = (p: Bit, q: Bit) => (overlap ? asBit(Z.sum(p, q, Z.times(both(p, q), -overlap))) : both(p, q));
  return fromBits(
    places.map((place) => combine(x[place], y[place])),
    true,
  );
}

/** What a typed array of `width` bits keeps of `a`. */
export function truncate(a: Numeric, width: number, signed: boolean): Numeric {
  if (typeof a === 'number') return signed ? (a << (32 - width)) >> (32 - width) : (a << (32 - width)) >>> (32 - width);
  return a.bits ? fromBits(a.bits.slice(0, width), signed) : numberOf(wrap(integerOf(a), width, signed));
}

const int32 = (a: Numeric): Z.Integer => integerOf(truncate(a, 32, true));

export function shiftLeft(a: Numeric, by: number): Numeric {
  if (typeof a === 'number') return a << by;
  if (a.bits) return fromBits([...Array(by).fill(ZERO), ...a.bits].slice(0, 32), true);
  return numberOf(Z.times(wrap(integerOf(a), 32 - by, true), 1n << BigInt(by)));
}

export function shiftRight(a: Numeric, by: number, signed: boolean): Numeric {
  if (typeof a === 'number') return signed ? a >> by : a >>> by;
  return a.bits ? fromBits(a.bits.slice(by), signed) : numberOf(floor(wrap(integerOf(a), 32, signed), by));
}

export function and(a: Numeric, b: Numeric): Numeric {
  if (typeof a === 'number') return typeof b === 'number' ? a & b : and(b, a);
  const found = bitByBit(a, b, 0);
  if (found !== undefined) return found;
  const x = int32(a);
  if (Z.isWithin(x, -1n, 0n)) return numberOf(Z.product(Z.times(x, -1), int32(b)));
  demand(typeof b === 'number', 'two unknowns meet in &');
  const runs = [...[...(b >>> 0).toString(2)].reverse().join('').matchAll(/1+/g)].map(({ index, 0: { length } }) => {
    const above = floor(x, index);
    return Z.times(index + length === 32 ? above : wrap(above, length), 1n << BigInt(index));
  });
  return numberOf(Z.sum(...runs));
}

export function or(a: Numeric, b: Numeric): Numeric {
  if (typeof a === 'number' && typeof b === 'number') return a | b;
  const found = bitByBit(a, b, 1);
  if (found !== undefined) return found;
  const [x, y] = [int32(a), int32(b)];
  const liesBelow = (low: Z.Integer, high: Z.Integer) =>
    low.min >= 0n && (low.max === 0n || Z.isMultiple(high, 1n << BigInt(low.max.toString(2).length)));
  demand(liesBelow(x, y) || liesBelow(y, x), 'the operands of | may overlap');
  return numberOf(Z.sum(x, y));
}

export function xor(a: Numeric, b: Numeric): Numeric {
  if (typeof a === 'number' && typeof b === 'number') return a ^ b;
  const found = bitByBit(a, b, 2);
  demand(found !== undefined, 'an operand of ^ has unknown bits');
  return found;
}
