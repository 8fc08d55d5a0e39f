import {
  basePoint,
  type Comb,
  type Curve,
  createComb,
  decodePoint,
  encodePoint,
  hasSmallOrder,
  isCanonicalVartime,
  negatePoint,
  newPoint,
  sumOfCombsVartime,
  withCurve,
} from '../edwards25519/index.ts';
import { isCanonical } from '../scalar25519/index.ts';
import { half, hashToScalar } from './challenge.ts';

/** Checks the signature in the first 64 bytes of `signature`. */
export type PreparedVerify = (signature: Uint8Array, message: Uint8Array) => boolean;

/** Keeps what `make` gives for as long as the same curve runs. A comb is in the limbs of one kernel. */
function perCurve<Value>(make: (curve: Curve) => Value): () => Value {
  let made: { curve: Curve; value: Value } | undefined;
  return () =>
    withCurve((curve) => {
      if (made?.curve !== curve) made = { curve, value: make(curve) };
      return made.value;
    });
}

const baseComb = /* @__PURE__ */ perCurve((curve) => createComb(curve, basePoint(curve)));

/** The comb of -A, or undefined for a key under which no signature is valid. */
function negatedKeyComb(curve: Curve, publicKey: Uint8Array): Comb | undefined {
  const a = newPoint(curve);
  if (!isCanonicalVartime(publicKey) || !decodePoint(curve, a, publicKey) || hasSmallOrder(curve, a)) return;
  negatePoint(curve, a);
  return createComb(curve, a);
}

/**
 * Returns what gives the verdicts of `verifyVartime` under a copy of `publicKey`. It computes SB - hA and compares the
 * encoding with R. So R is never decoded, and one that is off the curve or not canonical matches nothing.
 */
export function prepareVartime(publicKey: Uint8Array): PreparedVerify {
  const key = half(publicKey, 0);
  const keyComb = perCurve((curve) => negatedKeyComb(curve, key));
  if (!keyComb()) return () => false;
  baseComb();

  return function verifyPreparedVartime(signature, message) {
    const commitment = half(signature, 0);
    const response = half(signature, 1);
    if (!isCanonical(response)) return false;
    const challenge = hashToScalar(undefined, [commitment, key, message]);
    const terms = [
      { scalar: response, comb: baseComb() },
      { scalar: challenge, comb: keyComb() as Comb },
    ];
    return withCurve((curve) => {
      const r = sumOfCombsVartime(curve, terms);
      const expected = new Uint8Array(commitment.length);
      encodePoint(curve, expected, r);
      return expected.every((byte, index) => byte === commitment[index]) && !hasSmallOrder(curve, r);
    });
  };
}
