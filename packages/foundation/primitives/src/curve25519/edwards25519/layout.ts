import type { Field } from '../field25519/field.ts';

export * from './generated/regions.ts';

/**
 * A **point** is four reduced elements X, Y, Z and T, with x = X/Z, y = Y/Z and xy = T/Z; X is at its address.
 * An **addend** is a point made ready for adding: Y + X, Y - X, 2dT and Z. It is **affine** if Z is 1.
 */
export const POINT_BYTES = 384;
export const Y = 96;
export const Z = 192;
export const T = 288;
/** An affine addend without its Z, which nothing reads. */
export const AFFINE_BYTES = 288;
/** A row holds the addends of 1 to 8 times a point. */
export const ROW_ENTRIES = 8;
export const ROW_BYTES = 3072;

export const ROWS = 32;

/** Arguments are addresses unless they say otherwise. An output may be an input. Nothing here varies in time. */
export interface Operations<Word> extends Omit<Field<Word>, 'repeat'> {
  /** 1 / a, or 0 for 0. */
  invert(out: Word, a: Word): void;
  /** a^((p - 5) / 8). */
  powerForRoot(out: Word, a: Word): void;
  /** Doubles `point` in place, a public number of times, at least once. */
  double(point: Word, count: Word): void;
  toAddend(out: Word, point: Word): void;
  /** Adds `addend` to `point` in place, or subtracts it if the bit `negative` is 1. */
  accumulate(point: Word, addend: Word, negative: Word): void;
  /** The same for an affine addend, with one product fewer. */
  accumulateAffine(point: Word, addend: Word, negative: Word): void;
}

export interface Exports extends Operations<number> {
  /** Copies the elements in the first `length` bytes of the addend of `multiple`, from 0 to 8, reading the whole row whichever it is. */
  lookUp(out: number, row: number, multiple: number, length: number): void;
}
