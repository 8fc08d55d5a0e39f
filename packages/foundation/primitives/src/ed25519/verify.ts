import { equal } from '@saltworks/core';
import {
  decodePoint,
  encodePoint,
  hasSmallOrder,
  isCanonicalVartime,
  multiplyWithBaseVartime,
  negatePoint,
  newPoint,
  withCurve,
} from '../edwards25519/index.ts';
import { isCanonical } from '../scalar25519/index.ts';
import { half, hashToScalar } from './challenge.ts';

/**
 * Checks the signature in the first 64 bytes of `signature` as libsodium 1.0.22 does: S is below L; the key and R are
 * canonical and not of small order; and R = SB - hA exactly, without the cofactor.
 */
export function verifyVartime(
  signature: Uint8Array,
  message: Uint8Array,
  publicKey: Uint8Array,
  domain?: Uint8Array,
): boolean {
  const commitment = half(signature, 0);
  const response = half(signature, 1);
  if (!isCanonical(response) || !isCanonicalVartime(publicKey)) return false;
  const challenge = hashToScalar(domain, [commitment, publicKey, message]);
  return withCurve((curve) => {
    const key = newPoint(curve);
    if (!decodePoint(curve, key, publicKey) || hasSmallOrder(curve, key)) return false;
    negatePoint(curve, key);
    const expected = multiplyWithBaseVartime(curve, challenge, key, response);
    // Comparing encodings also refuses an R that is not canonical, or not on the curve.
    const encoded = new Uint8Array(commitment.length);
    encodePoint(curve, encoded, expected);
    return equal(encoded, commitment) && !hasSmallOrder(curve, expected);
  });
}
