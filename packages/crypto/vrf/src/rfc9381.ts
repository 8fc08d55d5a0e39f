import { encodeText } from '@saltworks/core/internal';
import { negatePoint } from '@saltworks/primitives/edwards25519';
import { encodeToCurve } from '@saltworks/primitives/elligator2';
import { createVrf, type Vrf } from './vrf.ts';

/** Its last byte is the suite's. */
const TAG = 'ECVRF_edwards25519_XMD:SHA-512_ELL2_NU_\x04';

/** ECVRF-EDWARDS25519-SHA512-ELL2 of RFC 9381, with the public key always validated. */
export const rfc9381: Vrf<'rfc9381'> = /* @__PURE__ */ createVrf({
  hashToCurve: (curve, publicKey, message) => encodeToCurve(curve, [publicKey, message], encodeText(TAG, 'tag')),
  challengeHasKey: true,
  trailer: [0],
  allowsNegativeZero: false,
  negate(curve, _challenge, points) {
    for (const point of points) negatePoint(curve, point);
  },
});
