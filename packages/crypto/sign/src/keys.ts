import type { Bytes, Disposal, OwnedBytes, Secret, SecretInput } from '@saltworks/core';
import { fillRandom, refuseIgnored, secretArgument } from '@saltworks/core/internal';
import { createKeyPair, createSecret, refuseSeed } from '@saltworks/memory/internal';
import { derivePublicKey } from '@saltworks/primitives/ed25519';
import { withSigningKey } from './signing-key.ts';

export const PUBLIC_KEY_BYTES = 32;
export const SECRET_KEY_BYTES = 64;
export const SEED_BYTES = 32;
export const SIGNATURE_BYTES = 64;

export type PublicKey = Bytes<32, 'sign public key'>;
/** The seed, then the public key, as in libsodium. */
export type SecretKey = SecretInput<64, 'sign secret key'>;
export type Signature = Bytes<64, 'signature'>;

export interface KeyPair {
  publicKey: OwnedBytes<32, 'sign public key'>;
  secretKey: Secret<64, 'sign secret key'>;
}

function pairFrom(writeSeed: (seed: Uint8Array) => void): KeyPair & Disposal {
  const publicKey = new Uint8Array(PUBLIC_KEY_BYTES);
  const secretKey: KeyPair['secretKey'] = createSecret(SECRET_KEY_BYTES, (bytes) => {
    writeSeed(bytes.subarray(0, SEED_BYTES));
    derivePublicKey(publicKey, bytes);
    bytes.set(publicKey, SEED_BYTES);
  });
  return createKeyPair(publicKey, secretKey);
}

/** Draws a new Ed25519 key pair. Matches `crypto_sign_keypair`. */
export function keyPair(): KeyPair & Disposal;
export function keyPair(seed?: unknown): KeyPair & Disposal {
  refuseSeed(seed);
  if (arguments.length > 0) refuseIgnored(arguments, 0);
  return pairFrom(fillRandom);
}

/** Derives a key pair from a secret seed, which RFC 8032 calls the private key. Matches `crypto_sign_seed_keypair`. */
export function keyPairFromSeed(seed: SecretInput<32, 'seed'>): KeyPair & Disposal {
  if (arguments.length > 1) refuseIgnored(arguments, 1);
  return pairFrom((bytes) => bytes.set(secretArgument(seed, 'seed', SEED_BYTES)));
}

/**
 * Completes a stored secret key into a pair, which holds its own copy of it.
 *
 * @throws `INVALID_ARGUMENT` if the key's second half is not the public key of its first.
 */
export function keyPairFromSecretKey(secretKey: SecretKey): KeyPair & Disposal {
  if (arguments.length > 1) refuseIgnored(arguments, 1);
  return withSigningKey(secretKey, (key) => {
    const own: KeyPair['secretKey'] = createSecret(SECRET_KEY_BYTES, (bytes) => bytes.set(key));
    return createKeyPair(key.slice(SEED_BYTES), own);
  });
}

/**
 * The seed from which {@link keyPairFromSeed} makes this key again. Matches `crypto_sign_ed25519_sk_to_seed`.
 *
 * @throws `INVALID_ARGUMENT` if the key's second half is not the public key of its first.
 */
export function toSeed(secretKey: SecretKey): Secret<32, 'seed'> {
  if (arguments.length > 1) refuseIgnored(arguments, 1);
  return withSigningKey(secretKey, (key) => createSecret(SEED_BYTES, (seed) => seed.set(key.subarray(0, SEED_BYTES))));
}
