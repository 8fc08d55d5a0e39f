import { withTemporary } from '@saltworks/core/internal';
import { type Curve, decodeElement, encodeElement, withCurve } from '@saltworks/primitives/edwards25519';
import { KEY_BYTES } from '../sizes.ts';
import { pack25519, unpack25519 } from './field.ts';
import type { Input, Output } from './ranges.ts';

/** Lends the curve, with the means to move elements between its memory and limbs. */
export function withLimbs(compute: (curve: Curve, transfer: Transfer) => void): void {
  withTemporary(KEY_BYTES, (encoded) =>
    withCurve((curve) =>
      compute(curve, {
        load(address, a) {
          pack25519(encoded, a);
          decodeElement(curve, address, encoded);
        },
        save(out, address) {
          encodeElement(curve, encoded, address);
          unpack25519(out, encoded);
        },
      }),
    ),
  );
}

export interface Transfer {
  load(address: number, a: Input): void;
  save(out: Output, address: number): void;
}
