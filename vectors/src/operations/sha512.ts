import { createSha512, sha512 } from '@saltworks/hash';
import { alsoInPieces } from '../in-pieces.ts';
import type { Operations } from '../operation.ts';

export const operations: Operations = {
  crypto_hash_sha512: ({ in: message }) => alsoInPieces(sha512(message), message, createSha512()),
};
