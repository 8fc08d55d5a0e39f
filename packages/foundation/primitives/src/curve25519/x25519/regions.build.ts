import { regionsSource } from '../../kernel/regions.emit.ts';
import { ELEMENT_BYTES } from '../field25519/field.ts';

export const source: string = regionsSource({
  // Field elements, under their names in RFC 7748. The inversion works in three, once the ladder has done with them.
  POWER_WORK: { A: ELEMENT_BYTES, B: ELEMENT_BYTES, C: ELEMENT_BYTES },
  D: ELEMENT_BYTES,
  X1: ELEMENT_BYTES,
  X2: ELEMENT_BYTES,
  // Two points of edwards25519, whose formulas work in the memory below them. Only the Wasm `multiplyBase` has them.
  SUM: { Z2: ELEMENT_BYTES, X3: ELEMENT_BYTES, Z3: ELEMENT_BYTES, _fourth: ELEMENT_BYTES },
  ADDEND: 4 * ELEMENT_BYTES,
  /** The u-coordinate going in, and the result coming out. */
  POINT: 32,
  /** With room for reads that start at its last byte. */
  SCALAR: 48,
  SCRATCH_BYTES: 0,
});
