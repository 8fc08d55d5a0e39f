// The compression functions of SHA-256 and SHA-512 (FIPS 180-4, sections 4.1.2, 4.1.3, 6.2.2 and 6.4.2).
import { add, and, concat, lanes, named, not, rotateRight, shiftRight, type Word, xor } from '../../kinds/mixing.ts';
import { rootFractions } from './roots.ts';

export interface Sha2 {
  readonly width: number;
  readonly rounds: number;
  /** The three rotations of Σ0 and of Σ1; and the two rotations and the shift of σ0 and of σ1. */
  readonly bigSigmas: readonly number[][];
  readonly smallSigmas: readonly number[][];
}

export const SHA256: Sha2 = {
  width: 32,
  rounds: 64,
  bigSigmas: [
    [2, 13, 22],
    [6, 11, 25],
  ],
  smallSigmas: [
    [7, 18, 3],
    [17, 19, 10],
  ],
};

export const SHA512: Sha2 = {
  width: 64,
  rounds: 80,
  bigSigmas: [
    [28, 34, 39],
    [14, 18, 41],
  ],
  smallSigmas: [
    [1, 8, 7],
    [19, 61, 6],
  ],
};

export const roundConstants = ({ rounds, width }: Sha2): Word[] => rootFractions(3n, rounds, width);

/** SHA-2 is big-endian, and Wasm's memory little-endian. */
export const swapBytes = (word: Word): Word => concat(lanes(word, 8).reverse());

const choice = (x: Word, y: Word, z: Word): Word => xor(and(x, y), and(not(x), z));
const majority = (x: Word, y: Word, z: Word): Word => xor(and(x, y), and(x, z), and(y, z));
const bigSigma = (x: Word, rotations: number[]): Word => xor(...rotations.map((bits) => rotateRight(x, bits)));
const smallSigma = (x: Word, [first, second, shift]: number[]): Word =>
  xor(rotateRight(x, first), rotateRight(x, second), shiftRight(x, shift));

export function compress({ rounds, bigSigmas, smallSigmas }: Sha2, k: Word[], state: Word[], block: Word[]): Word[] {
  const w = [...block];
  for (let t = 16; t < rounds; t++) {
    w[t] = named(add(smallSigma(w[t - 2], smallSigmas[1]), w[t - 7], smallSigma(w[t - 15], smallSigmas[0]), w[t - 16]));
  }
  let working = state;
  for (let t = 0; t < rounds; t++) {
    const [a, b, c, d, e, f, g, h] = working;
    const t1 = named(add(h, bigSigma(e, bigSigmas[1]), choice(e, f, g), k[t], w[t]));
    working = [named(add(t1, bigSigma(a, bigSigmas[0]), majority(a, b, c))), a, b, c, named(add(d, t1)), e, f, g];
  }
  return working.map((word, index) => named(add(word, state[index])));
}
