import { sha512 } from '@saltworks/primitives/sha512';
import { type Operations, written } from '../operation.ts';

export const operations: Operations = {
  crypto_hash_sha512: ({ in: message }) => written(64, (out) => sha512(out, [message])),
};
