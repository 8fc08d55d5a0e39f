// Remembers what each quotient is the quotient of. That bounds what is left of a number after a carry or a Barrett step,
// and lets a claim try a formula of one variable on every value.
import * as Z from '../kinds/integers.ts';
import { demand } from '../wasm/terms.ts';

/** `dividend - unit * quotient` lies from `min` to `max`. */
interface Division {
  readonly dividend: Z.Integer;
  readonly unit: bigint;
  readonly min: bigint;
  readonly max: bigint;
  formula?: Formula;
}

const divisions = new Map<string, Division>();

export const forgetDivisions = (): void => divisions.clear();
export const variablesOf = (a: Z.Integer): string[] => [...a.polynomial.keys()].filter(Boolean);
export const constantOf = (a: Z.Integer): bigint => a.polynomial.get('') ?? 0n;
export const areEqual = (a: Z.Integer, b: Z.Integer): boolean => Z.difference(a, b).polynomial.size === 0;

function remember(quotient: Z.Integer, division: Division): Z.Integer {
  const [name] = variablesOf(quotient);
  const isVariable = quotient.polynomial.size === 1 && quotient.polynomial.get(name) === 1n;
  if (isVariable && !divisions.has(name)) divisions.set(name, division);
  return quotient;
}

/** `a / 2^bits`, rounded down. */
export function floor(a: Z.Integer, bits: number): Z.Integer {
  const unit = 1n << BigInt(bits);
  const aligned = Z.difference(a, Z.exactly(constantOf(a) & (unit - 1n)));
  if (Z.isMultiple(aligned, unit)) return Z.quotient(aligned, bits);
  return remember(Z.quotient(a, bits), { dividend: a, unit, min: 0n, max: unit - 1n });
}

/** `a / 2^bits`, rounded to the nearest. A tie may go either way. */
export function nearest(a: Z.Integer, bits: number): Z.Integer {
  const [shift, half] = [BigInt(bits), 1n << BigInt(bits - 1)];
  const quotient = Z.between((a.min + half - 1n) >> shift, (a.max + half) >> shift);
  return remember(quotient, { dividend: a, unit: 2n * half, min: -half, max: half });
}

/** `a` modulo 2^bits, from 0 up, or from -2^(bits - 1) up if it is `signed`. */
export function wrap(a: Z.Integer, bits: number, signed = false): Z.Integer {
  const unit = 1n << BigInt(bits);
  const min = signed ? -unit / 2n : 0n;
  if (Z.isWithin(a, min, min + unit - 1n)) return a;
  const multiple = Z.times(floor(Z.difference(a, Z.exactly(min)), bits), unit);
  return Z.knownWithin(Z.difference(a, multiple), min, min + unit - 1n);
}

/** Narrows `total` if it is made of a constant, the one quotient in `part`, and that quotient's dividend. */
export function narrowed(total: Z.Integer, part: Z.Integer): Z.Integer {
  const [name] = part.polynomial.size <= 2 ? variablesOf(part) : [];
  const division = divisions.get(name);
  if (!division || total.polynomial.size > division.dividend.polynomial.size + 2) return total;
  const { dividend, unit, min, max } = division;
  const [monomial] = variablesOf(dividend);
  const [d, t, q] = [dividend.polynomial.get(monomial), total.polynomial.get(monomial), total.polynomial.get(name)];
  if (!d || !q) return total;
  const quotient = { polynomial: new Map([[name, 1n]]), min: 0n, max: 0n };
  const remainder = { ...Z.difference(dividend, Z.times(quotient, unit)), min, max };
  // These factors are a guess. The bound is used only if the polynomials then differ by a constant.
  const sign = d < 0n ? -1n : 1n;
  const scale = sign * d * unit;
  const guess = Z.sum(Z.times(dividend, sign * ((t ?? 0n) * unit + q * d)), Z.times(remainder, -sign * q * d));
  const rest = Z.difference(Z.times(total, scale), guess);
  if (variablesOf(rest).length > 0) return total;
  // Division rounds towards zero, which keeps every whole number of the range.
  return Z.knownWithin(total, (guess.min + rest.min) / scale, (guess.max + rest.min) / scale);
}

/** A number that depends on one input. Formulas with the same `text` are the same function. */
export interface Formula {
  readonly input: string | undefined;
  readonly text: string;
  at(value: bigint): bigint;
}

/** Reads a sum of multiples of one input, and of quotients of such sums, as a function of that input. */
export function formulaOf(polynomial: Z.Polynomial): Formula {
  const terms = [...polynomial].map(([name, factor]) => ({ factor, ...formulaOfVariable(name) }));
  const inputs = new Set(terms.flatMap(({ input }) => input ?? []));
  demand(inputs.size <= 1, 'a number depends on more than one input');
  return {
    input: [...inputs][0],
    text: terms.map(({ factor, text }) => `${factor}*${text}`).join('+'),
    at: (value) => terms.reduce((total, { factor, at }) => total + factor * at(value), 0n),
  };
}

export function formulaOfVariable(name: string): Formula {
  if (!name) return { input: undefined, text: '1', at: () => 1n };
  const division = divisions.get(name);
  if (!division) return { input: name, text: 'x', at: (value) => value };
  division.formula ??= formulaOfQuotient(division);
  return division.formula;
}

function formulaOfQuotient({ dividend, unit, min }: Division): Formula {
  demand(min === 0n, 'a tie may round either way');
  const { input, text, at } = formulaOf(dividend.polynomial);
  const shift = BigInt(unit.toString(2).length - 1);
  // One quotient occurs many times in a formula, so it keeps its last result.
  let last: { value: bigint; result: bigint } | undefined;
  const quotientAt = (value: bigint) => {
    if (last?.value !== value) last = { value, result: at(value) >> shift };
    return last.result;
  };
  return { input, text: `(${text}>>${shift})`, at: quotientAt };
}
