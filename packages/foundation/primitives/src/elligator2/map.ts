// Elligator 2 onto Curve25519, v² = u³ + Au² + u, and from there to edwards25519 (RFC 9380, sections 6.7.1 and 6.8.2).
import {
  areEqual,
  type Curve,
  decodeElement,
  isNegative,
  negateIf,
  newElement,
  newPoint,
  ONE,
  SQRT_MINUS_ONE,
  sqrtRatio,
  T,
  Y,
  Z,
  ZERO,
} from '../edwards25519/index.ts';

/** A = 486662, little-endian. */
const MONTGOMERY_A = [0x06, 0x6d, 0x07];
/** The even root of -(A + 2), little-endian. */
const EDWARDS_SCALE = [
  0x06, 0x7e, 0x45, 0xff, 0xaa, 0x04, 0x6e, 0xcc, 0x82, 0x1a, 0x7d, 0x4b, 0xd1, 0xd3, 0xa1, 0xc5, 0x7e, 0x4f, 0xfc,
  0x03, 0xdc, 0x08, 0x7b, 0xd2, 0xbb, 0x06, 0xa0, 0x60, 0xf4, 0xed, 0x26, 0x0f,
];

function newConstant(curve: Curve, littleEndian: number[]): number {
  const encoded = new Uint8Array(32);
  encoded.set(littleEndian);
  const element = newElement(curve);
  decodeElement(curve, element, encoded);
  return element;
}

/** A new point, of any order, for the reduced element `r`. */
function mapToCurve(curve: Curve, r: number): number {
  const { add, sub, mul, square, move } = curve;
  const a = newConstant(curve, MONTGOMERY_A);
  const [twiceSquare, n, d, v, top, bottom] = Array.from({ length: 6 }, () => newElement(curve));
  // The first candidate is u = n / d = -A / (1 + 2r²). As -1/2 is not a square, d is not zero.
  square(twiceSquare, r);
  add(twiceSquare, twiceSquare, twiceSquare);
  add(d, twiceSquare, ONE); // weight 3
  sub(n, ZERO, a);
  // v² = n(n(n + Ad) + d²) / d³.
  mul(top, a, d);
  add(top, top, n);
  mul(top, top, n);
  square(bottom, d);
  add(top, top, bottom);
  mul(top, top, n);
  mul(bottom, bottom, d);
  const isSquare = sqrtRatio(curve, v, top, bottom);
  // Otherwise u and v² are 2r² times as much. The root at hand is that of i times v², and (1 - i)² is 2 / i.
  mul(top, n, twiceSquare);
  move(n, top, isSquare ^ 1);
  sub(top, ONE, SQRT_MINUS_ONE);
  mul(top, top, r);
  mul(top, top, v);
  move(v, top, isSquare ^ 1);
  negateIf(curve, v, isNegative(curve, v) ^ isSquare);

  // x = scale * n / (dv), and y = (n - d) / (n + d).
  const point = newPoint(curve);
  sub(top, n, d); // weight 4
  add(bottom, n, d); // weight 4
  mul(n, n, newConstant(curve, EDWARDS_SCALE));
  mul(v, v, d);
  mul(point, n, bottom);
  mul(point + Y, v, top);
  mul(point + Z, v, bottom);
  mul(point + T, n, top);
  // Only r = 0 makes a divisor zero. Then all four coordinates are, and the result is the identity.
  const isExceptional = areEqual(curve, point + Z, ZERO);
  move(point + Y, ONE, isExceptional);
  move(point + Z, ONE, isExceptional);
  return point;
}

/** A new point of the main subgroup for 32 bytes: 255 bits are mapped, and the last is the sign of x before the cofactor. */
export function pointFromUniform(curve: Curve, uniform: Uint8Array): number {
  const element = newElement(curve);
  decodeElement(curve, element, uniform);
  const point = mapToCurve(curve, element);
  curve.invert(element, point + Z);
  curve.mul(element, element, point);
  const flip = isNegative(curve, element) ^ (uniform[31] >> 7);
  negateIf(curve, point, flip);
  negateIf(curve, point + T, flip);
  curve.double(point, 3);
  return point;
}

/** A new point of the main subgroup for a little-endian number of 64 bytes, taken modulo p, with RFC 9380's sign. */
export function pointFromWide(curve: Curve, wide: Uint8Array): number {
  const low = newElement(curve);
  const high = newElement(curve);
  decodeElement(curve, low, wide);
  decodeElement(curve, high, wide.subarray(32));
  // 2^256 is 38. Decoding skips bits 255 and 511, which are worth 19 and 19 * 38.
  curve.mulSmall(high, high, 38);
  curve.add(low, low, high);
  curve.setSmall(high, 19 * (wide[31] >> 7) + 722 * (wide[63] >> 7));
  curve.add(low, low, high);
  curve.reduce(low, low);
  const point = mapToCurve(curve, low);
  curve.double(point, 3);
  return point;
}
