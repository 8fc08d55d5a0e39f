// The time that these take depends on the lengths alone.

import { secretArgument } from './internal/arguments.ts';
import { refuseIgnored } from './internal/surplus.ts';
import type { SecretInput } from './types.ts';

/** Whether two byte arrays are the same, in constant time. Arrays of different lengths are unequal. */
export function equal(a: SecretInput, b: SecretInput): boolean {
  if (arguments.length > 2) refuseIgnored(arguments, 2);
  const left = secretArgument(a, 'a');
  const right = secretArgument(b, 'b');
  if (left.length !== right.length) return false;
  let difference = 0;
  for (let index = 0; index < left.length; index++) difference |= left[index] ^ right[index];
  return difference === 0;
}

/** Orders two little-endian numbers of one length, in constant time. Matches `sodium_compare`. */
export function compare(a: SecretInput, b: SecretInput): -1 | 0 | 1 {
  if (arguments.length > 2) refuseIgnored(arguments, 2);
  const left = secretArgument(a, 'a');
  const right = secretArgument(b, 'b', left.length);
  let less = 0;
  let greater = 0;
  for (let index = 0; index < left.length; index++) {
    // The borrows of a - b and of b - a, as 0 or -1.
    less = (left[index] - right[index] + less) >> 8;
    greater = (right[index] - left[index] + greater) >> 8;
  }
  return (less - greater) as -1 | 0 | 1;
}

/** Whether every byte is zero, in constant time. */
export function isZero(bytes: SecretInput): boolean {
  if (arguments.length > 1) refuseIgnored(arguments, 1);
  const checked = secretArgument(bytes, 'bytes');
  let bits = 0;
  for (let index = 0; index < checked.length; index++) bits |= checked[index];
  return bits === 0;
}
