// The field's operations, limb by limb: for the heaviest inputs, at any addresses, and whichever elements are the same.
import { choicesOf } from '../../kinds/choices.ts';
import { between, difference, type Integer, isMultiple, product, sum } from '../../kinds/integers.ts';
import { wordsAsIntegers } from '../../kinds/words.ts';
import type { Module } from '../../wasm/decode.ts';
import { pointer, run } from '../../wasm/machine.ts';
import { Memory } from '../../wasm/memory.ts';
import { constant, demand, input, type Term } from '../../wasm/terms.ts';
import { anyLimbs, ELEMENT_BYTES, hasWeight, type Limbs, MAX_WEIGHT, numberOf, P } from '../field/limbs.ts';

/** An operation whose parameters are an output, its inputs and perhaps a small number. Its result is reduced. */
export interface Reducing {
  /** Each row is a heaviest choice of the inputs' weights. */
  readonly weights: readonly (readonly number[])[];
  readonly small?: readonly [min: bigint, max: bigint];
  /** The result is the product of these, of the inputs and then the small number. */
  readonly factors: readonly number[];
}

const SMALL = 2n ** 17n;

export const REDUCING: Record<string, Reducing> = {
  mul: { weights: [1, 2, 3, 4, 6, 12].map((weight) => [weight, Math.floor(MAX_WEIGHT / weight)]), factors: [0, 1] },
  square: { weights: [[Math.floor(Math.sqrt(MAX_WEIGHT))]], factors: [0, 0] },
  mulSmall: { weights: [[MAX_WEIGHT]], small: [-SMALL, SMALL], factors: [0, 1] },
  reduce: { weights: [[MAX_WEIGHT]], factors: [0] },
  setSmall: { weights: [[]], small: [0n, SMALL], factors: [0] },
};

/** Every way in which some of `count` pointers can be equal. Equal pointers have the same number. */
export function aliasings(count: number): number[][] {
  if (count === 0) return [[]];
  return aliasings(count - 1).flatMap((slots) =>
    Array.from({ length: new Set(slots).size + 1 }, (_, slot) => [...slots, slot]),
  );
}

interface Trial {
  /** Which element each pointer names. */
  readonly slots: readonly number[];
  /** The weight of each pointer's element. One that has none holds anything. */
  readonly weights: readonly (number | undefined)[];
  /** How many of the pointers, from the first, are written. */
  readonly outputs: number;
  readonly last: readonly [Term, Integer?][];
}

/** Gives each pointer's limbs before and after a call. The elements fill the memory, so any fixed address is refused. */
function limbsAround(module: Module, field: Limbs, callee: string | number, trial: Trial): Integer[][][] {
  const { slots, weights, outputs, last } = trial;
  const pointers = [...new Set(slots)].map((slot) => pointer('an element', slot * ELEMENT_BYTES, ELEMENT_BYTES));
  const memory = new Memory(pointers.length * ELEMENT_BYTES);
  const assumed = new Map(last.flatMap(([term, value]) => (value ? [[term, value] as const] : [])));
  for (const [slot, { at }] of pointers.entries()) {
    const limbs = memory.inputs(at, field.count, 64, 'limb');
    const weight = Math.min(...slots.map((other, place) => (other === slot && weights[place]) || Infinity));
    if (weight < Infinity) for (const [i, limb] of anyLimbs(field, weight).entries()) assumed.set(limbs[i], limb);
  }
  const parameters = [...slots.map((slot) => pointers[slot].term), ...last.map(([term]) => term)];
  const after = run(module, callee, parameters, { memory, pointers }).memory;
  const written = slots.slice(0, outputs).map((slot) => [slot * ELEMENT_BYTES, (slot + 1) * ELEMENT_BYTES] as const);
  after.unchangedSince(memory, written);
  const { signed } = wordsAsIntegers(assumed);
  // Only a selection, whose bit is a constant here, has XORs to cancel.
  const [simplified] = last.some(([, value]) => !value) ? choicesOf([]) : [(term: Term) => term];
  return [memory, after].map((state) =>
    slots.map((slot) => state.words(slot * ELEMENT_BYTES, field.count, 64).map((limb) => signed(simplified(limb)))),
  );
}

export function proveReducing(module: Module, field: Limbs, callee: string | number, name: string): void {
  const { weights, small, factors } = REDUCING[name];
  for (const slots of aliasings(1 + weights[0].length)) {
    for (const row of weights) {
      const number = small ? [between(...small)] : [];
      const last = number.map((value): [Term, Integer] => [input(32, 'a small number'), value]);
      const trial = { slots, weights: [undefined, ...row], outputs: 1, last };
      const [[, ...inputs], [result]] = limbsAround(module, field, callee, trial);
      const values = [...inputs.map((limbs) => numberOf(field, limbs)), ...number];
      const expected = factors.map((factor) => values[factor]).reduce(product);
      demand(isMultiple(difference(numberOf(field, result), expected), P), `${name} may give a wrong value`);
      demand(hasWeight(field, result, 1), `${name} may give a limb that is not reduced`);
    }
  }
}

/** An operation that treats each limb alone. Its outputs come first, and the last two pointers are `a` and `b`. */
interface Limbwise {
  readonly pointers: number;
  readonly takesBit?: boolean;
  results(a: Integer, b: Integer, bit: number): Integer[];
}

export const LIMBWISE: Record<string, Limbwise> = {
  add: { pointers: 3, results: (a, b) => [sum(a, b)] },
  sub: { pointers: 3, results: (a, b) => [difference(a, b)] },
  addSub: { pointers: 4, results: (a, b) => [sum(a, b), difference(a, b)] },
  swap: { pointers: 2, takesBit: true, results: (a, b, bit) => (bit ? [b, a] : [a, b]) },
  move: { pointers: 2, takesBit: true, results: (a, b, bit) => [bit ? b : a] },
};

/** Each limb is exact, so weights add up or move with the values. */
export function proveLimbwise(module: Module, field: Limbs, name: string): void {
  const { pointers, takesBit, results } = LIMBWISE[name];
  const [any] = anyLimbs(field, 1);
  const outputs = results(any, any, 0).length;
  for (const slots of aliasings(pointers).filter(([first, second]) => name !== 'addSub' || first !== second)) {
    for (const bit of takesBit ? [0, 1] : [0]) {
      const weights = slots.map((_, place) => (takesBit || place < pointers - 2 ? undefined : MAX_WEIGHT));
      const last: [Term][] = takesBit ? [[constant(32, bit)]] : [];
      const [before, after] = limbsAround(module, field, name, { slots, weights, outputs, last });
      const [a, b] = before.slice(-2);
      for (let limb = 0; limb < field.count; limb++) {
        for (const [place, expected] of results(a[limb], b[limb], bit).entries())
          demand(difference(after[place][limb], expected).polynomial.size === 0, `${name} may give a wrong limb`);
      }
    }
  }
}
