// Written by "npm run sync", like every file here.

/** Authenticated public-key encryption, compatible with libsodium's crypto_box. */
export * as box from '@saltworks/box';
/** The shared interface of Saltworks: byte types, errors, the platform and constant-time byte helpers. */
export * as core from '@saltworks/core';
/** Constant-time hex, base64 and base32, UTF-8, and keys read as people store them. */
export * as encoding from '@saltworks/encoding';
/** Secret: key material that is wiped on demand and never printed. */
export * as memory from '@saltworks/memory';
/** Secure random bytes and integers on every JavaScript runtime. */
export * as random from '@saltworks/random';
/** Anonymous public-key encryption, compatible with libsodium's crypto_box_seal. */
export * as sealedBox from '@saltworks/sealed-box';
/** Authenticated encryption with a shared key, compatible with libsodium's crypto_secretbox. */
export * as secretbox from '@saltworks/secretbox';
