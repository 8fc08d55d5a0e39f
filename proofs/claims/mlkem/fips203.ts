// The arithmetic of ML-KEM, from FIPS 203. A coefficient is any integer of its class modulo q.
import { difference, type Integer, product, sum, times } from '../../kinds/integers.ts';

export const Q = 3329;

const bitRev7 = (index: number): number =>
  Number.parseInt([...index.toString(2).padStart(7, '0')].reverse().join(''), 2);
/** A power of ζ = 17. */
const zeta = (exponent: number): bigint => 17n ** BigInt(exponent) % BigInt(Q);

/** Algorithm 9. */
export function ntt(polynomial: readonly Integer[]): Integer[] {
  const f = [...polynomial];
  for (let length = 128, i = 1; length >= 2; length /= 2) {
    for (let start = 0; start < 256; start += 2 * length) {
      const factor = zeta(bitRev7(i++));
      for (let j = start; j < start + length; j++) {
        const t = times(f[j + length], factor);
        [f[j], f[j + length]] = [sum(f[j], t), difference(f[j], t)];
      }
    }
  }
  return f;
}

/** Algorithm 10. */
export function inverseNtt(polynomial: readonly Integer[]): Integer[] {
  const f = [...polynomial];
  for (let length = 2, i = 127; length <= 128; length *= 2) {
    for (let start = 0; start < 256; start += 2 * length) {
      const factor = zeta(bitRev7(i--));
      for (let j = start; j < start + length; j++)
        [f[j], f[j + length]] = [sum(f[j], f[j + length]), times(difference(f[j + length], f[j]), factor)];
    }
  }
  return f.map((coefficient) => times(coefficient, 3303));
}

/** Algorithms 11 and 12. */
export function multiplyNtts(f: readonly Integer[], g: readonly Integer[]): Integer[] {
  return Array.from({ length: 128 }, (_, i) => {
    const [a0, a1, b0, b1] = [f[2 * i], f[2 * i + 1], g[2 * i], g[2 * i + 1]];
    const gamma = zeta(2 * bitRev7(i) + 1);
    return [sum(product(a0, b0), times(product(a1, b1), gamma)), sum(product(a0, b1), product(a1, b0))];
  }).flat();
}

export const reduced = (x: number): number => ((x % Q) + Q) % Q;

/** The nearest whole number to a / b. A half rounds up. */
const rounded = (a: number, b: number): number => Math.floor((2 * a + b) / (2 * b));

/** Equation 4.7. */
export const compress = (x: number, bits: number): number => rounded(x * 2 ** bits, Q) % 2 ** bits;
/** Equation 4.8. */
export const decompress = (y: number, bits: number): number => rounded(y * Q, 2 ** bits);

/** One coefficient of algorithm 8 with η = 2, from its four bits. */
export function noise(bits: number): number {
  const bit = (index: number): number => (bits >> index) & 1;
  return bit(0) + bit(1) - (bit(2) + bit(3));
}
