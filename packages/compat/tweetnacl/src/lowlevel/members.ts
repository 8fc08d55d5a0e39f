// Everything in `nacl.lowlevel`, and nothing else.
export {
  HASH_BYTES as crypto_hash_BYTES,
  KEY_BYTES as crypto_secretbox_KEYBYTES,
  KEY_BYTES as crypto_scalarmult_BYTES,
  KEY_BYTES as crypto_scalarmult_SCALARBYTES,
  KEY_BYTES as crypto_box_PUBLICKEYBYTES,
  KEY_BYTES as crypto_box_SECRETKEYBYTES,
  KEY_BYTES as crypto_box_BEFORENMBYTES,
  KEY_BYTES as crypto_sign_PUBLICKEYBYTES,
  NONCE_BYTES as crypto_secretbox_NONCEBYTES,
  NONCE_BYTES as crypto_box_NONCEBYTES,
  PADDING_BYTES as crypto_secretbox_ZEROBYTES,
  PADDING_BYTES as crypto_box_ZEROBYTES,
  SEED_BYTES as crypto_sign_SEEDBYTES,
  SIGNATURE_BYTES as crypto_sign_BYTES,
  SIGNING_KEY_BYTES as crypto_sign_SECRETKEYBYTES,
  TAG_BYTES as crypto_secretbox_BOXZEROBYTES,
  TAG_BYTES as crypto_box_BOXZEROBYTES,
} from '../sizes.ts';
export { A, D, gf, M, pack25519, pow2523, S, set25519, unpack25519, Z } from './field.ts';
export * from './points.ts';
export * from './public-key.ts';
export * from './scalars.ts';
export * from './symmetric.ts';
export { crypto_secretbox as crypto_box_afternm } from './symmetric.ts';
