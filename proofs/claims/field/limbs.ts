// How the two Wasm fields hold a number modulo p = 2^255 - 19: as signed limbs, each a word of 64 bits.
import { between, fromLimbs, type Integer, isWithin } from '../../kinds/integers.ts';

export const P: bigint = 2n ** 255n - 19n;

export { ELEMENT_BYTES, MAX_WEIGHT } from '../../../packages/foundation/primitives/src/curve25519/field25519/field.ts';

export interface Limbs {
  /** What follows `x25519` or `edwards25519` in the name of a kernel with this field. */
  readonly suffix: string;
  readonly count: number;
  /** Limb i starts at bit i times this. The last ends at bit 255. */
  readonly bits: number;
  /** The greatest magnitude of each limb of a reduced element. An element of weight w may have w times as much. */
  readonly reduced: readonly bigint[];
}

const justOver = (bits: number): bigint => (101n << BigInt(bits)) / 100n;

export const NARROW: Limbs = { suffix: '', count: 9, bits: 29, reduced: [...Array(8).fill(28), 22].map(justOver) };
export const WIDE: Limbs = { suffix: '-wide', count: 5, bits: 51, reduced: Array(5).fill(51).map(justOver) };
export const FIELDS: readonly Limbs[] = [NARROW, WIDE];

/** The limbs of any element of that weight. */
export const anyLimbs = ({ reduced }: Limbs, weight: number): Integer[] =>
  reduced.map((bound) => between(-bound * BigInt(weight), bound * BigInt(weight)));

export const hasWeight = ({ reduced }: Limbs, limbs: readonly Integer[], weight: number): boolean =>
  reduced.every((bound, index) => isWithin(limbs[index], -bound * BigInt(weight), bound * BigInt(weight)));

/** The number that the limbs stand for. */
export const numberOf = ({ bits }: Limbs, limbs: readonly Integer[]): Integer =>
  fromLimbs(limbs, (index) => bits * index);
