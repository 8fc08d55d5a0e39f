// The same API and keys, with XChaCha20 in place of XSalsa20.
import { refuseIgnored } from '@saltworks/core/internal';
import { chacha20 } from '@saltworks/primitives/chacha20poly1305';
import { refuseOptions } from '@saltworks/secretbox/internal';
import * as secretbox from '@saltworks/secretbox/xchacha20';
import { createSharedKey, withSharedKey } from './agreement.ts';
import type * as box from './index.ts';

export type { SharedKey } from './agreement.ts';
export * from './keys.ts';

/** A key for `@saltworks/secretbox/xchacha20`. Matches `crypto_box_curve25519xchacha20poly1305_beforenm`. */
export const sharedKey: typeof box.sharedKey = function (theirs, mine) {
  if (arguments.length > 2) refuseIgnored(arguments, 2);
  return createSharedKey(chacha20, theirs, mine);
};

/** Encrypts under a fresh random nonce, which it puts in front. */
export const encrypt: typeof box.encrypt = function (message, theirs, mine, options?: unknown) {
  refuseOptions(options);
  if (arguments.length > 3) refuseIgnored(arguments, 3);
  return withSharedKey(chacha20, theirs, mine, (key) => secretbox.encrypt(message, key));
};

/** Opens what {@link encrypt} made. */
export const decrypt: typeof box.decrypt = function (encrypted, theirs, mine, options?: unknown) {
  refuseOptions(options);
  if (arguments.length > 3) refuseIgnored(arguments, 3);
  return withSharedKey(chacha20, theirs, mine, (key) => secretbox.decrypt(encrypted, key));
};

/** Matches `crypto_box_curve25519xchacha20poly1305_easy`. Two parties must never use a nonce twice. */
export const seal: typeof box.seal = function (message, nonce, theirs, mine, options) {
  if (arguments.length > 5) refuseIgnored(arguments, 5);
  return withSharedKey(chacha20, theirs, mine, (key) => secretbox.seal(message, nonce, key, options));
};

/** Matches `crypto_box_curve25519xchacha20poly1305_open_easy`. */
export const open: typeof box.open = function (sealed, nonce, theirs, mine, options) {
  if (arguments.length > 5) refuseIgnored(arguments, 5);
  return withSharedKey(chacha20, theirs, mine, (key) => secretbox.open(sealed, nonce, key, options));
};

/** Matches `crypto_box_curve25519xchacha20poly1305_detached`. Two parties must never use a nonce twice. */
export const sealDetached: typeof box.sealDetached = function (message, nonce, theirs, mine, options) {
  if (arguments.length > 5) refuseIgnored(arguments, 5);
  return withSharedKey(chacha20, theirs, mine, (key) => secretbox.sealDetached(message, nonce, key, options));
};

/** Matches `crypto_box_curve25519xchacha20poly1305_open_detached`. */
export const openDetached: typeof box.openDetached = function (ciphertext, tag, nonce, theirs, mine, options) {
  if (arguments.length > 6) refuseIgnored(arguments, 6);
  return withSharedKey(chacha20, theirs, mine, (key) => secretbox.openDetached(ciphertext, tag, nonce, key, options));
};
