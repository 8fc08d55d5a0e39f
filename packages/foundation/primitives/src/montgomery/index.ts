import { decodeElement, newElement, ONE, sqrtRatio, withCurve } from '../edwards25519/index.ts';

const A = 486662;

/** Whether the u-coordinate, its top bit ignored, is on Curve25519 rather than its twist: u^3 + Au^2 + u is a square. */
export function isOnCurve(encoded: Uint8Array): boolean {
  return withCurve((curve) => {
    const [u, sum, root] = [newElement(curve), newElement(curve), newElement(curve)];
    decodeElement(curve, u, encoded);
    // `setSmall` stops at 2^17.
    curve.setSmall(sum, (A - 2) / 4);
    curve.mulSmall(sum, sum, 4);
    curve.add(sum, sum, ONE);
    curve.add(sum, sum, ONE);
    curve.add(sum, sum, u);
    curve.mul(sum, sum, u);
    curve.add(sum, sum, ONE);
    curve.mul(sum, sum, u);
    return sqrtRatio(curve, root, sum, ONE) === 1;
  });
}
