// Multiplication by public scalars below 2^255: sliding windows that share their doublings.
import { ORDER, SCALAR_BYTES } from '../scalar25519/index.ts';
import type { Curve } from './curve.ts';
import { BASE_ODD_MULTIPLES, POINT_BYTES } from './layout.ts';
import { copyPoint, isIdentity, newPoint } from './points.ts';
import { basePoint, fillTable, makeAffine } from './tables.ts';

const PLACES = 256;
// A window of w bits needs 2^(w - 2) odd multiples.
const POINT_WINDOW = 5;
const POINT_ENTRIES = 8;
const BASE_WINDOW = 7;
const BASE_ENTRIES = 32;
let hasBaseMultiples = false;

function fillOddMultiples(curve: Curve, table: number, count: number, point: number): void {
  const step = copyPoint(curve, point);
  curve.double(step, 1);
  curve.toAddend(step, step);
  fillTable(curve, table, count, copyPoint(curve, point), step);
}

/** The address of a signed byte for each bit of `scalar`: zero, or odd and below 2^(width - 1) in magnitude. */
function recodeVartime(curve: Curve, scalar: Uint8Array, width: number): number {
  const digits = curve.allocate(PLACES);
  for (let place = 0, carry = 0; place < PLACES; ) {
    const index = place >> 3;
    const bits = scalar[index] | (index + 1 < SCALAR_BYTES ? scalar[index + 1] << 8 : 0);
    const window = ((bits >> (place & 7)) & ((1 << width) - 1)) + carry;
    if (window & 1) {
      carry = window >> (width - 1);
      curve.bytes[digits + place] = window - (carry << width);
      place += width;
    } else place++;
  }
  return digits;
}

function addDigitVartime(accumulate: Curve['accumulate'], sum: number, table: number, digit: number): void {
  if (digit) accumulate(sum, table + ((digit < 128 ? digit : 256 - digit) >> 1) * POINT_BYTES, digit >> 7);
}

/** A new point: `scalar` times `point`, plus `baseScalar` times the base point. */
export function multiplyWithBaseVartime(
  curve: Curve,
  scalar: Uint8Array,
  point: number,
  baseScalar: Uint8Array,
): number {
  if (!hasBaseMultiples) {
    fillOddMultiples(curve, BASE_ODD_MULTIPLES, BASE_ENTRIES, basePoint(curve));
    makeAffine(curve, BASE_ODD_MULTIPLES, BASE_ENTRIES);
    hasBaseMultiples = true;
  }
  const { bytes } = curve;
  const table = curve.allocate(POINT_ENTRIES * POINT_BYTES);
  fillOddMultiples(curve, table, POINT_ENTRIES, point);
  const digits = recodeVartime(curve, scalar, POINT_WINDOW);
  const baseDigits = recodeVartime(curve, baseScalar, BASE_WINDOW);
  const sum = newPoint(curve);
  // `previous` is the last place at which anything was added: 0 while the sum needs no doubling.
  for (let place = PLACES - 1, previous = 0; place >= 0; place--) {
    const digit = bytes[digits + place];
    const baseDigit = bytes[baseDigits + place];
    if (place > 0 && !digit && !baseDigit) continue;
    if (previous) curve.double(sum, previous - place);
    previous = place;
    addDigitVartime(curve.accumulate, sum, table, digit);
    addDigitVartime(curve.accumulateAffine, sum, BASE_ODD_MULTIPLES, baseDigit);
  }
  return sum;
}

/** Whether L times `point` is the identity, as it is for the identity itself. */
export function isInMainSubgroupVartime(curve: Curve, point: number): boolean {
  return isIdentity(curve, multiplyWithBaseVartime(curve, ORDER, point, new Uint8Array(SCALAR_BYTES))) === 1;
}
