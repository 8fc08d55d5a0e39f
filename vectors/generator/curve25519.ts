// The hard points of v² = u³ + Au² + u (RFC 7748, section 4.1).
import { inverse, modulo, power, toLittleEndian } from './modular.ts';

export const P: bigint = 2n ** 255n - 19n;
export const L: bigint = 2n ** 252n + 27742317777372353535851937790883648493n;
const A = 486662n;
const TOP_BIT = 2n ** 255n;

/** Both roots, or none. As P is 5 mod 8, a root is the candidate below or that times the root of -1. */
export function squareRoots(square: bigint): bigint[] {
  const candidate = power(square, (P + 3n) / 8n, P);
  return [candidate, (candidate * power(2n, (P - 1n) / 4n, P)) % P]
    .filter((root) => modulo(root * root - square, P) === 0n)
    .flatMap((root) => [root, P - root]);
}

export function isOnTwist(u: bigint): boolean {
  return squareRoots(u * (u * u + A * u + 1n)).length === 0;
}

/** Every 32 bytes that decode to `u`: with P added where that fits, and with the ignored top bit set. */
export function encodingsOf(u: bigint): Uint8Array[] {
  return [u, u + P]
    .filter((value) => value < TOP_BIT)
    .flatMap((value) => [toLittleEndian(value, 32), toLittleEndian(value + TOP_BIT, 32)]);
}

/**
 * Every encoding of a point of order 2, 4 or 8, on the curve or its twist. Order 2 is u = 0 and order 4 is u = ±1.
 * Order 8 doubles to u = 1: with w = u + 1/u, the doubling formula becomes w² - 4 = 4(w + A).
 */
export function smallOrderPoints(): Uint8Array[] {
  const orderEight = squareRoots(A + 2n)
    .map((root) => 2n + 2n * root)
    .flatMap((w) => squareRoots(w * w - 4n).map((root) => ((w + root) * inverse(2n, P)) % P));
  return [0n, 1n, P - 1n, ...orderEight].flatMap(encodingsOf);
}
