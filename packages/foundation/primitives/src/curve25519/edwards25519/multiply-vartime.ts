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
const BASE_TABLE_BYTES = BASE_ENTRIES * POINT_BYTES;
const HALF_BYTES = 16;
let curveWithBaseMultiples: Curve | undefined;

function fillOddMultiples(curve: Curve, table: number, count: number, point: number): void {
  const step = copyPoint(curve, point);
  curve.double(step, 1);
  curve.toAddend(step, step);
  fillTable(curve, table, count, copyPoint(curve, point), step);
}

/** Each half of a multiplier of the base point has a table, so that it needs only half of the doublings. */
function fillBaseMultiples(curve: Curve): void {
  const point = basePoint(curve);
  fillOddMultiples(curve, BASE_ODD_MULTIPLES, BASE_ENTRIES, point);
  curve.double(point, 8 * HALF_BYTES);
  fillOddMultiples(curve, BASE_ODD_MULTIPLES + BASE_TABLE_BYTES, BASE_ENTRIES, point);
  makeAffine(curve, BASE_ODD_MULTIPLES, 2 * BASE_ENTRIES);
  curveWithBaseMultiples = curve;
}

const trailingZeros = (value: number) => 31 - Math.clz32(value & -value);

/**
 * Writes a signed byte for each bit of `scalar`, `stride` bytes apart: zero, or odd and below 2^(width - 1) in magnitude.
 * Returns the last place that is not zero.
 */
function recodeVartime(bytes: Uint8Array, digits: number, stride: number, scalar: Uint8Array, width: number): number {
  const { length } = scalar;
  let top = 0;
  for (let place = 0, carry = 0; place <= 8 * length; ) {
    const index = place >> 3;
    const bits = (index < length ? scalar[index] : 0) | (index + 1 < length ? scalar[index + 1] << 8 : 0);
    const window = ((bits >> (place & 7)) & ((1 << width) - 1)) + carry;
    if (window & 1) {
      carry = window >> (width - 1);
      bytes[digits + place * stride] = window - (carry << width);
      top = place;
      place += width;
    } else place += trailingZeros(window | (1 << width));
  }
  return top;
}

/** A scalar below 2^255, of any length, and the point that it multiplies. */
export type Term = readonly [scalar: Uint8Array, point: number];

/** A new point: the sum of `terms`, and of `baseScalar` times the base point. The longest term sets the time. */
export function sumOfMultiplesVartime(curve: Curve, terms: readonly Term[], baseScalar?: Uint8Array): number {
  const { bytes, double, accumulate, accumulateAffine } = curve;
  const count = terms.length + (baseScalar ? 2 : 0);
  const digits = curve.allocate(count * PLACES);
  const tables: number[] = [];
  let top = 0;
  function include(scalar: Uint8Array, width: number, table: number): void {
    top = Math.max(top, recodeVartime(bytes, digits + tables.length, count, scalar, width));
    tables.push(table);
  }
  for (const [scalar, point] of terms) {
    const table = curve.allocate(POINT_ENTRIES * POINT_BYTES);
    fillOddMultiples(curve, table, POINT_ENTRIES, point);
    include(scalar, POINT_WINDOW, table);
  }
  if (baseScalar) {
    if (curveWithBaseMultiples !== curve) fillBaseMultiples(curve);
    include(baseScalar.slice(0, HALF_BYTES), BASE_WINDOW, BASE_ODD_MULTIPLES);
    include(baseScalar.slice(HALF_BYTES, SCALAR_BYTES), BASE_WINDOW, BASE_ODD_MULTIPLES + BASE_TABLE_BYTES);
  }

  const sum = newPoint(curve);
  // Doublings wait for the next addition, because a run of them is cheaper.
  let doubledTo = top;
  for (let place = top; place >= 0; place--) {
    for (let term = 0; term < count; term++) {
      const digit = bytes[digits + place * count + term];
      if (!digit) continue;
      if (doubledTo > place) double(sum, doubledTo - place);
      doubledTo = place;
      const addend = tables[term] + ((digit < 128 ? digit : 256 - digit) >> 1) * POINT_BYTES;
      if (term < terms.length) accumulate(sum, addend, digit >> 7);
      else accumulateAffine(sum, addend, digit >> 7);
    }
  }
  if (doubledTo) double(sum, doubledTo);
  return sum;
}

/**
 * Whether L times `point`, which must be on the curve, is the identity. The identity itself passes, so a caller that
 * wants order L also rules out small order.
 */
export function isInMainSubgroupVartime(curve: Curve, point: number): boolean {
  return isIdentity(curve, sumOfMultiplesVartime(curve, [[ORDER, point]])) === 1;
}
