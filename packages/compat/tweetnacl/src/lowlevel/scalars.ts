import { withTemporary } from '@saltworks/core/internal';
import { ORDER, reduce, SCALAR_BYTES } from '@saltworks/primitives/scalar25519';
import { type Output, store } from './ranges.ts';

const DIGITS = 64;
/** Digits below 2^53 overflow 64 bytes by less than this many. */
const EXTRA_BYTES = 8;

/** The order of the base point, one byte to a limb. */
export const L: Float64Array = /* @__PURE__ */ Float64Array.from(ORDER);

/** Writes the residue modulo L of the 64 signed and uncarried base-256 digits in `x`, which it overwrites too. */
export function modL(r: Output, x: Output): void {
  withTemporary(DIGITS + EXTRA_BYTES, (wide) => {
    // L in the top bytes changes no residue, and makes a negative number positive.
    wide.set(ORDER, wide.length - SCALAR_BYTES);
    for (let index = 0, carry = 0; index < wide.length; index++) {
      const sum = wide[index] + (index < DIGITS ? x[index] : 0) + carry;
      carry = Math.floor(sum / 256);
      wide[index] = sum - 256 * carry;
    }
    const top = wide.subarray(EXTRA_BYTES);
    reduce(top, top);
    reduce(wide, wide.subarray(0, EXTRA_BYTES + SCALAR_BYTES));
    store(x, wide.fill(0, SCALAR_BYTES).subarray(0, DIGITS));
    store(r, wide.subarray(0, SCALAR_BYTES));
  });
}
