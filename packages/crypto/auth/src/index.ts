// The top level is `crypto_auth`: HMAC-SHA-512 cut to 32 bytes, under a key of exactly 32.

import type { Bytes, Message, OwnedBytes, Secret, SecretInput } from '@saltworks/core';
import { refuseIgnored } from '@saltworks/core/internal';
import { randomSecret } from '@saltworks/memory/internal';
import { overSha512 } from './algorithms.ts';
import * as checked from './construction.ts';
import { type Authenticator, KEY_BYTES } from './construction.ts';

export { blake2b, hmacSha256, hmacSha512, hmacSha512256, poly1305 } from './algorithms.ts';
export { type Algorithm, type Authenticator, KEY_BYTES } from './construction.ts';

export const TAG_BYTES = 32;

export type Key = SecretInput<32, 'auth key'>;
export type Tag = Bytes<32, 'tag'>;

const mac = /* @__PURE__ */ overSha512(TAG_BYTES, KEY_BYTES);

/** Draws a new key. Matches `crypto_auth_keygen`. */
export function generateKey(): Secret<32, 'auth key'> {
  if (arguments.length > 0) refuseIgnored(arguments, 0);
  return randomSecret(KEY_BYTES);
}

/** Returns a tag that only holders of `key` can make or check. It does not hide the message. Matches `crypto_auth`. */
export function authenticate(message: Message, key: Key): OwnedBytes<32, 'tag'> {
  if (arguments.length > 2) refuseIgnored(arguments, 2);
  return checked.authenticate(mac, message, key);
}

/** Checks `tag` in constant time. A tag of the wrong length is false. Matches `crypto_auth_verify`. */
export function verify(tag: Tag, message: Message, key: Key): boolean {
  if (arguments.length > 3) refuseIgnored(arguments, 3);
  return checked.verify(mac, tag, message, key);
}

/** {@link authenticate} and {@link verify} for a message that comes in pieces. */
export function createAuthenticator(key: Key): Authenticator<32> {
  if (arguments.length > 1) refuseIgnored(arguments, 1);
  return checked.createAuthenticator(mac, key);
}
