// XChaCha20-Poly1305: RFC 8439's AEAD under a subkey, which makes room for a 24-byte nonce.
//
//   1. subkey      = HChaCha20(key, first 16 bytes of the nonce)
//   2. short nonce = 4 zero bytes | last 8 bytes of the nonce
//   3. ciphertext and tag = ChaCha20-Poly1305(subkey, short nonce), whose steps are in chacha20poly1305.ts
//
//   seal      ciphertext | tag (16)
//   encrypt   nonce (24) | ciphertext | tag (16)
//
// Steps 1 and 2 run in `setUp`, in primitives' stream/keystream/driver.ts. When the host's own cipher does step 3, they
// run in stream/chacha20poly1305/extended-nonce.ts.
//
// Each function stands alone, so that a bundle carries only those that it calls.
import type { Bytes, SecretInput } from '@saltworks/core';
import * as checked from '@saltworks/core/internal';
import { randomSecret } from '@saltworks/memory/internal';
import { xchacha20Aead as cipher } from '@saltworks/primitives/chacha20poly1305';
import type { RandomNonceAead } from './types.ts';

type XChaCha = RandomNonceAead<'xchacha20poly1305 key', 32, 24, 16>;

export const KEY_BYTES = 32;
export const NONCE_BYTES = 24;
export const TAG_BYTES = 16;

export type Key = SecretInput<32, 'xchacha20poly1305 key'>;
export type Nonce = Bytes<24, 'nonce'>;
export type Tag = Bytes<16, 'tag'>;

/** Draws a new XChaCha20-Poly1305 key. */
export const generateKey: XChaCha['generateKey'] = function () {
  if (arguments.length > 0) checked.refuseIgnored(arguments, 0);
  return randomSecret(KEY_BYTES);
};

/** Encrypts under a fresh random nonce, and returns nonce, ciphertext and tag: 40 bytes more. */
export const encrypt: XChaCha['encrypt'] = function (message, key, options) {
  if (arguments.length > 3) checked.refuseIgnored(arguments, 3);
  return checked.encrypt(cipher, message, key, checked.cipherOptions(cipher, options));
};

/**
 * Opens what {@link encrypt} made.
 *
 * @throws `AUTHENTICATION_FAILED` if the key, data or associated data differ; `TRUNCATED` if it is under 40 bytes.
 */
export const decrypt: XChaCha['decrypt'] = function (encrypted, key, options) {
  if (arguments.length > 3) checked.refuseIgnored(arguments, 3);
  return checked.decrypt(cipher, encrypted, key, checked.cipherOptions(cipher, options));
};

/** Encrypts under `nonce`, which must never be used twice with one key, and returns the ciphertext, then the tag. */
export const seal: XChaCha['seal'] = function (message, nonce, key, options) {
  if (arguments.length > 4) checked.refuseIgnored(arguments, 4);
  return checked.seal(cipher, message, nonce, key, options);
};

/**
 * Opens what {@link seal} made. On failure `out` is left as it was.
 *
 * @throws `AUTHENTICATION_FAILED` if anything differs from what was sealed; `TRUNCATED` if there is no whole tag.
 */
export const open: XChaCha['open'] = function (sealed, nonce, key, options) {
  if (arguments.length > 4) checked.refuseIgnored(arguments, 4);
  return checked.open(cipher, sealed, nonce, key, options);
};

/** {@link seal} with the tag apart; `out` takes the ciphertext. */
export const sealDetached: XChaCha['sealDetached'] = function (message, nonce, key, options) {
  if (arguments.length > 4) checked.refuseIgnored(arguments, 4);
  return checked.sealDetached(cipher, message, nonce, key, options);
};

/** {@link open} with the tag apart. */
export const openDetached: XChaCha['openDetached'] = function (ciphertext, tag, nonce, key, options) {
  if (arguments.length > 5) checked.refuseIgnored(arguments, 5);
  return checked.openDetached(cipher, ciphertext, tag, nonce, key, options);
};

/** The one to choose, and this package's top level. Matches `crypto_aead_xchacha20poly1305_ietf`. */
export const xchacha20poly1305: XChaCha = {
  KEY_BYTES,
  NONCE_BYTES,
  TAG_BYTES,
  generateKey,
  encrypt,
  decrypt,
  seal,
  open,
  sealDetached,
  openDetached,
};
