import type { Bytes, Disposal, SecretInput } from '@saltworks/core';
import { refuseIgnored } from '@saltworks/core/internal';
import { refuseSeed } from '@saltworks/memory/internal';
import * as algorithms from './hybrid.ts';
import type * as shapes from './mechanism.ts';
import { mechanism } from './mechanism.ts';

export { SHARED_SECRET_BYTES, type SharedSecret } from './mechanism.ts';

export const PUBLIC_KEY_BYTES = 1216;
export const SECRET_KEY_BYTES = 32;
export const CIPHERTEXT_BYTES = 1120;
export const SEED_BYTES = 32;
export const ENCAPSULATION_SEED_BYTES = 64;

export type PublicKey = Bytes<1216, 'kem public key'>;
export type SecretKey = SecretInput<32, 'kem secret key'>;
export type Ciphertext = Bytes<1120, 'kem ciphertext'>;
export type KeyPair = shapes.KeyPair<1216, 32>;
export type Encapsulation = shapes.Encapsulation<1120>;
export type EncapsulateOptions = shapes.EncapsulateOptions<64>;

const checked = /* @__PURE__ */ mechanism({
  publicKeyBytes: PUBLIC_KEY_BYTES,
  secretKeyBytes: SECRET_KEY_BYTES,
  ciphertextBytes: CIPHERTEXT_BYTES,
  seedBytes: SEED_BYTES,
  encapsulationSeedBytes: ENCAPSULATION_SEED_BYTES,
  generate: algorithms.generate,
  encapsulate: algorithms.encapsulate,
  decapsulate: algorithms.decapsulate,
});

/** Draws a new key pair. Matches `crypto_kem_xwing_keypair`. */
export function keyPair(): KeyPair & Disposal;
export function keyPair(seed?: unknown): KeyPair & Disposal {
  refuseSeed(seed);
  if (arguments.length > 0) refuseIgnored(arguments, 0);
  return checked.keyPair();
}

/** Derives a key pair from a secret seed. Matches `crypto_kem_xwing_seed_keypair`. */
export function keyPairFromSeed(seed: SecretInput<32, 'seed'>): KeyPair & Disposal {
  if (arguments.length > 1) refuseIgnored(arguments, 1);
  return checked.keyPairFromSeed(seed);
}

/**
 * Makes a new secret, and a ciphertext from which the holder of `publicKey` gets it. Matches `crypto_kem_xwing_enc`.
 *
 * @throws `INVALID_ARGUMENT` if `publicKey` is malformed, and `WEAK_KEY` if its X25519 part has small order.
 */
export function encapsulate(publicKey: PublicKey, options?: EncapsulateOptions): Encapsulation {
  if (arguments.length > 2) refuseIgnored(arguments, 2);
  return checked.encapsulate(publicKey, options);
}

/**
 * Matches `crypto_kem_xwing_dec`. A changed ciphertext or a wrong key gives an unrelated secret, not an error.
 *
 * @throws `WEAK_KEY` if the X25519 part of `ciphertext` has small order.
 */
export function decapsulate(ciphertext: Ciphertext, secretKey: SecretKey): shapes.SharedSecret {
  if (arguments.length > 2) refuseIgnored(arguments, 2);
  return checked.decapsulate(ciphertext, secretKey);
}
