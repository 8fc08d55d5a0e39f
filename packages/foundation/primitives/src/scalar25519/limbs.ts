// A limb is a double of 21 bits, so that 2^252 starts limb 12. No column passes 2^47: every step is exact.
import { createScratch, type Kernel } from '../kernel.ts';

export const SCALAR_BYTES = 32;

/** L, little-endian. Never write to it. */
export const ORDER: Uint8Array = /* @__PURE__ */ new Uint8Array([
  237, 211, 245, 92, 26, 99, 18, 88, 214, 156, 247, 162, 222, 249, 222, 20, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
  16,
]);

const BITS = 21;
const RADIX = 0x200000;
const LOW_LIMBS = 12;
const C_LIMBS = 6;

// Where the numbers lie, in limbs. The one being reduced takes the first 25; c is public, and outlives the wipe.
const LEFT = 25;
const RIGHT = 38;
const C = 52;
export const SCRATCH_BYTES = 416;

interface Arithmetic {
  reduce(out: Uint8Array, wide: Uint8Array): void;
  mulAdd(out: Uint8Array, a: Uint8Array, b: Uint8Array, c: Uint8Array): void;
}

export function createArithmetic(): Kernel<Arithmetic> {
  const scratch = createScratch(8 * (C + LOW_LIMBS + 1));
  const limbs = new Float64Array(scratch.bytes.buffer);

  function load(at: number, bytes: Uint8Array, length: number): void {
    let pending = 0;
    for (let index = 0, bits = 0; index < length; index++) {
      pending |= bytes[index] << bits;
      bits += 8;
      if (bits < BITS) continue;
      limbs[at++] = pending & (RADIX - 1);
      pending >>= BITS;
      bits -= BITS;
    }
    limbs[at] = pending;
  }

  /** Brings the limbs below `top` into [0, 2^21). Limb `top` takes the sign. */
  function carry(top: number): void {
    for (let index = 0; index < top; index++) {
      const high = Math.floor(limbs[index] * (1 / RADIX));
      limbs[index] -= high * RADIX;
      limbs[index + 1] += high;
    }
  }

  /** Replaces each multiple of 2^252 by that of -c. */
  function fold(top: number): void {
    carry(top);
    for (let index = LOW_LIMBS; index <= top; index++) {
      const high = limbs[index];
      limbs[index] = 0;
      for (let place = 0; place < C_LIMBS; place++) limbs[index - LOW_LIMBS + place] -= high * limbs[C + place];
    }
  }

  /** Each comment bounds the value after the fold, given that it starts in [0, 2^512) and that c < 2^125. */
  function storeReduced(out: Uint8Array): void {
    fold(24); // (-2^385, 2^252)
    fold(18); // [0, 2^259)
    fold(LOW_LIMBS); // (-2^132, 2^252)
    fold(LOW_LIMBS); // [0, L): this adds L if the value is negative
    carry(LOW_LIMBS);
    for (let index = 0, at = 0, pending = 0, bits = 0; index < SCALAR_BYTES; index++, bits -= 8, pending >>= 8) {
      if (bits < 8) {
        pending |= limbs[at++] << bits;
        bits += BITS;
      }
      out[index] = pending;
    }
  }

  load(C, ORDER, SCALAR_BYTES);
  return {
    ...scratch,
    reduce(out, wide) {
      load(0, wide, wide.length);
      storeReduced(out);
    },
    mulAdd(out, a, b, c) {
      load(0, c, SCALAR_BYTES);
      load(LEFT, a, SCALAR_BYTES);
      load(RIGHT, b, SCALAR_BYTES);
      for (let i = 0; i <= LOW_LIMBS; i++) {
        for (let j = 0; j <= LOW_LIMBS; j++) limbs[i + j] += limbs[LEFT + i] * limbs[RIGHT + j];
      }
      storeReduced(out);
    },
  };
}
