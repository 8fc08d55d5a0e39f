// Whole numbers of any size, each a polynomial in the inputs together with its bounds. The polynomial shows that a value
// is right, and the bounds that nothing overflows. A division by 2^k makes a new variable, so carries cancel by themselves.
import { demand } from '../wasm/terms.ts';

/** The coefficient of each monomial, which is its variables' numbers in order, joined by `*`. The constant's is empty. */
export type Polynomial = ReadonlyMap<string, bigint>;

export interface Integer {
  readonly polynomial: Polynomial;
  readonly min: bigint;
  readonly max: bigint;
}

/** Past this, a product is not worth expanding. */
const MAX_MONOMIALS = 1_000_000;

let variables = 0;
const variablesByName = new Map<string, Integer>();
/** The variable for each quotient, and what each such variable is the quotient of. */
const quotients = new Map<string, Integer>();
const origins = new Map<string, { dividend: Integer; bits: number }>();

export function forgetQuotients(): void {
  quotients.clear();
  origins.clear();
  variablesByName.clear();
}

/** The variable that a monomial names, with its bounds. */
export function variableNamed(name: string): Integer {
  const found = variablesByName.get(name);
  demand(found, 'a variable is from another proof');
  return found;
}

/** What a variable is the quotient of, if it is one. */
export const originOf = (name: string): { dividend: Integer; bits: number } | undefined => origins.get(`${name}:1`);

export const least = (a: bigint, b: bigint): bigint => (a < b ? a : b);
export const greatest = (a: bigint, b: bigint): bigint => (a > b ? a : b);

export function exactly(value: bigint | number): Integer {
  const exact = BigInt(value);
  return { polynomial: new Map(exact ? [['', exact]] : []), min: exact, max: exact };
}

/** A new variable: any number from `min` to `max`. */
export function between(min: bigint, max: bigint): Integer {
  demand(min <= max, 'a variable has no value');
  if (min === max) return exactly(min);
  const name = `${variables++}`;
  variablesByName.set(name, { polynomial: new Map([[name, 1n]]), min, max });
  return variableNamed(name);
}

function accumulate(polynomial: Map<string, bigint>, monomial: string, coefficient: bigint): void {
  const total = (polynomial.get(monomial) ?? 0n) + coefficient;
  if (total) polynomial.set(monomial, total);
  else polynomial.delete(monomial);
}

export function sum(...terms: Integer[]): Integer {
  const polynomial = new Map(terms[0]?.polynomial);
  for (const term of terms.slice(1)) for (const entry of term.polynomial) accumulate(polynomial, ...entry);
  if (polynomial.size === Number(polynomial.has(''))) return exactly(polynomial.get('') ?? 0n);
  const total = (end: 'min' | 'max') => terms.reduce((bound, term) => bound + term[end], 0n);
  return { polynomial, min: total('min'), max: total('max') };
}

function monomialProduct(a: string, b: string): string {
  return a && b ? `${a}*${b}`.split('*').sort().join('*') : a || b;
}

export function product(a: Integer, b: Integer): Integer {
  demand(a.polynomial.size * b.polynomial.size <= MAX_MONOMIALS, 'a polynomial grows too large');
  const polynomial = new Map<string, bigint>();
  for (const [left, x] of a.polynomial) {
    for (const [right, y] of b.polynomial) accumulate(polynomial, monomialProduct(left, right), x * y);
  }
  const corners = [a.min * b.min, a.min * b.max, a.max * b.min, a.max * b.max].sort((x, y) => (x < y ? -1 : 1));
  return { polynomial, min: corners[0], max: corners[3] };
}

export const times = (a: Integer, factor: bigint | number): Integer => product(a, exactly(factor));
export const difference = (a: Integer, b: Integer): Integer => sum(a, times(b, -1));

/** The number that `limbs` stand for, where limb i starts at bit `startOf(i)`. */
export const fromLimbs = (limbs: readonly Integer[], startOf: (index: number) => number): Integer =>
  sum(...limbs.map((limb, index) => times(limb, 1n << BigInt(startOf(index)))));

/** Whether `a` is a multiple of `modulus` for every input. False means only that the coefficients do not show it. */
export const isMultiple = (a: Integer, modulus: bigint): boolean =>
  [...a.polynomial.values()].every((coefficient) => coefficient % modulus === 0n);

export const isWithin = (a: Integer, min: bigint, max: bigint): boolean => min <= a.min && a.max <= max;

/** The same number, under bounds that are known for another reason. The caller answers for that reason. */
export const knownWithin = (a: Integer, min: bigint, max: bigint): Integer => ({
  polynomial: a.polynomial,
  min: greatest(a.min, min),
  max: least(a.max, max),
});

/** `a / 2^bits`, rounded down. */
export function quotient(a: Integer, bits: number): Integer {
  const shift = BigInt(bits);
  const [min, max] = [a.min >> shift, a.max >> shift];
  if (min === max) return exactly(min);
  if (isMultiple(a, 1n << shift)) {
    const polynomial = new Map([...a.polynomial].map(([monomial, coefficient]) => [monomial, coefficient >> shift]));
    return { polynomial, min, max };
  }
  const key = [...a.polynomial]
    .map((entry) => entry.join(':'))
    .sort()
    .join();
  // A quotient of a quotient is one quotient of the first dividend.
  const origin = origins.get(key);
  if (origin) return knownWithin(quotient(origin.dividend, origin.bits + bits), min, max);
  let found = quotients.get(`${key}/${bits}`);
  if (!found) {
    found = between(min, max);
    quotients.set(`${key}/${bits}`, found);
    origins.set(`${[...found.polynomial.keys()]}:1`, { dividend: a, bits });
  }
  return knownWithin(found, min, max);
}

/** `a` modulo 2^bits, from 0 up. */
export function remainder(a: Integer, bits: number): Integer {
  const modulus = 1n << BigInt(bits);
  return knownWithin(difference(a, times(quotient(a, bits), modulus)), 0n, modulus - 1n);
}

/** `a` modulo 2^bits, from -2^(bits - 1) up. */
export function centredRemainder(a: Integer, bits: number): Integer {
  const half = 1n << BigInt(bits - 1);
  return isWithin(a, -half, half - 1n) ? a : difference(remainder(sum(a, exactly(half)), bits), exactly(half));
}
