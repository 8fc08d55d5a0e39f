import type { Message, OwnedBytes, SecretInput } from '@saltworks/core';
import { refuseIgnored, secretArgument } from '@saltworks/core/internal';
import { siphash } from '@saltworks/primitives/siphash';
import { digestOf } from './hasher.ts';

export const SIPHASH_KEY_BYTES = 16;
export const SIPHASH24_BYTES = 8;
export const SIPHASHX24_BYTES = 16;

export type SiphashKey = SecretInput<16, 'siphash key'>;

function shortHash<Size extends number>(message: Message, key: SiphashKey, length: Size): OwnedBytes<Size> {
  const keyBytes = secretArgument(key, 'key', SIPHASH_KEY_BYTES);
  return digestOf(message, length, (out, bytes) => siphash(out, bytes, keyBytes));
}

/** A keyed hash for hash tables, too short to resist a search for collisions. Matches `crypto_shorthash`. */
export function siphash24(message: Message, key: SiphashKey): OwnedBytes<8> {
  if (arguments.length > 2) refuseIgnored(arguments, 2);
  return shortHash(message, key, SIPHASH24_BYTES);
}

/** {@link siphash24} with a 16-byte result. Matches `crypto_shorthash_siphashx24`. */
export function siphashx24(message: Message, key: SiphashKey): OwnedBytes<16> {
  if (arguments.length > 2) refuseIgnored(arguments, 2);
  return shortHash(message, key, SIPHASHX24_BYTES);
}
