// Little-endian numbers, changed in place and in constant time. They wrap around, as libsodium's do.

import { copy } from './internal/allocate.ts';
import { bytesArgument } from './internal/arguments.ts';
import { refuseIgnored } from './internal/surplus.ts';

/** Adds one to `bytes`, in place. Matches `sodium_increment`. */
export function increment(bytes: Uint8Array): void {
  if (arguments.length > 1) refuseIgnored(arguments, 1);
  bytesArgument(bytes, 'bytes');
  for (let index = 0, carry = 1; index < bytes.length; index++, carry >>= 8) {
    carry += bytes[index];
    bytes[index] = carry;
  }
}

function accumulate(a: Uint8Array, b: Uint8Array, sign: 1 | -1): void {
  // A copy, because `b` may overlap `a`.
  const operand = copy(bytesArgument(b, 'b', bytesArgument(a, 'a').length));
  for (let index = 0, carry = 0; index < a.length; index++, carry >>= 8) {
    carry += a[index] + Math.imul(sign, operand[index]);
    a[index] = carry;
  }
  operand.fill(0);
}

/** Adds `b` to `a`, in place. They have one length. Matches `sodium_add`. */
export function add(a: Uint8Array, b: Uint8Array): void {
  if (arguments.length > 2) refuseIgnored(arguments, 2);
  accumulate(a, b, 1);
}

/** Subtracts `b` from `a`, in place. They have one length. Matches `sodium_sub`. */
export function subtract(a: Uint8Array, b: Uint8Array): void {
  if (arguments.length > 2) refuseIgnored(arguments, 2);
  accumulate(a, b, -1);
}
