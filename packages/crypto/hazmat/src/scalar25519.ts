import { SaltworksError, type Secret, type SecretInput } from '@saltworks/core';
import { fillRandom, invalidArgument, secretArgument } from '@saltworks/core/internal';
import { createSecret } from '@saltworks/memory/internal';
import { isCanonical, mulAdd, ORDER, reduce, SCALAR_BYTES } from '@saltworks/primitives/scalar25519';

/** Arithmetic modulo L, the order of both groups, on little-endian bytes. Matches `crypto_core_ed25519_scalar_*`. */
export interface Scalar25519 {
  /** Uniform from 1 to L - 1. */
  random(): Secret<32>;
  /** As in libsodium, a sum of unreduced scalars wraps at 2^256 before it is reduced. */
  add(x: SecretInput<32>, y: SecretInput<32>): Secret<32>;
  /** Adds the negation of `y` to `x`, and may wrap in the same way. */
  subtract(x: SecretInput<32>, y: SecretInput<32>): Secret<32>;
  multiply(x: SecretInput<32>, y: SecretInput<32>): Secret<32>;
  negate(scalar: SecretInput<32>): Secret<32>;
  /** 1 - `scalar`. */
  complement(scalar: SecretInput<32>): Secret<32>;
  /**
   * 1 / `scalar`. As in libsodium, an unreduced multiple of L gives zero.
   *
   * @throws `INVALID_ARGUMENT` if `scalar` is all zeros.
   */
  invert(scalar: SecretInput<32>): Secret<32>;
  reduce(wide: SecretInput<64>): Secret<32>;
}

/** Half of all draws succeed, so only a broken source fails this often. */
const MAX_DRAWS = 256;
/** The top bit of L. */
const TOP_BIT = 252;

export function scalarArgument(value: unknown, name: string): Uint8Array {
  return secretArgument(value, name, SCALAR_BYTES);
}

export function isZero(scalar: Uint8Array): boolean {
  return scalar.reduce((anyBits, byte) => anyBits | byte) === 0;
}

function newScalar(write: (out: Uint8Array) => void): Secret<32> {
  return createSecret(SCALAR_BYTES, write);
}

function smallScalar(value: number): Uint8Array {
  return new Uint8Array(SCALAR_BYTES).fill(value, 0, 1);
}

function orderMinus(value: number): Uint8Array {
  return ORDER.slice().fill(ORDER[0] - value, 0, 1);
}

function subtractFromSmall(out: Uint8Array, value: number, scalar: Uint8Array): void {
  mulAdd(out, scalar, orderMinus(1), smallScalar(value));
}

function addWrapping(out: Uint8Array, x: Uint8Array, y: Uint8Array): void {
  for (let index = 0, sum = 0; index < SCALAR_BYTES; index++) {
    sum = (sum >> 8) + x[index] + y[index];
    out[index] = sum;
  }
  reduce(out, out);
}

/** Raises to the power L - 2. The branch is on that public exponent. */
function invert(out: Uint8Array, scalar: Uint8Array): void {
  if (isZero(scalar)) throw invalidArgument('scalar', 'invertible', 'zero');
  const exponent = orderMinus(2);
  const zero = smallScalar(0);
  out.set(scalar);
  for (let bit = TOP_BIT - 1; bit >= 0; bit--) {
    mulAdd(out, out, out, zero);
    if ((exponent[bit >> 3] >> (bit & 7)) & 1) mulAdd(out, out, scalar, zero);
  }
}

/** The time depends only on the candidates that are thrown away. */
function draw(out: Uint8Array): void {
  for (let attempt = 0; attempt < MAX_DRAWS; attempt++) {
    fillRandom(out)[31] &= 0x1f;
    if (isCanonical(out) && !isZero(out)) return;
  }
  throw new SaltworksError('NO_RANDOM_SOURCE', `the random source gave no usable scalar in ${MAX_DRAWS} draws`);
}

export const scalar25519: Scalar25519 = {
  random: () => newScalar(draw),
  add: (x, y) => newScalar((out) => addWrapping(out, scalarArgument(x, 'x'), scalarArgument(y, 'y'))),
  subtract: (x, y) =>
    newScalar((out) => {
      const minuend = scalarArgument(x, 'x');
      subtractFromSmall(out, 0, scalarArgument(y, 'y'));
      addWrapping(out, minuend, out);
    }),
  multiply: (x, y) => newScalar((out) => mulAdd(out, scalarArgument(x, 'x'), scalarArgument(y, 'y'), smallScalar(0))),
  negate: (scalar) => newScalar((out) => subtractFromSmall(out, 0, scalarArgument(scalar, 'scalar'))),
  complement: (scalar) => newScalar((out) => subtractFromSmall(out, 1, scalarArgument(scalar, 'scalar'))),
  invert: (scalar) => newScalar((out) => invert(out, scalarArgument(scalar, 'scalar'))),
  reduce: (wide) => newScalar((out) => reduce(out, secretArgument(wide, 'wide', 64))),
};
