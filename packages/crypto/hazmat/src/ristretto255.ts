import type { Bytes, OwnedBytes, SecretInput } from '@saltworks/core';
import { refuseIgnored } from '@saltworks/core/internal';
import { multiply, multiplyBase, newPoint } from '@saltworks/primitives/edwards25519';
import { decodeRistretto, encodeRistretto, ristrettoFromHash } from '@saltworks/primitives/ristretto255';
import { createGroup, type Encoding, type Group, notAPoint, pointArgument, product } from './group.ts';

/** Every element has one encoding, and the identity, all zeros, is valid. Bit 255 of a multiplier never counts. */
export interface Ristretto255 extends Group {
  /** @throws `INVALID_ENCODING` if `point` is not valid, and `WEAK_KEY` if the product is the identity. */
  multiply(scalar: SecretInput<32>, point: Bytes<32>): OwnedBytes<32>;
  /** @throws `WEAK_KEY` if the product is the identity. */
  multiplyBase(scalar: SecretInput<32>): OwnedBytes<32>;
}

const encoding: Encoding = {
  name: 'ristretto255',
  decode: decodeRistretto,
  encode: encodeRistretto,
  decodeValid: decodeRistretto,
  identity: 0,
};

/** The prime-order group of RFC 9496. Matches `crypto_core_ristretto255_*` and `crypto_scalarmult_ristretto255*`. */
export const ristretto255: Ristretto255 = /* @__PURE__ */ createGroup<Omit<Ristretto255, keyof Group>>(
  encoding,
  ristrettoFromHash,
  ristrettoFromHash,
  64,
  {
    multiply(scalar, point) {
      if (arguments.length > 2) refuseIgnored(arguments, 2);
      return product(encoding, scalar, false, (curve, bits) => {
        const factor = newPoint(curve);
        if (!decodeRistretto(curve, factor, pointArgument(point, 'point'))) throw notAPoint('point', encoding.name);
        return multiply(curve, bits, factor);
      });
    },
    multiplyBase(scalar) {
      if (arguments.length > 1) refuseIgnored(arguments, 1);
      return product(encoding, scalar, false, multiplyBase);
    },
  },
);
