import * as auth from '@saltworks/auth';
import { blake2b, createBlake2b } from '@saltworks/hash';
import { alsoInPieces } from '../in-pieces.ts';
import type { Operation, Operations } from '../operation.ts';

const hash: Operation = ({ in: message, key, salt, personal }, { outlen }) => {
  const options = { length: outlen, key, salt, personal };
  return alsoInPieces(blake2b(message, options), message, createBlake2b(options));
};

/** Where `auth.blake2b` takes the key and gives the length, it must accept the digest and give the same. */
const hashOrTag: Operation = (inputs, sizes, texts) => {
  const { in: message, key } = inputs;
  const digest = hash(inputs, sizes, texts) as Uint8Array;
  if (sizes.outlen !== auth.blake2b.TAG_BYTES || !key || key.length < 16) return digest;
  if (!auth.blake2b.verify(digest, message, key)) throw new Error('auth.blake2b disagrees with hash.blake2b');
  return alsoInPieces(auth.blake2b.authenticate(message, key), message, auth.blake2b.createAuthenticator(key));
};

export const operations: Operations = {
  crypto_generichash: hashOrTag,
  crypto_generichash_blake2b_salt_personal: hash,
};
