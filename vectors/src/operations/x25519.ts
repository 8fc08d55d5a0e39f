import { x25519, x25519Base } from '@saltworks/hazmat';
import type { Operations } from '../operation.ts';

export const operations: Operations = {
  crypto_scalarmult: ({ n, p }) => x25519(n, p),
  crypto_scalarmult_base: ({ n }) => x25519Base(n),
};
