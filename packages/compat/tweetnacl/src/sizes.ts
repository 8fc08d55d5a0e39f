/** Of a secretbox key, of either box key, and of a scalar or a point. */
export const KEY_BYTES = 32;
export const NONCE_BYTES = 24;
export const TAG_BYTES = 16;
/** The zeros in front of a message in NaCl's C interface. */
export const PADDING_BYTES = 32;
export const SEED_BYTES = 32;
/** The seed, then the public key. */
export const SIGNING_KEY_BYTES = 64;
export const SIGNATURE_BYTES = 64;
export const HASH_BYTES = 64;
