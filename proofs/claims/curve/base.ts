// x25519's `multiplyBase`. Its additions are proved to be RFC 8032's, which are the group law. So each point and each
// addend is known by which multiple of the base point it is: a polynomial in the bits of the scalar.
import {
  BASE_ROWS,
  POINT_BYTES,
  TWICE_D,
} from '../../../packages/foundation/primitives/src/curve25519/edwards25519/layout.ts';
import { POINT, SCRATCH_BYTES } from '../../../packages/foundation/primitives/src/curve25519/x25519/layout.ts';
import { bitsBehind, type Choice, choicesOf } from '../../kinds/choices.ts';
import { between, difference, exactly, fromLimbs, type Integer, product, sum, times } from '../../kinds/integers.ts';
import type { Module } from '../../wasm/decode.ts';
import { run } from '../../wasm/machine.ts';
import { Memory } from '../../wasm/memory.ts';
import { constant, demand, isConstant, type Term } from '../../wasm/terms.ts';
import { ELEMENT_BYTES, type Limbs } from '../field/limbs.ts';
import { addressOf, byContracts, type Contract, fieldContracts } from './contracts.ts';
import {
  ADDEND_WEIGHTS,
  POINT_WEIGHTS,
  proveAccumulate,
  proveToAddend,
  TWICE_D_WEIGHT,
  WORK_RANGE,
} from './edwards.ts';
import { anyValues, constantOf, Elements, forget, keyOf } from './elements.ts';
import { addendOf, BASE, curveD, IDENTITY, type Point } from './specification.ts';
import { Conversions, storeScalar } from './x25519.ts';

/** Checks that the arguments lie apart from each other, from the work area and from 2d, as the contracts need. */
function pointsAt(terms: Term[]): number[] {
  const [a, b] = terms.map((term) => addressOf(term, POINT_BYTES));
  const isFree = (at: number) => at >= WORK_RANGE[1] && (at + POINT_BYTES <= TWICE_D || at >= TWICE_D + ELEMENT_BYTES);
  demand(isFree(a) && isFree(b) && Math.abs(a - b) >= POINT_BYTES, 'a point overlaps something');
  return [a, b];
}

class Multiples {
  /** The variable for each bit of a scalar. */
  readonly bits = new Map<Term, Integer>();
  /** The last sum, and its multiple. */
  last?: [Point, Integer];
  private readonly elements: Elements;
  private readonly d = curveD();
  private readonly points = new Map<string, Integer>();
  private readonly addends = new Map([[keyOf(...addendOf(IDENTITY, this.d)), exactly(0)]]);

  constructor(elements: Elements) {
    this.elements = elements;
  }

  private ofPoint(memory: Memory, address: number): Integer {
    const point = this.elements.readAll(memory, address, POINT_WEIGHTS);
    const Z = constantOf(point[2]);
    const start = [IDENTITY, BASE].findIndex((one) => Z && keyOf(...one.map((a) => times(a, Z))) === keyOf(...point));
    const multiple = start >= 0 ? exactly(start) : this.points.get(keyOf(...point));
    demand(multiple, 'a point is no known multiple of the base point');
    return multiple;
  }

  /** The polynomial that takes each value that `compute` gives for a choice of the bits behind `terms`. */
  private byCases(terms: Term[], compute: (choice: Choice) => Integer): Integer {
    const bits = bitsBehind(terms);
    const cases = choicesOf(bits).map((choice) => {
      const conditions = bits.map((bit) => {
        const variable = this.bits.get(bit);
        demand(variable, `a digit depends on ${bit.name}`);
        return choice(bit).value ? variable : difference(exactly(1), variable);
      });
      return conditions.reduce((all, condition) => product(all, condition), compute(choice));
    });
    return sum(...cases);
  }

  private write(memory: Memory, address: number, weights: readonly number[]): Point {
    const values = anyValues(4);
    forget(memory, WORK_RANGE[0], WORK_RANGE[1] - WORK_RANGE[0]);
    this.elements.writeAll(memory, address, values, weights);
    return values;
  }

  toAddend(parameters: Term[], memory: Memory): void {
    const [out, point] = pointsAt(parameters);
    const twiceD = this.elements.readAll(memory, TWICE_D, [TWICE_D_WEIGHT]);
    demand(keyOf(...twiceD) === keyOf(times(this.d, 2)), 'the constant 2d is wrong');
    const multiple = this.ofPoint(memory, point);
    this.addends.set(keyOf(...this.write(memory, out, ADDEND_WEIGHTS)), multiple);
  }

  accumulate(parameters: Term[], memory: Memory): void {
    const [point, addend] = pointsAt(parameters.slice(0, 2));
    const negative = parameters[2];
    const step = this.byCases([negative, memory.load(addend, 8)], (choice) => {
      const multiple = this.addends.get(keyOf(...this.elements.readAll(memory, addend, ADDEND_WEIGHTS, choice)));
      demand(multiple, 'an addend is no known multiple of the base point');
      demand(isConstant(choice(negative)) && choice(negative).value < 2n, 'a sign is not a bit');
      return times(multiple, choice(negative).value ? -1 : 1);
    });
    const multiple = sum(this.ofPoint(memory, point), step);
    this.last = [this.write(memory, point, POINT_WEIGHTS), multiple];
    this.points.set(keyOf(...this.last[0]), multiple);
  }
}

export function proveMultiplyBase(module: Module, field: Limbs): void {
  const elements = new Elements(field);
  const conversions = new Conversions(module, elements);
  const multiples = new Multiples(elements);
  const group: Contract[] = [
    {
      parameters: 2,
      prove: (callee) => proveToAddend(module, field, callee),
      apply: (parameters, memory) => multiples.toAddend(parameters, memory),
    },
    {
      parameters: 3,
      prove: (callee) => proveAccumulate(module, field, callee),
      apply: (parameters, memory) => multiples.accumulate(parameters, memory),
    },
  ];
  const inPlaceOf = byContracts(module, [...fieldContracts(module, elements), ...group, ...conversions.contracts]);

  function call(before: Memory): Memory {
    forget(before, 0, SCRATCH_BYTES);
    before.store(POINT, constant(256, 9));
    const scalar = storeScalar(before).map((bit) => {
      multiples.bits.set(bit, isConstant(bit) ? exactly(bit.value) : between(0n, 1n));
      return multiples.bits.get(bit) as Integer;
    });
    const { memory } = run(module, 'multiplyBase', [], { memory: before, inPlaceOf });
    demand(multiples.last, 'nothing is added');
    const [[, Y, Z], multiple] = multiples.last;
    const excess = difference(
      multiple,
      fromLimbs(scalar, (place) => place),
    );
    demand(excess.polynomial.size === 0, 'the digits do not add up to the scalar');
    // RFC 7748, section 4.1.
    const [numerator, denominator] = [sum(Z, Y), difference(Z, Y)].map((value) => () => value);
    conversions.demandQuotient(memory, numerator, denominator);
    return memory;
  }

  // The driver writes only the first byte of u = 9.
  demand(
    module.data.every(({ address }) => address >= SCRATCH_BYTES),
    'the scratch does not start as zeros',
  );
  // The first call builds the table. The second leaves all but the scratch as it was, and so stands for every later one.
  const fresh = new Memory(module.memoryBytes);
  fresh.keepData(module, [SCRATCH_BYTES, BASE_ROWS]);
  const built = call(fresh);
  call(built).unchangedSince(built, [[0, SCRATCH_BYTES]]);
}
