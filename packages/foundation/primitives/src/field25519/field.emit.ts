// The field as Wasm functions. A kernel holds only those that it calls.
import { defineFunction, type I32, type I64, i32, i64, local, repeat } from '@saltworks/wasm-builder';
import type { Field } from './field.ts';
import { WASM_LIMBS as LIMBS, wasmLimbStart as start } from './limbs.ts';

const TOP = LIMBS - 1;
const RADIX_BITS = start(1);
/** What column 9 is worth in column 0: 2^261 modulo p. */
const WRAP = 19 << 6;

const indices = Array.from({ length: LIMBS }, (_, index) => index);
const width = (index: number) => start(index + 1) - start(index);
const half = (index: number) => 2 ** (width(index) - 1);
const lowBits = (value: I64, bits: number) => i64.and(value, 2 ** bits - 1);
const load = (element: I32) => indices.map((index) => local(i64.load32S(element, 4 * index)));
const store = (element: I32, index: number, limb: I64) => i64.store32(element, limb, 4 * index);

/**
 * Carries nine columns into a reduced element. Half a limb is added before each split and taken off after, which
 * centres the limb on zero. The top carry is below 2^40, so 19 times it moves limb 1 by under 2^16, within the 1%.
 */
function storeReduced(out: I32, column: (index: number) => I64): void {
  const carry = local(i64.const(0));
  const split = (index: number, sum: I64) => {
    const biased = local(sum);
    carry.set(i64.shrS(biased, width(index)));
    return lowBits(biased, width(index));
  };
  const storeCentred = (index: number, limb: I64) => store(out, index, i64.sub(limb, half(index)));
  const unfinished: I64[] = [];
  for (const index of indices) {
    const limb = split(index, i64.add(column(index), half(index), carry));
    if (index < 2) unfinished.push(limb);
    else storeCentred(index, limb);
  }
  storeCentred(0, split(0, i64.add(unfinished[0], i64.mul(carry, 19))));
  storeCentred(1, i64.add(unfinished[1], carry));
}

/**
 * Reduces a product, given what each pair of limbs i <= j adds to column i + j.
 *
 * The top limb is short, so a column has at most 8 full products: 8 * 12 * (1.01 * 2^28)^2 < 12.3 * 2^59. Columns 9 to
 * 15 are cut to 29 bits before they wrap. Column 16, below 2^48, wraps whole and adds under 2^59. All fit in 2^63.
 */
function storeProduct(out: I32, pair: (i: number, j: number) => I64): void {
  const column = (k: number) =>
    i64.add(...indices.filter((i) => 2 * i <= k && k - i <= TOP).map((i) => pair(i, k - i)));
  const carry = local(i64.const(0));
  storeReduced(out, (index) => {
    if (index === TOP) return column(index);
    const high = local(i64.add(column(index + LIMBS), carry));
    carry.set(i64.shrS(high, RADIX_BITS));
    return i64.add(column(index), i64.mul(index === TOP - 1 ? high : lowBits(high, RADIX_BITS), WRAP));
  });
}

const mul = defineFunction((out, left, right) => {
  const [a, b] = [load(left), load(right)];
  storeProduct(out, (i, j) => (i === j ? i64.mul(a[i], b[i]) : i64.add(i64.mul(a[i], b[j]), i64.mul(a[j], b[i]))));
});

const square = defineFunction((out, element) => {
  const a = load(element);
  const doubled = a.map((limb) => local(i64.add(limb, limb)));
  storeProduct(out, (i, j) => i64.mul(i === j ? a[i] : doubled[i], a[j]));
});

const mulSmall = defineFunction((out, element, factor) => {
  const a = load(element);
  storeReduced(out, (index) => i64.mul(a[index], i64.extendU(factor)));
});

function limbwise(operation: (a: I32, b: I32) => I32) {
  return defineFunction((out, a, b) => {
    for (const index of indices) i32.store(out, operation(i32.load(a, 4 * index), i32.load(b, 4 * index)), 4 * index);
  });
}

const setSmall = defineFunction((out, value) => {
  for (const index of indices) i32.store(out, index ? 0 : value, 4 * index);
});

/** Gives `out` the limbs of `other` if `bit` is 1, and the reverse too if `both`. */
function conditional(both: boolean) {
  return defineFunction((out, other, bit) => {
    const mask = local(i32.sub(0, bit));
    for (const index of indices) {
      const [a, b] = [out, other].map((element) => local(i32.load(element, 4 * index)));
      const difference = local(i32.and(i32.xor(a, b), mask));
      i32.store(out, i32.xor(a, difference), 4 * index);
      if (both) i32.store(other, i32.xor(b, difference), 4 * index);
    }
  });
}

const fromBytes = defineFunction((out, encoded) => {
  for (const index of indices) {
    const offset = Math.min(start(index) >> 3, 24);
    store(out, index, lowBits(i64.shrU(i64.load(encoded, offset), start(index) - 8 * offset), width(index)));
  }
  mulSmall(out, out, 1);
});

/** A reduced value lies between -p and p. If it is negative, adding p is taking off 19 and dropping the borrow. */
const toBytes = defineFunction((encoded, element) => {
  mulSmall(element, element, 1);
  const limbs = load(element);
  const carry = local(i64.const(0));
  for (const index of indices) carry.set(i64.shrS(i64.add(limbs[index], carry), width(index)));
  carry.set(i64.mul(carry, 19));
  for (const index of indices) {
    const sum = local(i64.add(limbs[index], carry));
    carry.set(i64.shrS(sum, width(index)));
    limbs[index].set(lowBits(sum, width(index)));
  }
  for (let bit = 0; bit < 256; bit += 64) {
    const parts = indices
      .filter((i) => start(i + 1) > bit && start(i) < bit + 64)
      .map((i) => (start(i) < bit ? i64.shrU(limbs[i], bit - start(i)) : i64.shl(limbs[i], start(i) - bit)));
    i64.store(encoded, i64.or(...parts), bit / 8);
  }
});

export const wasmField: Field<I32> = {
  mul,
  square,
  mulSmall,
  add: limbwise(i32.add),
  sub: limbwise(i32.sub),
  setSmall,
  swap: conditional(true),
  move: conditional(false),
  fromBytes,
  toBytes,
  repeat,
};
