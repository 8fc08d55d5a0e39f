// tweetnacl's form of an element modulo p = 2^255 - 19: sixteen signed limbs of 16 bits, in doubles. Callers hold the
// limbs, so single operations are done on them: a trip to the kernel would cost more than the operation.
import { KEY_BYTES } from '../sizes.ts';
import type { Input, Output } from './ranges.ts';

const LIMBS = 16;
const RADIX = 0x10000;
/** 2^256 modulo p. */
const WRAP = 38;

/** The element being carried. It is all zeros between calls. */
const work = /* @__PURE__ */ new Float64Array(LIMBS);

export function gf(limbs?: Input): Float64Array {
  const element = new Float64Array(LIMBS);
  if (limbs) for (let index = 0; index < limbs.length; index++) element[index] = limbs[index];
  return element;
}

/** The curve's constant, -121665 / 121666. */
export const D: Float64Array = /* @__PURE__ */ gf([
  30883, 4953, 19914, 30187, 55467, 16705, 2637, 112, 59544, 30585, 16505, 36039, 65139, 11119, 27886, 20995,
]);

export function set25519(out: Output, a: Input): void {
  for (let index = 0; index < LIMBS; index++) out[index] = a[index] | 0;
}

export function A(out: Output, a: Input, b: Input): void {
  for (let index = 0; index < LIMBS; index++) out[index] = a[index] + b[index];
}

export function Z(out: Output, a: Input, b: Input): void {
  for (let index = 0; index < LIMBS; index++) out[index] = a[index] - b[index];
}

/** Brings each limb of `work` below the radix, then adds what overflowed 2^256 to the lowest. */
function carryWork(): void {
  let carry = 0;
  for (let index = 0; index < LIMBS; index++) {
    const sum = work[index] + carry;
    carry = Math.floor(sum / RADIX);
    work[index] = sum - carry * RADIX;
  }
  work[0] += WRAP * carry;
}

/** Exact for limbs up to 2^21 in magnitude: a column is at most 571 products, which stays below 2^52. */
export function M(out: Output, a: Input, b: Input): void {
  try {
    for (let column = 0; column < LIMBS; column++) {
      let low = 0;
      let high = 0;
      for (let index = 0; index <= column; index++) low += a[index] * b[column - index];
      for (let index = column + 1; index < LIMBS; index++) high += a[index] * b[LIMBS + column - index];
      work[column] = low + WRAP * high;
    }
    carryWork();
    carryWork();
    for (let index = 0; index < LIMBS; index++) out[index] = work[index];
  } finally {
    work.fill(0);
  }
}

export function S(out: Output, a: Input): void {
  M(out, a, a);
}

/** Writes the one encoding below p. */
export function pack25519(out: Output, a: Input): void {
  try {
    for (let index = 0; index < LIMBS; index++) work[index] = a[index];
    for (let pass = 0; pass < 3; pass++) carryWork();
    // The value v is now below 2^256. Folding its top bit brings it below 2p, and then v >= p if v + 19 has bit 255.
    work[0] += 19 * (work[LIMBS - 1] >> 15);
    work[LIMBS - 1] &= 0x7fff;
    let carry = 19;
    for (let index = 0; index < LIMBS - 1; index++) carry = (work[index] + carry) >> 16;
    work[0] += 19 * ((work[LIMBS - 1] + carry) >> 15);
    carryWork();
    work[LIMBS - 1] &= 0x7fff;
    for (let index = 0; index < KEY_BYTES; index++) out[index] = (work[index >> 1] >> (8 * (index & 1))) & 0xff;
  } finally {
    work.fill(0);
  }
}

/** Reads the first 255 bits of `encoded`. */
export function unpack25519(out: Output, encoded: Input): void {
  for (let index = 0; index < LIMBS; index++) out[index] = encoded[2 * index] + 256 * encoded[2 * index + 1];
  out[LIMBS - 1] &= 0x7fff;
}
