import { blake2b } from '@saltworks/primitives/blake2b';
import { type Operation, type Operations, written } from '../operation.ts';

const hash: Operation = ({ in: message, key, salt, personal }, { outlen }) =>
  written(outlen, (out) => blake2b(out, [message], { key, salt, personal }));

export const operations: Operations = {
  crypto_generichash: hash,
  crypto_generichash_blake2b_salt_personal: hash,
};
