// Follows whole elements through a formula. A call of the field is replaced by its contract, which leaves unknown limbs
// of a known value and weight. What a kernel then does to limbs in line must treat them all alike.
import { type Choice, choicesOf } from '../../kinds/choices.ts';
import { between, exactly, type Integer, product, sum, times } from '../../kinds/integers.ts';
import type { Memory } from '../../wasm/memory.ts';
import { demand, input, isConstant, type Term } from '../../wasm/terms.ts';
import { ELEMENT_BYTES, type Limbs, MAX_WEIGHT, P } from '../field/limbs.ts';
import { moduloP } from './specification.ts';

/** A polynomial that equals an element modulo p. It may differ with the choice of the secret bits. */
export type Value = (choice: Choice) => Integer;

interface Element {
  readonly weight: number;
  readonly value: Value;
}

export const anyValues = (count: number): Integer[] => Array.from({ length: count }, () => between(0n, P - 1n));

/** Polynomials with the same key are equal modulo p. */
export function keyOf(...values: readonly Integer[]): string {
  const monomials = ({ polynomial }: Integer) =>
    [...polynomial].flatMap(([monomial, factor]) =>
      factor % P ? [`${monomial}:${moduloP(factor).toString(16)}`] : [],
    );
  return values.map((value) => monomials(value).sort().join('+')).join();
}

export function constantOf({ polynomial }: Integer): bigint | undefined {
  return polynomial.size === Number(polynomial.has('')) ? moduloP(polynomial.get('') ?? 0n) : undefined;
}

export function forget(memory: Memory, address: number, bytes: number): void {
  memory.store(address, input(8 * bytes, 'leftovers'));
}

export class Elements {
  readonly field: Limbs;
  /** The choice of no bits. */
  readonly always: Choice = choicesOf([])[0];
  /** Together these cover every input. */
  choices: readonly Choice[] = [this.always];
  multiply: (a: Integer, b: Integer) => Integer = product;
  private readonly limbs = new Map<Term, { element: Element; index: number }>();

  constructor(field: Limbs) {
    this.field = field;
  }

  /** Computes a value at once, for each of the present choices. */
  forEachChoice(compute: Value): Value {
    const values = new Map(this.choices.map((choice) => [choice, compute(choice)]));
    return (choice) => {
      const value = values.get(choice) ?? values.get(this.always);
      demand(value, 'an element is left over from an earlier step');
      return value;
    };
  }

  /** Stores any limbs of that value and weight, and any padding. */
  write(memory: Memory, address: number, value: Value, weight = 1): void {
    const element = { value, weight };
    forget(memory, address, ELEMENT_BYTES);
    for (const [index, limb] of memory.inputs(address, this.field.count, 64, 'limb').entries())
      this.limbs.set(limb, { element, index });
  }

  /** Stores neighbouring elements. */
  writeAll(memory: Memory, address: number, values: readonly Integer[], weights: readonly number[]): void {
    for (const [place, value] of values.entries())
      this.write(memory, address + place * ELEMENT_BYTES, () => value, weights[place]);
  }

  /** The elements, each with its sign, whose limbs at `index` add up to `term`. */
  private partsOf(term: Term, index: number, sign: number): [Element, number][] {
    const [a, b] = term.operands;
    if (term.operation === 'add' || term.operation === 'sub')
      return [...this.partsOf(a, index, sign), ...this.partsOf(b, index, term.operation === 'add' ? sign : -sign)];
    if (isConstant(term) && term.value === 0n) return [];
    const limb = this.limbs.get(term);
    demand(limb?.index === index, 'a limb is not a sum of limbs of known elements');
    return [[limb.element, sign]];
  }

  /** No limb overflows at these weights, so the words are the exact sums. */
  read(memory: Memory, address: number, choice: Choice): { value: Integer; weight: number } {
    const [first, ...others] = memory.words(address, this.field.count, 64).map((limb, index) => {
      const factors = new Map<Element, number>();
      for (const [element, sign] of this.partsOf(choice(limb), index, 1))
        factors.set(element, (factors.get(element) ?? 0) + sign);
      return factors;
    });
    const parts = [...first];
    for (const other of others) {
      const isAlike = other.size === first.size && parts.every(([element, factor]) => other.get(element) === factor);
      demand(isAlike, 'the limbs of an element are not treated alike');
    }
    const weight = parts.reduce((total, [element, factor]) => total + Math.abs(factor) * element.weight, 0);
    demand(weight <= MAX_WEIGHT, 'a sum is too heavy');
    return {
      value: sum(exactly(0), ...parts.map(([element, factor]) => times(element.value(choice), factor))),
      weight,
    };
  }

  /** The values of neighbouring elements, which may weigh no more than `weights`. */
  readAll(memory: Memory, address: number, weights: readonly number[], choice: Choice = this.always): Integer[] {
    return weights.map((most, place) => {
      const { value, weight } = this.read(memory, address + place * ELEMENT_BYTES, choice);
      demand(weight <= most, `an element weighs ${weight}, not ${most}`);
      return value;
    });
  }
}
