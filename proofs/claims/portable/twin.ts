// What the claims about portable twins share.
import type { Claim } from '../../claim.ts';
import { anyBits } from '../../javascript/bitwise.ts';
import { bundleOf } from '../../javascript/bundle.ts';
import { areEqual, floor, wrap } from '../../javascript/divisions.ts';
import { Script } from '../../javascript/interpreter.ts';
import { propertyOf, type Value } from '../../javascript/library.ts';
import { ELEMENTS, type Element, Memory, read, View, write } from '../../javascript/memory.ts';
import { integerOf, type Numeric, numberOf } from '../../javascript/numbers.ts';
import * as Z from '../../kinds/integers.ts';
import { demand } from '../../wasm/terms.ts';

export const BYTE: Element = ELEMENTS.Uint8Array;
export const SHORT: Element = ELEMENTS.Int16Array;
export const DOUBLE: Element = ELEMENTS.Float64Array;

export interface Twin {
  readonly script: Script;
  readonly memory: Memory;
  /** Calls one of the twin's functions, which may write only to the given pairs of an address and a size. */
  run(name: string, values: Numeric[], writes: [Numeric, number][]): void;
  /** Calls it with no check of its stores. */
  call(name: string, ...values: Numeric[]): void;
}

/** Calls the module's one export. If that is to be given its memory, `argumentOf` wraps 64 MiB, more than any scratch, for it. */
export function twinOf(text: string, argumentOf?: (bytes: View) => Value): Twin {
  const script = new Script(text);
  demand(script.exports.size === 1, 'a twin has more than one export');
  const given = argumentOf && new View(new Memory(1 << 26), BYTE);
  const functions = script.call([...script.exports.values()][0], given && argumentOf(given));
  const bytes = given ?? (propertyOf(functions, 'bytes') as View);
  const { memory } = bytes;
  // The driver's addresses are places in `bytes`, and the claims' are places in its buffer.
  demandView(bytes, new View(memory, BYTE));
  script.scratch = memory;
  const call: Twin['call'] = (name, ...values) => script.call(propertyOf(functions, name), ...values);
  const run: Twin['run'] = (name, values, writes) => memory.writingOnly(writes, () => call(name, ...values));
  return { script, memory, run, call };
}

/** Makes claims about the twin in the file at `path`. */
export const claimsAbout =
  (kernel: string, path: string, argumentOf?: (bytes: View) => Value) =>
  (says: string, prove: (twin: Twin) => void): Claim => ({
    kernel,
    property: 'exactness',
    says,
    scripts: () => ({ [path]: bundleOf(path) }),
    prove: (scripts: Record<string, string>) => prove(twinOf(scripts[path], argumentOf)),
  });

export const listOf = <Item>(length: number, make: (index: number) => Item): Item[] =>
  Array.from({ length }, (_, index) => make(index));

export const anyNumber = (min: number, max: number, scale = 0): Numeric =>
  numberOf(Z.between(BigInt(min), BigInt(max)), scale);

/** The number whose digits, of `bits` bits each, are `digits`. */
export const joined = (digits: readonly Numeric[], bits: number): Z.Integer =>
  Z.fromLimbs(
    digits.map((digit) => integerOf(digit)),
    (index) => bits * index,
  );

export const littleEndian = (memory: Memory, address: Numeric, length: number): Z.Integer =>
  joined(read(memory, BYTE, address, length), 8);

/** Fills `length` bytes with unknown bits, and returns them. */
export function anyBytes(memory: Memory, address: Numeric, length: number): Numeric[] {
  const bytes = listOf(length, () => anyBits(8));
  write(memory, BYTE, address, bytes);
  return bytes;
}

export function demandEqual(actual: readonly Numeric[], expected: readonly Numeric[], what: string): void {
  const isEqual = (value: Numeric, at: number) => areEqual(integerOf(value), integerOf(expected[at]));
  demand(actual.length === expected.length && actual.every(isEqual), `${what} may be wrong`);
}

export function demandView(actual: View, expected: View): void {
  const keys = ['memory', 'element', 'offset', 'length'] as const;
  demand(
    keys.every((key) => actual[key] === expected[key]),
    'a function gets the wrong array',
  );
}

export function demandCongruent(actual: Z.Integer, expected: Z.Integer, modulus: bigint, what: string): void {
  demand(Z.isMultiple(Z.difference(actual, expected), modulus), `${what} may have the wrong value`);
}

export function demandSize(value: Z.Integer, size: number, what: string): void {
  demand(Z.isWithin(value, BigInt(-size), BigInt(size)), `${what} may pass its bound`);
}

/** Divides the number that `limbs` stand for by 2 to the sum of their widths. The remainder comes as limbs. */
export function divideLimbs(
  limbs: readonly Z.Integer[],
  widthOf: (index: number) => number,
): { quotient: Z.Integer; remainder: Z.Integer[] } {
  let quotient = Z.exactly(0);
  const remainder = limbs.map((limb, index) => {
    const total = Z.sum(limb, quotient);
    quotient = floor(total, widthOf(index));
    return wrap(total, widthOf(index));
  });
  return { quotient, remainder };
}
