// A box is a secretbox under the key that the two parties share.
//
//   1. point      = X25519(my secret key, their public key)
//   2. shared key = HSalsa20(point, 16 zero bytes)
//   3. box        = secretbox(message, nonce, shared key), which is tag (16) | ciphertext
//
// Steps 1 and 2 run in agreement.ts, and step 3 in @saltworks/secretbox.

import type { Detached, Message, OutputOptions, OwnedBytes } from '@saltworks/core';
import { refuseIgnored } from '@saltworks/core/internal';
import { salsa20 } from '@saltworks/primitives/salsa20poly1305';
import * as secretbox from '@saltworks/secretbox';
import { refuseOptions } from '@saltworks/secretbox/internal';
import { createSharedKey, type SharedKey, withSharedKey } from './agreement.ts';
import type { Nonce, PublicKey, SecretKey, Tag } from './keys.ts';

export type { SharedKey } from './agreement.ts';
export * from './keys.ts';

/**
 * The secretbox key that both parties can compute. Every other function here computes it anew, so keep it when you have
 * several messages for one peer. Matches `crypto_box_beforenm`.
 *
 * @throws `WEAK_KEY` if `theirPublicKey` has small order, as does every function here that takes one.
 */
export function sharedKey(theirPublicKey: PublicKey, mySecretKey: SecretKey): SharedKey {
  if (arguments.length > 2) refuseIgnored(arguments, 2);
  return createSharedKey(salsa20, theirPublicKey, mySecretKey);
}

/** Encrypts under a fresh random nonce, and returns nonce, tag and ciphertext, as PyNaCl does: 40 bytes more. */
export function encrypt(message: Message, theirPublicKey: PublicKey, mySecretKey: SecretKey): OwnedBytes;
export function encrypt(
  message: Message,
  theirPublicKey: PublicKey,
  mySecretKey: SecretKey,
  options?: unknown,
): OwnedBytes {
  refuseOptions(options);
  if (arguments.length > 3) refuseIgnored(arguments, 3);
  return withSharedKey(salsa20, theirPublicKey, mySecretKey, (key) => secretbox.encrypt(message, key));
}

/**
 * Opens what {@link encrypt} made.
 *
 * @throws `AUTHENTICATION_FAILED` if a key is wrong or the data was changed; `TRUNCATED` if it is under 40 bytes.
 */
export function decrypt(encrypted: Uint8Array, theirPublicKey: PublicKey, mySecretKey: SecretKey): OwnedBytes;
export function decrypt(
  encrypted: Uint8Array,
  theirPublicKey: PublicKey,
  mySecretKey: SecretKey,
  options?: unknown,
): OwnedBytes {
  refuseOptions(options);
  if (arguments.length > 3) refuseIgnored(arguments, 3);
  return withSharedKey(salsa20, theirPublicKey, mySecretKey, (key) => secretbox.decrypt(encrypted, key));
}

/**
 * Encrypts under `nonce`, which the two parties must never use twice, in either direction. Matches `crypto_box_easy`:
 * the result is the tag, then the ciphertext.
 */
export function seal<Out extends Uint8Array = OwnedBytes>(
  message: Message,
  nonce: Nonce,
  theirPublicKey: PublicKey,
  mySecretKey: SecretKey,
  options?: OutputOptions<Out>,
): NoInfer<Out> {
  if (arguments.length > 5) refuseIgnored(arguments, 5);
  return withSharedKey(salsa20, theirPublicKey, mySecretKey, (key) => secretbox.seal(message, nonce, key, options));
}

/**
 * Opens what {@link seal} made. Matches `crypto_box_open_easy`. On failure `out` is left as it was.
 *
 * @throws `AUTHENTICATION_FAILED` if a key or the nonce is wrong or the data was changed; `TRUNCATED` if there is no whole tag.
 */
export function open<Out extends Uint8Array = OwnedBytes>(
  sealed: Uint8Array,
  nonce: Nonce,
  theirPublicKey: PublicKey,
  mySecretKey: SecretKey,
  options?: OutputOptions<Out>,
): NoInfer<Out> {
  if (arguments.length > 5) refuseIgnored(arguments, 5);
  return withSharedKey(salsa20, theirPublicKey, mySecretKey, (key) => secretbox.open(sealed, nonce, key, options));
}

/** {@link seal} with the tag apart; `out` takes the ciphertext. Matches `crypto_box_detached`. */
export function sealDetached<Out extends Uint8Array = OwnedBytes>(
  message: Message,
  nonce: Nonce,
  theirPublicKey: PublicKey,
  mySecretKey: SecretKey,
  options?: OutputOptions<Out>,
): Detached<NoInfer<Out>> {
  if (arguments.length > 5) refuseIgnored(arguments, 5);
  return withSharedKey(salsa20, theirPublicKey, mySecretKey, (key) =>
    secretbox.sealDetached(message, nonce, key, options),
  );
}

/** {@link open} with the tag apart. Matches `crypto_box_open_detached`. */
export function openDetached<Out extends Uint8Array = OwnedBytes>(
  ciphertext: Uint8Array,
  tag: Tag,
  nonce: Nonce,
  theirPublicKey: PublicKey,
  mySecretKey: SecretKey,
  options?: OutputOptions<Out>,
): NoInfer<Out> {
  if (arguments.length > 6) refuseIgnored(arguments, 6);
  return withSharedKey(salsa20, theirPublicKey, mySecretKey, (key) =>
    secretbox.openDetached(ciphertext, tag, nonce, key, options),
  );
}
