import { pointFromUniform } from '@saltworks/primitives/elligator2';
import { mulAdd, ORDER, SCALAR_BYTES } from '@saltworks/primitives/scalar25519';
import { sha512 } from '@saltworks/primitives/sha512';
import { SUITE_BYTE } from './ecvrf.ts';
import { createVrf, type Vrf } from './vrf.ts';

const CURVE_DOMAIN = 1;

/** ECVRF-ED25519-SHA512-Elligator2 of draft-irtf-cfrg-vrf-03, as in Cardano and Algorand, with Cardano's verdicts. */
export const draft03: Vrf<'draft03'> = /* @__PURE__ */ createVrf({
  hashToCurve(curve, publicKey, message) {
    const uniform = new Uint8Array(32);
    try {
      sha512(uniform, [Uint8Array.of(SUITE_BYTE, CURVE_DOMAIN), publicKey, message]);
      uniform[31] &= 0x7f;
      return pointFromUniform(curve, uniform);
    } finally {
      uniform.fill(0);
    }
  },
  challengeHasKey: false,
  trailer: [],
  allowsNegativeZero: true,
  // Cardano negates c modulo L. Outside the main subgroup, that is not the same as negating the points.
  negate(_curve, challenge) {
    const minusOne = Uint8Array.from(ORDER);
    minusOne[0]--;
    mulAdd(challenge, challenge, minusOne, new Uint8Array(SCALAR_BYTES));
  },
});
