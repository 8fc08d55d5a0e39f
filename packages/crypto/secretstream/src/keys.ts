import type { Bytes, Secret, SecretInput } from '@saltworks/core';
import { refuseIgnored } from '@saltworks/core/internal';
import { randomSecret } from '@saltworks/memory/internal';

export const KEY_BYTES = 32;
export const HEADER_BYTES = 24;
/** How much longer a frame is than its message. */
export const OVERHEAD_BYTES = 17;

export type Key = SecretInput<32, 'secretstream key'>;
export type Header = Bytes<24, 'secretstream header'>;

/** Draws a new key, good for any number of streams. Matches `crypto_secretstream_xchacha20poly1305_keygen`. */
export function generateKey(): Secret<32, 'secretstream key'> {
  if (arguments.length > 0) refuseIgnored(arguments, 0);
  return randomSecret(KEY_BYTES);
}
