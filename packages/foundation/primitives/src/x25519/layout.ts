export const SCALAR = 0;
/** The u-coordinate going in, and the result coming out. */
export const POINT = 32;

// Field elements, each ELEMENT_BYTES long, under their names in RFC 7748.
export const X1 = 64;
export const X2 = 160;
export const Z2 = 256;
export const X3 = 352;
export const Z3 = 448;
export const A = 544;
export const B = 640;
export const C = 736;
export const D = 832;

/** The inversion works in A, B and C, once the ladder has done with them. */
export const POWER_WORK = 544;
export const SCRATCH_BYTES = 928;

export interface Exports {
  /** Multiplies POINT by SCALAR, which is already clamped. */
  multiply(): void;
}
