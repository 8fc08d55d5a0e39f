import * as blake from '@saltworks/primitives/blake2b';
import * as oneTime from '@saltworks/primitives/poly1305';
import * as sha256 from '@saltworks/primitives/sha256';
import * as sha512 from '@saltworks/primitives/sha512';
import { type Algorithm, defineAlgorithm, KEY_BYTES, type Mac } from './construction.ts';

export type Hmac<TagSize extends number> = Algorithm<TagSize, number, 'auth key'>;

export function overSha512<TagSize extends number>(tagBytes: TagSize, keyBytes?: number): Mac<TagSize> {
  return {
    tagBytes,
    keyBytes,
    compute: (tag, message, key) => sha512.hmacSha512(tag, [message], key),
    start: sha512.createHmacSha512,
  };
}

/** HMAC-SHA-256, with a key of any length. Matches `crypto_auth_hmacsha256`. */
export const hmacSha256: Hmac<32> = /* @__PURE__ */ defineAlgorithm({
  tagBytes: 32,
  compute: (tag, message, key) => sha256.hmacSha256(tag, [message], key),
  start: (key) => sha256.createHmacSha256(key),
});

/** HMAC-SHA-512, with a key of any length. Matches `crypto_auth_hmacsha512`. */
export const hmacSha512: Hmac<64> = /* @__PURE__ */ defineAlgorithm(/* @__PURE__ */ overSha512(64));

/** The algorithm of this package's top level, with a key of any length. Matches `crypto_auth_hmacsha512256`. */
export const hmacSha512256: Hmac<32> = /* @__PURE__ */ defineAlgorithm(/* @__PURE__ */ overSha512(32));

/**
 * Keyed BLAKE2b, under a key of 16 to 64 bytes. Its tag is `hash.blake2b(message, { key })`, but a missing or empty key
 * is refused. Matches `crypto_generichash` with a key and 32 bytes of output.
 */
export const blake2b: Algorithm<32, number, 'auth key'> = /* @__PURE__ */ defineAlgorithm({
  tagBytes: 32,
  keyBytes: 16,
  maxKeyBytes: 64,
  compute: (tag, message, key) => blake.blake2b(tag, [message], { key }),
  start: (key) => blake.createBlake2b(32, { key }),
});

/**
 * A one-time authenticator: **a key must authenticate only one message**. Whoever sees two tags under one key can forge
 * others. Matches `crypto_onetimeauth`.
 */
export const poly1305: Algorithm<16, 32, 'one-time key'> = /* @__PURE__ */ defineAlgorithm({
  tagBytes: 16,
  keyBytes: KEY_BYTES,
  compute: (tag, message, key) => oneTime.poly1305(tag, message, key),
  start: (key) => oneTime.createPoly1305(key),
});
