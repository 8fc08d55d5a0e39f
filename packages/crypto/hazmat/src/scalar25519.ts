import { isZero, SaltworksError, type Secret, type SecretInput } from '@saltworks/core';
import { fillRandom, invalidArgument, refuseIgnored, secretArgument } from '@saltworks/core/internal';
import { createSecret } from '@saltworks/memory/internal';
import { add, invert, isCanonical, mulAdd, reduce, SCALAR_BYTES, subtract } from '@saltworks/primitives/scalar25519';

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

export function scalarArgument(value: unknown, name: string): Uint8Array {
  return secretArgument(value, name, SCALAR_BYTES);
}

function newScalar(write: (out: Uint8Array) => void): Secret<32> {
  return createSecret(SCALAR_BYTES, write);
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
  random() {
    if (arguments.length > 0) refuseIgnored(arguments, 0);
    return newScalar(draw);
  },
  add(x, y) {
    if (arguments.length > 2) refuseIgnored(arguments, 2);
    return newScalar((out) => add(out, scalarArgument(x, 'x'), scalarArgument(y, 'y')));
  },
  subtract(x, y) {
    if (arguments.length > 2) refuseIgnored(arguments, 2);
    return newScalar((out) => {
      const minuend = scalarArgument(x, 'x');
      subtract(out, out, scalarArgument(y, 'y'));
      add(out, minuend, out);
    });
  },
  multiply(x, y) {
    if (arguments.length > 2) refuseIgnored(arguments, 2);
    return newScalar((out) => mulAdd(out, scalarArgument(x, 'x'), scalarArgument(y, 'y')));
  },
  negate(scalar) {
    if (arguments.length > 1) refuseIgnored(arguments, 1);
    return newScalar((out) => subtract(out, out, scalarArgument(scalar, 'scalar')));
  },
  complement(scalar) {
    if (arguments.length > 1) refuseIgnored(arguments, 1);
    return newScalar((out) => {
      out[0] = 1;
      subtract(out, out, scalarArgument(scalar, 'scalar'));
    });
  },
  invert(scalar) {
    if (arguments.length > 1) refuseIgnored(arguments, 1);
    return newScalar((out) => {
      const bytes = scalarArgument(scalar, 'scalar');
      if (isZero(bytes)) throw invalidArgument('scalar', 'invertible', 'zero');
      invert(out, bytes);
    });
  },
  reduce(wide) {
    if (arguments.length > 1) refuseIgnored(arguments, 1);
    return newScalar((out) => reduce(out, secretArgument(wide, 'wide', 64)));
  },
};
