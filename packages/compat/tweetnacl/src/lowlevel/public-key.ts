// NaCl's C interface to the public-key algorithms.
import { withTemporary } from '@saltworks/core/internal';
import { derivePublicKey } from '@saltworks/primitives/ed25519';
import { x25519, x25519Base } from '@saltworks/primitives/x25519';
import { agree, agreeOrThrow } from '../box.ts';
import { generate } from '../random.ts';
import { attach, open } from '../sign.ts';
import { KEY_BYTES, SEED_BYTES, SIGNATURE_BYTES, SIGNING_KEY_BYTES } from '../sizes.ts';
import { type Input, type Output, read, store, write } from './ranges.ts';
import { crypto_secretbox, crypto_secretbox_open } from './symmetric.ts';

export function crypto_scalarmult(q: Output, n: Input, p: Input): number {
  return write(q, KEY_BYTES, 0, (out) => x25519(out, read(n, KEY_BYTES), read(p, KEY_BYTES)));
}

export function crypto_scalarmult_base(q: Output, n: Input): number {
  return write(q, KEY_BYTES, 0, (out) => x25519Base(out, read(n, KEY_BYTES)));
}

export function crypto_box_keypair(pk: Output, sk: Output): number {
  write(sk, KEY_BYTES, 0, (secretKey) => generate(secretKey, KEY_BYTES));
  return crypto_scalarmult_base(pk, sk);
}

/**
 * Throws for a key of small order. Callers check no result here, so they would go on to encrypt under a key of zeros.
 */
export function crypto_box_beforenm(k: Output, pk: Input, sk: Input): void {
  withTemporary(KEY_BYTES, (key) => store(k, agreeOrThrow(key, read(pk, KEY_BYTES), read(sk, KEY_BYTES))));
}

export function crypto_box(c: Output, m: Input, length: number, n: Input, pk: Input, sk: Input): number {
  return withTemporary(KEY_BYTES, (key) =>
    crypto_secretbox(c, m, length, n, agreeOrThrow(key, read(pk, KEY_BYTES), read(sk, KEY_BYTES))),
  );
}

export function crypto_box_open(m: Output, c: Input, length: number, n: Input, pk: Input, sk: Input): number {
  return withTemporary(KEY_BYTES, (key) =>
    agree(key, read(pk, KEY_BYTES), read(sk, KEY_BYTES)) ? crypto_secretbox_open(m, c, length, n, key) : -1,
  );
}

/** If `seeded`, the seed is already at the start of `sk`. */
export function crypto_sign_keypair(pk: Output, sk: Output, seeded?: boolean): number {
  if (!seeded) write(sk, SEED_BYTES, 0, (seed) => generate(seed, SEED_BYTES));
  return write(pk, KEY_BYTES, 0, (publicKey) => {
    derivePublicKey(publicKey, read(sk, SEED_BYTES));
    store(sk, publicKey, SEED_BYTES);
  });
}

/** Returns the length of the signed message. */
export function crypto_sign(sm: Output, m: Input, length: number, sk: Input): number {
  const signed = attach(read(m, length), read(sk, SIGNING_KEY_BYTES));
  write(sm, signed.length, 0, (out) => out.set(signed));
  return signed.length;
}

/** Returns the length of the message, or -1 with zeros in its place. */
export function crypto_sign_open(m: Output, sm: Input, length: number, pk: Input): number {
  if (length < SIGNATURE_BYTES) return -1;
  const message = open(read(sm, length), read(pk, KEY_BYTES));
  write(m, length - SIGNATURE_BYTES, 0, (out) => (message ? out.set(message) : out.fill(0)));
  return message ? message.length : -1;
}
