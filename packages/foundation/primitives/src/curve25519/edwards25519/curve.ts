import type { ClaimedKernel } from '../../kernel/kernel.ts';
import { replaceableKernel } from '../../kernel/replaceable.ts';
import { ELEMENT_BYTES, type Field } from '../field25519/field.ts';
import { wasm } from './generated/kernel.ts';
import {
  D,
  type Exports,
  IDENTITY_ADDEND,
  ONE,
  SCRATCH_END,
  SQRT_MINUS_ONE,
  T,
  TWICE_D,
  WORKSPACE,
  Y,
  ZERO,
} from './layout.ts';
import { createPortable } from './portable.ts';

/** The field and the group law over one scratch memory, on whichever back end runs. */
export interface Curve extends Exports, Field<number>, Pick<ClaimedKernel<Exports>, 'bytes' | 'copyOut'> {
  /** The address of `length` zero bytes, which last until {@link withCurve} returns. There are 55 KiB, of which first use takes 30. */
  allocate(length: number): number;
}

const claimKernel = /* @__PURE__ */ replaceableKernel<Exports>(wasm, createPortable, SCRATCH_END);
/** The curve on the kernel that was last used. An adapter may replace that kernel between two calls. */
let last: { kernel: ClaimedKernel<Exports>; curve: Curve } | undefined;
let used: number;

function createCurve(kernel: ClaimedKernel<Exports>): Curve {
  const { setSmall, add, sub, mulSmall } = kernel;
  for (const one of [ONE, IDENTITY_ADDEND, IDENTITY_ADDEND + Y, IDENTITY_ADDEND + T]) setSmall(one, 1);
  // d = -121665 / 121666.
  setSmall(D, 121666);
  kernel.invert(D, D);
  sub(D, ZERO, D);
  mulSmall(D, D, 121665);
  add(TWICE_D, D, D);
  // 2 is not a square, so 2^((p - 1) / 4) is a root of -1.
  setSmall(SQRT_MINUS_ONE, 2);
  kernel.powerForRoot(SQRT_MINUS_ONE, SQRT_MINUS_ONE);
  kernel.square(SQRT_MINUS_ONE, SQRT_MINUS_ONE);
  mulSmall(SQRT_MINUS_ONE, SQRT_MINUS_ONE, 2);
  return {
    ...kernel,
    repeat(count, body) {
      for (let index = 0; index < count; index++) body(index);
    },
    allocate(length) {
      const address = used;
      const end = address + ((length + 15) & -16);
      if (end > SCRATCH_END) throw new RangeError('the workspace of edwards25519 is full');
      used = end;
      return address;
    },
  };
}

/** Lends the curve to `compute`, then wipes all that it allocated. Calls must not nest. */
export function withCurve<Result>(compute: (curve: Curve) => Result): Result {
  return withCurveOn(claimKernel(), compute);
}

/** {@link withCurve} on a kernel that the caller has claimed. */
export function withCurveOn<Result>(kernel: ClaimedKernel<Exports>, compute: (curve: Curve) => Result): Result {
  used = WORKSPACE;
  try {
    if (last?.kernel !== kernel) last = { kernel, curve: createCurve(kernel) };
    return compute(last.curve);
  } finally {
    kernel.release(used);
  }
}

/** A new element, which is zero. */
export function newElement(curve: Curve): number {
  return curve.allocate(ELEMENT_BYTES);
}
