import { regionsSource } from '../../kernel/regions.emit.ts';
import { ELEMENT_BYTES } from '../field25519/field.ts';

const POINT = 4 * ELEMENT_BYTES;

export const source: string = regionsSource({
  /** The kernel's own functions work here. */
  WORK: 6 * ELEMENT_BYTES,
  /** Encodings pass through here. */
  ENCODED: 32,
  /** What `allocate` hands out. */
  WORKSPACE: 591 * ELEMENT_BYTES,
  SCRATCH_END: 0,
  // Public values, computed on first use and never wiped.
  ZERO: ELEMENT_BYTES,
  ONE: ELEMENT_BYTES,
  D: ELEMENT_BYTES,
  SQRT_MINUS_ONE: ELEMENT_BYTES,
  TWICE_D: ELEMENT_BYTES,
  IDENTITY_ADDEND: 4 * ELEMENT_BYTES,
  /** 64 affine addends, each with room for a Z: 1, 3, … 63 times the base point, then the same of 2^128 times it. */
  BASE_ODD_MULTIPLES: 64 * POINT,
  /** 32 affine rows of 8: row i is that of 256^i times the base point. */
  BASE_ROWS: 32 * 8 * POINT,
  MEMORY_BYTES: 0,
});
