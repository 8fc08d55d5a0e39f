import type { Bytes, OwnedBytes, SecretInput } from '@saltworks/core';
import { booleanArgument, optionsArgument, refuseIgnored, secretArgument, weakKey } from '@saltworks/core/internal';
import {
  type Curve,
  decodePoint,
  encodePoint,
  hasSmallOrder,
  isEncodingOf,
  isInMainSubgroupVartime,
  multiply,
  multiplyBase,
  newPoint,
  Y,
} from '@saltworks/primitives/edwards25519';
import { pointFromHash, pointFromUniform } from '@saltworks/primitives/elligator2';
import { createGroup, type Encoding, type Group, mappedPoint, notAPoint, pointArgument, product } from './group.ts';

export interface ClampOptions {
  /** Clears the scalar's three low bits and sets bit 254, as for a key. True by default. Bit 255 never counts. */
  clamp?: boolean;
}

/** A valid point is canonical and has order L. `add` and `subtract` take any point of the curve. */
export interface Ed25519 extends Group {
  /** Maps 32 uniform bytes into the main subgroup, by Elligator 2. */
  fromUniform(uniform: SecretInput<32>): OwnedBytes<32>;
  /**
   * @throws `WEAK_KEY` if `point` has small order, `scalar` is zero or the product is the identity.
   * @throws `INVALID_ENCODING` if `point` is otherwise not valid.
   */
  multiply(scalar: SecretInput<32>, point: Bytes<32>, options?: ClampOptions): OwnedBytes<32>;
  /** @throws `WEAK_KEY` if `scalar` is zero or the product is the identity. */
  multiplyBase(scalar: SecretInput<32>, options?: ClampOptions): OwnedBytes<32>;
}

function decodeValid(curve: Curve, out: number, encoded: Uint8Array): number {
  const isCanonical = decodePoint(curve, out, encoded) & isEncodingOf(curve, encoded, out + Y);
  // The subgroup check's time follows the digits of L, not the point.
  return isCanonical & ~hasSmallOrder(curve, out) & Number(isInMainSubgroupVartime(curve, out));
}

const encoding: Encoding = { name: 'Ed25519', decode: decodePoint, encode: encodePoint, decodeValid, identity: 1 };

function clampOption(options: ClampOptions | undefined): boolean {
  const { clamp = true } = optionsArgument(options, ['clamp']);
  return booleanArgument(clamp, 'clamp');
}

/** Matches `crypto_core_ed25519_*` and `crypto_scalarmult_ed25519*`. */
export const ed25519: Ed25519 = /* @__PURE__ */ createGroup<Omit<Ed25519, keyof Group>>(
  encoding,
  pointFromHash,
  pointFromUniform,
  32,
  {
    fromUniform(uniform) {
      if (arguments.length > 1) refuseIgnored(arguments, 1);
      return mappedPoint(encoding, pointFromUniform, secretArgument(uniform, 'uniform', 32));
    },
    multiply(scalar, point, options) {
      if (arguments.length > 3) refuseIgnored(arguments, 3);
      return product(encoding, scalar, clampOption(options), (curve, bits) => {
        const factor = newPoint(curve);
        if (decodeValid(curve, factor, pointArgument(point, 'point'))) return multiply(curve, bits, factor);
        if (decodePoint(curve, factor, point) && hasSmallOrder(curve, factor)) throw weakKey('point');
        throw notAPoint('point', "Ed25519's main subgroup");
      });
    },
    multiplyBase(scalar, options) {
      if (arguments.length > 2) refuseIgnored(arguments, 2);
      return product(encoding, scalar, clampOption(options), multiplyBase);
    },
  },
);
