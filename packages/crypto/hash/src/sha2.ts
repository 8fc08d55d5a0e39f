import type { Message, OwnedBytes } from '@saltworks/core';
import { refuseIgnored, refuseMessage } from '@saltworks/core/internal';
import * as narrow from '@saltworks/primitives/sha256';
import * as wide from '@saltworks/primitives/sha512';
import { digestOf, type Hasher, hasher } from './hasher.ts';

export const SHA256_BYTES = 32;
export const SHA512_BYTES = 64;

/** Matches `crypto_hash_sha256`. Anyone can extend a SHA-2 digest, so hashing a key with a message authenticates nothing. */
export function sha256(message: Message): OwnedBytes<32> {
  if (arguments.length > 1) refuseIgnored(arguments, 1);
  return digestOf(message, SHA256_BYTES, (out, bytes) => narrow.sha256(out, [bytes]));
}

/** {@link sha256} for a message that comes in pieces. */
export function createSha256(): Hasher<32>;
export function createSha256(message?: unknown): Hasher<32> {
  refuseMessage(message, 'createSha256()');
  if (arguments.length > 0) refuseIgnored(arguments, 0);
  return hasher(narrow.createSha256(), SHA256_BYTES);
}

/** Matches `crypto_hash_sha512` and `crypto_hash`. It can be extended, as {@link sha256} can. */
export function sha512(message: Message): OwnedBytes<64> {
  if (arguments.length > 1) refuseIgnored(arguments, 1);
  return digestOf(message, SHA512_BYTES, (out, bytes) => wide.sha512(out, [bytes]));
}

/** {@link sha512} for a message that comes in pieces. */
export function createSha512(): Hasher<64>;
export function createSha512(message?: unknown): Hasher<64> {
  refuseMessage(message, 'createSha512()');
  if (arguments.length > 0) refuseIgnored(arguments, 0);
  return hasher(wide.createSha512(), SHA512_BYTES);
}
