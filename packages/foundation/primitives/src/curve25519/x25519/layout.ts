export * from './generated/regions.ts';

export interface Exports {
  /** Multiplies POINT by SCALAR, which is already clamped. */
  multiply(): void;
  /** The same when POINT is the base point, for which a back end may have a quicker way. */
  multiplyBase(): void;
}
