// The functions of edwards25519 that are made of the field's, for points and elements at any addresses.
import {
  AFFINE_BYTES,
  IDENTITY_ADDEND,
  POINT_BYTES,
  ROW_BYTES,
  ROW_ENTRIES,
  TWICE_D,
  WORK,
} from '../../../packages/foundation/primitives/src/curve25519/edwards25519/layout.ts';
import { exactly, type Integer, times } from '../../kinds/integers.ts';
import { Cases } from '../../wasm/cases.ts';
import type { Module } from '../../wasm/decode.ts';
import { type Call, type Pointer, paths, pointer, run } from '../../wasm/machine.ts';
import { Memory, type Range } from '../../wasm/memory.ts';
import { demand } from '../../wasm/terms.ts';
import { ELEMENT_BYTES, type Limbs, MAX_WEIGHT, P } from '../field/limbs.ts';
import { atFirstLoop, byContracts, fieldContracts } from './contracts.ts';
import { anyValues, Elements, keyOf } from './elements.ts';
import { added, addendOf, doubled, negated } from './specification.ts';

export const POINT_WEIGHTS: readonly number[] = [1, 1, 1, 1];
export const ADDEND_WEIGHTS: readonly number[] = [2, 2, 1, 1];
export const TWICE_D_WEIGHT = 2;
export const WORK_RANGE: Range = [WORK, WORK + 6 * ELEMENT_BYTES];
/** No scalar has more bits. */
export const MAX_DOUBLINGS = 256;

const rangeOf = ({ at, bytes }: Pointer): Range => [at, at + bytes];

/** Two arguments, and pointers over all else from `free` on but one constant, so that no other address is used. */
function pointersFor(module: Module, free: number, sizes: number[], [from, to]: Range): Pointer[] {
  return [
    pointer('the first argument', free, sizes[0]),
    pointer('the second argument', free + sizes[0], sizes[1]),
    pointer("the caller's memory", free, from - free),
    pointer("the caller's memory", to, module.memoryBytes - to),
  ];
}

function prepare(module: Module, field: Limbs, ...sizes: number[]): [Elements, Call, ...Pointer[]] {
  const elements = new Elements(field);
  const pointers = pointersFor(module, WORK_RANGE[1], sizes, [TWICE_D, TWICE_D + ELEMENT_BYTES]);
  const inPlaceOf = byContracts(module, fieldContracts(module, elements, pointers));
  return [elements, { memory: new Memory(module.memoryBytes), pointers, inPlaceOf }, ...pointers];
}

export function proveToAddend(module: Module, field: Limbs, callee: string | number): void {
  const [elements, call, point, other] = prepare(module, field, POINT_BYTES, POINT_BYTES);
  const [d, ...values] = anyValues(5);
  elements.writeAll(call.memory, point.at, values, POINT_WEIGHTS);
  elements.write(call.memory, TWICE_D, () => times(d, 2), TWICE_D_WEIGHT);
  for (const out of [other, point]) {
    const { memory } = run(module, callee, [out.term, point.term], call);
    memory.unchangedSince(call.memory, [WORK_RANGE, rangeOf(out)]);
    const result = elements.readAll(memory, out.at, ADDEND_WEIGHTS);
    demand(keyOf(...result) === keyOf(...addendOf(values, d)), 'toAddend gives a wrong addend');
  }
}

export function proveAccumulate(module: Module, field: Limbs, callee: string | number, isAffine = false): void {
  const [elements, call, point, addend] = prepare(module, field, POINT_BYTES, isAffine ? AFFINE_BYTES : POINT_BYTES);
  const [[d], first, second] = [1, 4, 4].map(anyValues);
  if (isAffine) second[2] = exactly(1);
  elements.writeAll(call.memory, point.at, first, POINT_WEIGHTS);
  elements.writeAll(call.memory, addend.at, addendOf(second, d).slice(0, isAffine ? 3 : 4), ADDEND_WEIGHTS);
  for (const negative of [0, 1]) {
    const { memory } = run(module, callee, [point.term, addend.term, negative], call);
    memory.unchangedSince(call.memory, [WORK_RANGE, rangeOf(point)]);
    const expected = added(first, negative ? negated(second) : second, d);
    demand(keyOf(...elements.readAll(memory, point.at, POINT_WEIGHTS)) === keyOf(...expected), 'a sum is wrong');
  }
}

export function proveDouble(module: Module, field: Limbs): void {
  const [elements, call, point] = prepare(module, field, POINT_BYTES, 0);
  // Entry n names the X, Y and Z that n doublings give. New names keep the polynomials small.
  const multiples: Integer[][] = [];
  const start = anyValues(4);
  elements.writeAll(call.memory, point.at, start, POINT_WEIGHTS);
  const atLoop = atFirstLoop((memory) => {
    const expected = multiples.length > 0 ? doubled(multiples[multiples.length - 1]) : start;
    const held = elements.readAll(memory, point.at, POINT_WEIGHTS.slice(0, 3));
    demand(keyOf(...held) === keyOf(...expected.slice(0, 3)), 'a doubling is wrong');
    multiples.push(anyValues(3));
    elements.writeAll(memory, point.at, multiples[multiples.length - 1], POINT_WEIGHTS);
  });
  const [cases, count] = Cases.of(Array.from({ length: MAX_DOUBLINGS }, (_, index) => [index + 1]));
  for (const path of paths(module, 'double', [point.term, count], { ...call, cases, atLoop })) {
    path.memory.unchangedSince(call.memory, [WORK_RANGE, rangeOf(point)]);
    const result = keyOf(...elements.readAll(path.memory, point.at, POINT_WEIGHTS));
    for (const turns of path.cases.valuesOf(count))
      demand(turns <= multiples.length && result === keyOf(...doubled(multiples[turns - 1])), 'a doubling is wrong');
  }
}

export function provePowerForRoot(module: Module, field: Limbs): void {
  const [elements, call, base, other] = prepare(module, field, ELEMENT_BYTES, ELEMENT_BYTES);
  const [value] = anyValues(1);
  // Each product gets a new name, and its exponent is kept here.
  const exponents = new Map([exactly(1), value].map((power, exponent) => [keyOf(power), BigInt(exponent)]));
  elements.multiply = (left, right) => {
    const [a, b] = [left, right].map((factor) => exponents.get(keyOf(factor)));
    demand(a !== undefined && b !== undefined, 'a factor is no power of the input');
    const [power] = anyValues(1);
    exponents.set(keyOf(power), a + b);
    return power;
  };
  elements.write(call.memory, base.at, () => value, MAX_WEIGHT);
  for (const out of [other, base]) {
    const { memory } = run(module, 'powerForRoot', [out.term, base.term], call);
    memory.unchangedSince(call.memory, [WORK_RANGE, rangeOf(out)]);
    demand(exponents.get(keyOf(...elements.readAll(memory, out.at, [1]))) === (P - 5n) / 8n, 'the power is wrong');
  }
}

export function proveLookUp(module: Module, field: Limbs): void {
  // The driver stores no zeros, for the identity or anything else.
  demand(module.data.length === 0, 'a new instance is not all zeros');
  const { always } = new Elements(field);
  const memory = new Memory(module.memoryBytes);
  for (const length of [AFFINE_BYTES, POINT_BYTES]) {
    // It has no work area, so its arguments may lie there too.
    const pointers = pointersFor(module, 0, [length, ROW_BYTES], [IDENTITY_ADDEND, IDENTITY_ADDEND + POINT_BYTES]);
    const [out, row] = pointers;
    const entries = Array.from({ length: ROW_ENTRIES }, (_, index) => row.at + index * POINT_BYTES);
    entries.unshift(IDENTITY_ADDEND);
    for (const entry of entries) memory.inputs(entry, POINT_BYTES / 8, 64, 'entry');
    for (const [multiple, entry] of entries.entries()) {
      const after = run(module, 'lookUp', [out.term, row.term, multiple, length], { memory, pointers }).memory;
      after.unchangedSince(memory, [rangeOf(out)]);
      for (let at = 0; at < length; at += ELEMENT_BYTES) {
        const limbs = always(after.load(out.at + at, 8 * field.count));
        demand(limbs === memory.load(entry + at, 8 * field.count), `lookUp gives a wrong entry for ${multiple}`);
      }
    }
  }
}
