import * as checked from '@saltworks/core/internal';
import { mismatch } from '@saltworks/core/internal';
import { randomSecret } from '@saltworks/memory/internal';
import type { Aead, RandomNonceAead } from './types.ts';

/** Refuses, before anything is written, a message that would make the cipher's block counter wrap. */
export function withLimit(cipher: checked.AuthenticatedCipher, maxBytes: number): checked.AuthenticatedCipher {
  function limited(
    [, , , , { length }]: [...checked.CipherParameters, ...unknown[]],
    name: string,
  ): checked.AuthenticatedCipher {
    if (length <= maxBytes) return cipher;
    throw mismatch('LIMIT_EXCEEDED', { argument: name, needed: `at most ${maxBytes} bytes long`, given: `${length}` });
  }
  return {
    ...cipher,
    seal: (...parameters) => limited(parameters, 'message').seal(...parameters),
    open: (...parameters) => limited(parameters, 'ciphertext').open(...parameters),
  };
}

/** Puts `cipher` behind the checked layer. The sizes in the type must be the cipher's own. */
export function defineAead<
  KeyKind extends string,
  KeySize extends number,
  NonceSize extends number,
  TagSize extends number,
>(cipher: checked.AuthenticatedCipher): Aead<KeyKind, KeySize, NonceSize, TagSize> {
  return {
    KEY_BYTES: cipher.keyBytes as KeySize,
    NONCE_BYTES: cipher.nonceBytes as NonceSize,
    TAG_BYTES: cipher.tagBytes as TagSize,
    generateKey() {
      if (arguments.length > 0) checked.refuseIgnored(arguments, 0);
      return randomSecret(cipher.keyBytes as KeySize);
    },
    seal(message, nonce, key, options) {
      if (arguments.length > 4) checked.refuseIgnored(arguments, 4);
      return checked.seal(cipher, message, nonce, key, options);
    },
    open(sealed, nonce, key, options) {
      if (arguments.length > 4) checked.refuseIgnored(arguments, 4);
      return checked.open(cipher, sealed, nonce, key, options);
    },
    sealDetached(message, nonce, key, options) {
      if (arguments.length > 4) checked.refuseIgnored(arguments, 4);
      return checked.sealDetached(cipher, message, nonce, key, options);
    },
    openDetached(ciphertext, tag, nonce, key, options) {
      if (arguments.length > 5) checked.refuseIgnored(arguments, 5);
      return checked.openDetached(cipher, ciphertext, tag, nonce, key, options);
    },
  };
}

/** {@link defineAead}, for a cipher whose nonce is long enough to draw at random. */
export function defineRandomNonceAead<
  KeyKind extends string,
  KeySize extends number,
  NonceSize extends number,
  TagSize extends number,
>(cipher: checked.AuthenticatedCipher): RandomNonceAead<KeyKind, KeySize, NonceSize, TagSize> {
  return {
    ...defineAead<KeyKind, KeySize, NonceSize, TagSize>(cipher),
    encrypt(message, key, options) {
      if (arguments.length > 3) checked.refuseIgnored(arguments, 3);
      return checked.encrypt(cipher, message, key, checked.cipherOptions(cipher, options));
    },
    decrypt(encrypted, key, options) {
      if (arguments.length > 3) checked.refuseIgnored(arguments, 3);
      return checked.decrypt(cipher, encrypted, key, checked.cipherOptions(cipher, options));
    },
  };
}
