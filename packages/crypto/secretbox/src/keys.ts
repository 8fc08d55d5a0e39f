import type { Bytes, Secret, SecretInput } from '@saltworks/core';
import { refuseIgnored } from '@saltworks/core/internal';
import { randomSecret } from '@saltworks/memory/internal';

export const KEY_BYTES = 32;
export const NONCE_BYTES = 24;
export const TAG_BYTES = 16;

export type Key = SecretInput<32, 'secretbox key'>;
export type Nonce = Bytes<24, 'nonce'>;
export type Tag = Bytes<16, 'tag'>;

/** Draws a new key. Matches `crypto_secretbox_keygen`. */
export function generateKey(): Secret<32, 'secretbox key'> {
  if (arguments.length > 0) refuseIgnored(arguments, 0);
  return randomSecret(KEY_BYTES);
}
