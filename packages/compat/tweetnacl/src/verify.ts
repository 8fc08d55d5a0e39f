import { equal } from '@saltworks/core';
import { checkType } from './arguments.ts';

/** Compares in constant time. Empty arrays are unequal, as are arrays of different lengths. */
export function verify(x: Uint8Array, y: Uint8Array): boolean {
  checkType(x);
  checkType(y);
  return x.length > 0 && x.length === y.length && equal(x, y);
}
