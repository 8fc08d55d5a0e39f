import type { Bytes, Disposal, SecretInput } from '@saltworks/core';
import { refuseIgnored } from '@saltworks/core/internal';
import { refuseSeed } from '@saltworks/memory/internal';
import * as algorithms from './lattice.ts';
import type * as shapes from './mechanism.ts';
import { mechanism } from './mechanism.ts';

export { SHARED_SECRET_BYTES } from './mechanism.ts';
// An alias, because the bundler of declarations takes a type that a namespace re-exports from another chunk for a value.
export type SharedSecret = shapes.SharedSecret;

export const PUBLIC_KEY_BYTES = 1184;
export const SECRET_KEY_BYTES = 2400;
export const CIPHERTEXT_BYTES = 1088;
export const SEED_BYTES = 64;
export const ENCAPSULATION_SEED_BYTES = 32;

export type PublicKey = Bytes<1184, 'kem public key'>;
export type SecretKey = SecretInput<2400, 'kem secret key'>;
export type Ciphertext = Bytes<1088, 'kem ciphertext'>;
export type KeyPair = shapes.KeyPair<1184, 2400>;
export type Encapsulation = shapes.Encapsulation<1088>;
export type EncapsulateOptions = shapes.EncapsulateOptions<32>;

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

/** Draws a new key pair. Matches `crypto_kem_mlkem768_keypair`. */
export function keyPair(): KeyPair & Disposal;
export function keyPair(seed?: unknown): KeyPair & Disposal {
  refuseSeed(seed);
  if (arguments.length > 0) refuseIgnored(arguments, 0);
  return checked.keyPair();
}

/** Derives a key pair from a secret seed. Matches `crypto_kem_mlkem768_seed_keypair`. */
export function keyPairFromSeed(seed: SecretInput<64, 'seed'>): KeyPair & Disposal {
  if (arguments.length > 1) refuseIgnored(arguments, 1);
  return checked.keyPairFromSeed(seed);
}

/**
 * Makes a new secret, and a ciphertext from which the holder of `publicKey` gets it. Matches `crypto_kem_mlkem768_enc`.
 *
 * @throws `INVALID_ARGUMENT` if `publicKey` is malformed.
 */
export function encapsulate(publicKey: PublicKey, options?: EncapsulateOptions): Encapsulation {
  if (arguments.length > 2) refuseIgnored(arguments, 2);
  return checked.encapsulate(publicKey, options);
}

/**
 * Matches `crypto_kem_mlkem768_dec`. A changed ciphertext or a wrong key gives an unrelated secret, not an error.
 */
export function decapsulate(ciphertext: Ciphertext, secretKey: SecretKey): shapes.SharedSecret {
  if (arguments.length > 2) refuseIgnored(arguments, 2);
  return checked.decapsulate(ciphertext, secretKey);
}
