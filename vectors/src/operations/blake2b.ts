import { blake2b, createBlake2b } from '@saltworks/hash';
import { alsoInPieces } from '../in-pieces.ts';
import type { Operation, Operations } from '../operation.ts';

const hash: Operation = ({ in: message, key, salt, personal }, { outlen }) => {
  const options = { length: outlen, key, salt, personal };
  return alsoInPieces(blake2b(message, options), message, createBlake2b(options));
};

export const operations: Operations = {
  crypto_generichash: hash,
  crypto_generichash_blake2b_salt_personal: hash,
};
