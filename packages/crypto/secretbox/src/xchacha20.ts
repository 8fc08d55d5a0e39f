// The same API with XChaCha20 in place of XSalsa20. This is not the XChaCha20-Poly1305 AEAD, whose bytes differ.

import * as checked from '@saltworks/core/internal';
import { xchacha20Secretbox as cipher } from '@saltworks/primitives/chacha20poly1305';
import type * as secretbox from './index.ts';
import { refuseOptions } from './no-options.ts';

export * from './keys.ts';

/** Encrypts under a fresh random nonce, which it puts in front. */
export const encrypt: typeof secretbox.encrypt = function (message, key, options?: unknown) {
  refuseOptions(options);
  if (arguments.length > 2) checked.refuseIgnored(arguments, 2);
  return checked.encrypt(cipher, message, key);
};

/** Opens what {@link encrypt} made. */
export const decrypt: typeof secretbox.decrypt = function (encrypted, key, options?: unknown) {
  refuseOptions(options);
  if (arguments.length > 2) checked.refuseIgnored(arguments, 2);
  return checked.decrypt(cipher, encrypted, key);
};

/** Matches `crypto_secretbox_xchacha20poly1305_easy`. Never use a nonce twice with one key. */
export const seal: typeof secretbox.seal = function (message, nonce, key, options) {
  if (arguments.length > 4) checked.refuseIgnored(arguments, 4);
  return checked.seal(cipher, message, nonce, key, options);
};

/** Matches `crypto_secretbox_xchacha20poly1305_open_easy`. */
export const open: typeof secretbox.open = function (sealed, nonce, key, options) {
  if (arguments.length > 4) checked.refuseIgnored(arguments, 4);
  return checked.open(cipher, sealed, nonce, key, options);
};

/** Matches `crypto_secretbox_xchacha20poly1305_detached`. Never use a nonce twice with one key. */
export const sealDetached: typeof secretbox.sealDetached = function (message, nonce, key, options) {
  if (arguments.length > 4) checked.refuseIgnored(arguments, 4);
  return checked.sealDetached(cipher, message, nonce, key, options);
};

/** Matches `crypto_secretbox_xchacha20poly1305_open_detached`. */
export const openDetached: typeof secretbox.openDetached = function (ciphertext, tag, nonce, key, options) {
  if (arguments.length > 5) checked.refuseIgnored(arguments, 5);
  return checked.openDetached(cipher, ciphertext, tag, nonce, key, options);
};
