import { x25519, x25519Base } from '@saltworks/primitives/x25519';
import { checkBytes, checkSize, checkType } from './arguments.ts';
import { KEY_BYTES } from './sizes.ts';

export interface scalarMult {
  (n: Uint8Array, p: Uint8Array): Uint8Array;
  base(n: Uint8Array): Uint8Array;
  readonly scalarLength: number;
  readonly groupElementLength: number;
}

function multiply(scalar: Uint8Array, point: Uint8Array): Uint8Array {
  checkType(point);
  checkBytes(scalar, KEY_BYTES, 'n');
  checkSize(point, KEY_BYTES, 'p');
  const product = new Uint8Array(KEY_BYTES);
  x25519(product, scalar, point);
  return product;
}

export function base(scalar: Uint8Array): Uint8Array {
  checkBytes(scalar, KEY_BYTES, 'n');
  const product = new Uint8Array(KEY_BYTES);
  x25519Base(product, scalar);
  return product;
}

/** Raw X25519: a point of small order gives zeros. */
export const scalarMult: scalarMult = /* @__PURE__ */ Object.assign(multiply, {
  base,
  scalarLength: KEY_BYTES,
  groupElementLength: KEY_BYTES,
});
