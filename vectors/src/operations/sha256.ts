import { createSha256, sha256 } from '@saltworks/hash';
import { alsoInPieces } from '../in-pieces.ts';
import type { Operations } from '../operation.ts';

export const operations: Operations = {
  crypto_hash_sha256: ({ in: message }) => alsoInPieces(sha256(message), message, createSha256()),
};
