// SHA-2 and BLAKE2b take their constants from the roots of primes (FIPS 180-4, sections 4.2.2, 4.2.3 and 5.3).
import { literal, type Word } from '../../kinds/mixing.ts';

/** The first `width` bits after the point, of the square or cube root of each of the first `count` primes. */
export function rootFractions(degree: 2n | 3n, count: number, width: number): Word[] {
  const primes: bigint[] = [];
  for (let next = 2n; primes.length < count; next++) if (primes.every((prime) => next % prime)) primes.push(next);
  return primes.map((prime) => {
    let root = 0n;
    for (let bit = 1n << BigInt(width + 8); bit > 0n; bit >>= 1n) {
      if ((root + bit) ** degree <= prime << (degree * BigInt(width))) root += bit;
    }
    return literal(width, root);
  });
}
