import type { Bytes, Disposal, OwnedBytes, Secret, SecretInput } from '@saltworks/core';
import { refuseIgnored, secretArgument } from '@saltworks/core/internal';
import { createKeyPair, createSecret, randomSecret, refuseSeed } from '@saltworks/memory/internal';
import { sha512 } from '@saltworks/primitives/sha512';
import { x25519PublicKey } from '@saltworks/primitives/x25519';
import { agreementKeyArgument } from './key-argument.ts';

export { NONCE_BYTES, type Nonce, TAG_BYTES, type Tag } from '@saltworks/secretbox';

export const PUBLIC_KEY_BYTES = 32;
export const SECRET_KEY_BYTES = 32;
export const SHARED_KEY_BYTES = 32;
export const SEED_BYTES = 32;

export type PublicKey = Bytes<32, 'box public key'>;
export type SecretKey = SecretInput<32, 'box secret key'>;

export interface KeyPair {
  publicKey: OwnedBytes<32, 'box public key'>;
  secretKey: Secret<32, 'box secret key'>;
}

/** A key pair as functions take it: the secret key may be plain bytes. */
export interface KeyPairInput {
  publicKey: PublicKey;
  secretKey: SecretKey;
}

function pairOf(secretKey: KeyPair['secretKey']): KeyPair & Disposal {
  return createKeyPair(x25519PublicKey(secretArgument(secretKey, 'secretKey')), secretKey);
}

/** Draws a new X25519 key pair. Matches `crypto_box_keypair`. */
export function keyPair(): KeyPair & Disposal;
export function keyPair(seed?: unknown): KeyPair & Disposal {
  refuseSeed(seed);
  if (arguments.length > 0) refuseIgnored(arguments, 0);
  return pairOf(randomSecret(SECRET_KEY_BYTES));
}

/** Derives a key pair from a secret seed. Matches `crypto_box_seed_keypair`. */
export function keyPairFromSeed(seed: SecretInput<32, 'seed'>): KeyPair & Disposal {
  if (arguments.length > 1) refuseIgnored(arguments, 1);
  const seedBytes = secretArgument(seed, 'seed', SEED_BYTES);
  const digest = new Uint8Array(64);
  try {
    sha512(digest, [seedBytes]);
    return keyPairFromSecretKey(digest.subarray(0, SECRET_KEY_BYTES));
  } finally {
    digest.fill(0);
  }
}

/** Completes a stored secret key into a pair, which holds its own copy of it. Matches `crypto_scalarmult_base`. */
export function keyPairFromSecretKey(secretKey: SecretKey): KeyPair & Disposal {
  if (arguments.length > 1) refuseIgnored(arguments, 1);
  return pairOf(createSecret(SECRET_KEY_BYTES, (bytes) => bytes.set(agreementKeyArgument(secretKey, 'secretKey'))));
}
