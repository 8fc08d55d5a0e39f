import { x25519, x25519Base } from '@saltworks/primitives/x25519';
import { type Operations, written } from '../operation.ts';

export const operations: Operations = {
  crypto_scalarmult: ({ n, p }) => {
    const out = new Uint8Array(32);
    return x25519(out, n, p) && out;
  },
  crypto_scalarmult_base: ({ n }) => written(32, (out) => x25519Base(out, n)),
};
