// The hard points of -x² + y² = 1 + dx²y² (RFC 8032, section 5.1).
import { encodingsOf, P, smallOrderPoints, squareRoots } from './curve25519.ts';
import { accepted, call } from './libsodium.ts';
import { fromLittleEndian, inverse, modulo, toLittleEndian } from './modular.ts';

const D = modulo(-121665n * inverse(121666n, P), P);
const POINT = { output: 32 };

export function isOnCurve(y: bigint): boolean {
  return squareRoots((y * y - 1n) * inverse(D * y * y + 1n, P)).length > 0;
}

export function addPoints(left: Uint8Array, right: Uint8Array): Uint8Array {
  return accepted(call('crypto_core_ed25519_add', POINT, left, right));
}

export function baseMultiple(scalar: bigint): Uint8Array {
  return accepted(call('crypto_scalarmult_ed25519_base_noclamp', POINT, toLittleEndian(scalar, 32)));
}

/** The y of each point of small order: the identity's, then y = (u - 1) / (u + 1) for those of Curve25519. */
function smallOrderYs(): bigint[] {
  const us = smallOrderPoints().map(fromLittleEndian);
  return [1n, ...us.filter((u) => u < P - 1n).map((u) => modulo((u - 1n) * inverse(u + 1n, P), P))];
}

/** All 14 encodings of the points of small order. */
export function smallOrderEncodings(): Uint8Array[] {
  return smallOrderYs().flatMap(encodingsOf);
}

/** 0 to 7 times a point of order 8. */
export function torsion(): Uint8Array[] {
  const generator = toLittleEndian(smallOrderYs().at(-1) as bigint, 32);
  const multiples = [toLittleEndian(1n, 32)];
  while (multiples.length < 8) multiples.push(addPoints(multiples[multiples.length - 1], generator));
  return multiples;
}
