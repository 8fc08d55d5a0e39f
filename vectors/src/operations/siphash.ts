import { siphash24, siphashx24 } from '@saltworks/hash';
import type { Operations } from '../operation.ts';

export const operations: Operations = {
  crypto_shorthash: ({ in: message, k }) => siphash24(message, k),
  crypto_shorthash_siphashx24: ({ in: message, k }) => siphashx24(message, k),
};
