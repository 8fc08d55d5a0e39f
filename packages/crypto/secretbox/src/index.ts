// NaCl's secretbox: XSalsa20 and Poly1305.
//
//   1. subkey     = HSalsa20(key, first 16 bytes of the nonce)
//   2. keystream  = Salsa20(subkey, last 8 bytes of the nonce)
//   3. MAC key    = first 32 bytes of the keystream
//   4. ciphertext = message XOR the rest of the keystream
//   5. tag        = Poly1305(MAC key, ciphertext)
//
//   seal      tag (16) | ciphertext
//   encrypt   nonce (24) | tag (16) | ciphertext
//
// Opening computes the same tag, and returns the message only if the tags match.
//
// The steps run in primitives' stream/pairing/driver.ts: 1 and 2 in `setUp`, 3 in `startMac`, 4 in `xorAndAbsorb`, and 5
// there and in `finishMac`. Core's internal/authenticated-cipher.ts checks the arguments and lays out the result.

import type { Detached, Message, OutputOptions, OwnedBytes } from '@saltworks/core';
import * as checked from '@saltworks/core/internal';
import { xsalsa20Secretbox as cipher } from '@saltworks/primitives/salsa20poly1305';
import type { Key, Nonce, Tag } from './keys.ts';
import { refuseOptions } from './no-options.ts';

export * from './keys.ts';

/** Encrypts under a fresh random nonce, and returns nonce, tag and ciphertext, as PyNaCl does: 40 bytes more. */
export function encrypt(message: Message, key: Key): OwnedBytes;
export function encrypt(message: Message, key: Key, options?: unknown): OwnedBytes {
  refuseOptions(options);
  if (arguments.length > 2) checked.refuseIgnored(arguments, 2);
  return checked.encrypt(cipher, message, key);
}

/**
 * Opens what {@link encrypt} made.
 *
 * @throws `AUTHENTICATION_FAILED` if the key is wrong or the data was changed; `TRUNCATED` if it is under 40 bytes.
 */
export function decrypt(encrypted: Uint8Array, key: Key): OwnedBytes;
export function decrypt(encrypted: Uint8Array, key: Key, options?: unknown): OwnedBytes {
  refuseOptions(options);
  if (arguments.length > 2) checked.refuseIgnored(arguments, 2);
  return checked.decrypt(cipher, encrypted, key);
}

/**
 * Encrypts under `nonce`, which must never be used twice with one key. Matches `crypto_secretbox_easy`: the result is
 * the tag, then the ciphertext.
 */
export function seal<Out extends Uint8Array = OwnedBytes>(
  message: Message,
  nonce: Nonce,
  key: Key,
  options?: OutputOptions<Out>,
): NoInfer<Out> {
  if (arguments.length > 4) checked.refuseIgnored(arguments, 4);
  return checked.seal(cipher, message, nonce, key, options);
}

/**
 * Opens what {@link seal} made. Matches `crypto_secretbox_open_easy`. On failure `out` is left as it was.
 *
 * @throws `AUTHENTICATION_FAILED` if the key or nonce is wrong or the data was changed; `TRUNCATED` if there is no whole tag.
 */
export function open<Out extends Uint8Array = OwnedBytes>(
  sealed: Uint8Array,
  nonce: Nonce,
  key: Key,
  options?: OutputOptions<Out>,
): NoInfer<Out> {
  if (arguments.length > 4) checked.refuseIgnored(arguments, 4);
  return checked.open(cipher, sealed, nonce, key, options);
}

/** {@link seal} with the tag apart; `out` takes the ciphertext. Matches `crypto_secretbox_detached`. */
export function sealDetached<Out extends Uint8Array = OwnedBytes>(
  message: Message,
  nonce: Nonce,
  key: Key,
  options?: OutputOptions<Out>,
): Detached<NoInfer<Out>> {
  if (arguments.length > 4) checked.refuseIgnored(arguments, 4);
  return checked.sealDetached(cipher, message, nonce, key, options);
}

/** {@link open} with the tag apart. Matches `crypto_secretbox_open_detached`. */
export function openDetached<Out extends Uint8Array = OwnedBytes>(
  ciphertext: Uint8Array,
  tag: Tag,
  nonce: Nonce,
  key: Key,
  options?: OutputOptions<Out>,
): NoInfer<Out> {
  if (arguments.length > 5) checked.refuseIgnored(arguments, 5);
  return checked.openDetached(cipher, ciphertext, tag, nonce, key, options);
}
