import * as sizes from '../sizes.ts';
import * as field from './field.ts';
import * as points from './points.ts';
import * as publicKey from './public-key.ts';
import * as scalars from './scalars.ts';
import * as symmetric from './symmetric.ts';

type SizeName =
  | `${'secretbox' | 'box'}_${'NONCE' | 'ZERO' | 'BOXZERO'}`
  | `${'box' | 'sign'}_${'PUBLIC' | 'SECRET'}KEY`
  | `${'scalarmult' | 'sign' | 'hash'}_`
  | 'secretbox_KEY'
  | 'scalarmult_SCALAR'
  | 'box_BEFORENM'
  | 'sign_SEED';

type LowLevel = typeof field &
  typeof points &
  typeof publicKey &
  typeof scalars &
  typeof symmetric &
  Record<`crypto_${SizeName}BYTES`, number> & { crypto_box_afternm: typeof symmetric.crypto_secretbox };

/** NaCl's C interface, and the arithmetic under it. Nothing is checked. */
export const lowlevel: LowLevel = {
  // Listed one by one: a spread module would stay in every bundle.
  crypto_stream: symmetric.crypto_stream,
  crypto_stream_xor: symmetric.crypto_stream_xor,
  crypto_stream_salsa20: symmetric.crypto_stream_salsa20,
  crypto_stream_salsa20_xor: symmetric.crypto_stream_salsa20_xor,
  crypto_verify_16: symmetric.crypto_verify_16,
  crypto_verify_32: symmetric.crypto_verify_32,
  crypto_core_hsalsa20: symmetric.crypto_core_hsalsa20,
  crypto_onetimeauth: symmetric.crypto_onetimeauth,
  crypto_onetimeauth_verify: symmetric.crypto_onetimeauth_verify,
  crypto_secretbox: symmetric.crypto_secretbox,
  crypto_secretbox_open: symmetric.crypto_secretbox_open,
  crypto_hash: symmetric.crypto_hash,
  crypto_scalarmult: publicKey.crypto_scalarmult,
  crypto_scalarmult_base: publicKey.crypto_scalarmult_base,
  crypto_box_keypair: publicKey.crypto_box_keypair,
  crypto_box_beforenm: publicKey.crypto_box_beforenm,
  crypto_box: publicKey.crypto_box,
  crypto_box_open: publicKey.crypto_box_open,
  crypto_sign_keypair: publicKey.crypto_sign_keypair,
  crypto_sign: publicKey.crypto_sign,
  crypto_sign_open: publicKey.crypto_sign_open,
  crypto_box_afternm: symmetric.crypto_secretbox,
  gf: field.gf,
  D: field.D,
  set25519: field.set25519,
  A: field.A,
  Z: field.Z,
  M: field.M,
  S: field.S,
  pack25519: field.pack25519,
  unpack25519: field.unpack25519,
  pow2523: points.pow2523,
  add: points.add,
  scalarmult: points.scalarmult,
  scalarbase: points.scalarbase,
  L: scalars.L,
  modL: scalars.modL,
  crypto_hash_BYTES: sizes.HASH_BYTES,
  crypto_secretbox_KEYBYTES: sizes.KEY_BYTES,
  crypto_scalarmult_BYTES: sizes.KEY_BYTES,
  crypto_scalarmult_SCALARBYTES: sizes.KEY_BYTES,
  crypto_box_PUBLICKEYBYTES: sizes.KEY_BYTES,
  crypto_box_SECRETKEYBYTES: sizes.KEY_BYTES,
  crypto_box_BEFORENMBYTES: sizes.KEY_BYTES,
  crypto_sign_PUBLICKEYBYTES: sizes.KEY_BYTES,
  crypto_secretbox_NONCEBYTES: sizes.NONCE_BYTES,
  crypto_box_NONCEBYTES: sizes.NONCE_BYTES,
  crypto_secretbox_ZEROBYTES: sizes.PADDING_BYTES,
  crypto_box_ZEROBYTES: sizes.PADDING_BYTES,
  crypto_sign_SEEDBYTES: sizes.SEED_BYTES,
  crypto_sign_BYTES: sizes.SIGNATURE_BYTES,
  crypto_sign_SECRETKEYBYTES: sizes.SIGNING_KEY_BYTES,
  crypto_secretbox_BOXZEROBYTES: sizes.TAG_BYTES,
  crypto_box_BOXZEROBYTES: sizes.TAG_BYTES,
};
