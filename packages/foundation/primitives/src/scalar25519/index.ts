// Constant-time arithmetic modulo L = 2^252 + c, the order of the base point, on little-endian bytes. It is a few
// hundred products, so one implementation serves both back ends. An output may be any of the inputs.
import { lazyKernel } from '../kernel.ts';
import { createArithmetic, ORDER, SCALAR_BYTES, SCRATCH_BYTES } from './limbs.ts';

export { ORDER, SCALAR_BYTES };

const claimKernel = /* @__PURE__ */ lazyKernel(undefined, createArithmetic, SCRATCH_BYTES);

/** Writes `wide`, of up to 64 bytes, modulo L to the first 32 bytes of `out`. */
export function reduce(out: Uint8Array, wide: Uint8Array): void {
  const kernel = claimKernel();
  try {
    kernel.reduce(out, wide);
  } finally {
    kernel.release();
  }
}

/** out = a * b + c modulo L, reading the first 32 bytes of each. They need not be reduced. */
export function mulAdd(out: Uint8Array, a: Uint8Array, b: Uint8Array, c: Uint8Array): void {
  const kernel = claimKernel();
  try {
    kernel.mulAdd(out, a, b, c);
  } finally {
    kernel.release();
  }
}

/** Whether the 32 bytes are below L. */
export function isCanonical(scalar: Uint8Array): boolean {
  let borrow = 0;
  for (let index = 0; index < SCALAR_BYTES; index++) borrow = (scalar[index] - ORDER[index] + borrow) >> 8;
  return borrow !== 0;
}
