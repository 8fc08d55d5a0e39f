// Multiplication by a secret scalar below 2^255, in 64 signed digits of four bits. Each digit reads a whole row.
import type { Curve } from './curve.ts';
import { AFFINE_BYTES, BASE_ROWS, POINT_BYTES, ROW_BYTES, ROW_ENTRIES, ROWS } from './layout.ts';
import { copyPoint, newPoint } from './points.ts';
import { basePoint, fillTable, makeAffine } from './tables.ts';

const DIGITS = 64;
let curveWithBaseRows: Curve | undefined;

/** Returns what adds to `sum` the multiple, from -8 to 8, that digit `place` of `scalar` picks from `row`. */
function digitAdder(curve: Curve, sum: number, scalar: Uint8Array, affine: boolean) {
  const { bytes, lookUp } = curve;
  const accumulate = affine ? curve.accumulateAffine : curve.accumulate;
  const addend = curve.allocate(POINT_BYTES);
  const digits = curve.allocate(DIGITS);
  for (let place = 0, carry = 0; place < DIGITS; place++) {
    const digit = ((scalar[place >> 1] >> (4 * (place & 1))) & 15) + carry;
    // The top digit is at most 8 as it stands.
    carry = place < DIGITS - 1 ? (digit + 8) >> 4 : 0;
    bytes[digits + place] = digit - (carry << 4);
  }
  return (row: number, place: number) => {
    const digit = (bytes[digits + place] << 24) >> 24;
    const sign = digit >> 31;
    lookUp(addend, row, (digit ^ sign) - sign, affine ? AFFINE_BYTES : POINT_BYTES);
    accumulate(sum, addend, sign & 1);
  };
}

/** A new point: the first 32 bytes of `scalar` times `point`. */
export function multiply(curve: Curve, scalar: Uint8Array, point: number): number {
  const row = curve.allocate(ROW_BYTES);
  fillTable(curve, row, ROW_ENTRIES, copyPoint(curve, point), row);
  const sum = newPoint(curve);
  const addDigit = digitAdder(curve, sum, scalar, false);
  for (let place = DIGITS - 1; place >= 0; place--) {
    addDigit(row, place);
    if (place > 0) curve.double(sum, 4);
  }
  return sum;
}

function fillBaseRows(curve: Curve): void {
  const point = basePoint(curve);
  for (let row = BASE_ROWS; row < BASE_ROWS + ROWS * ROW_BYTES; row += ROW_BYTES) {
    fillTable(curve, row, ROW_ENTRIES, point, row);
    curve.double(point, 5);
  }
  makeAffine(curve, BASE_ROWS, ROWS * ROW_ENTRIES);
  curveWithBaseRows = curve;
}

/** A new point: the first 32 bytes of `scalar` times the base point. */
export function multiplyBase(curve: Curve, scalar: Uint8Array): number {
  if (curveWithBaseRows !== curve) fillBaseRows(curve);
  const sum = newPoint(curve);
  const addDigit = digitAdder(curve, sum, scalar, true);
  for (let row = 0; row < ROWS; row++) addDigit(BASE_ROWS + row * ROW_BYTES, 2 * row + 1);
  curve.double(sum, 4);
  for (let row = 0; row < ROWS; row++) addDigit(BASE_ROWS + row * ROW_BYTES, 2 * row);
  return sum;
}
