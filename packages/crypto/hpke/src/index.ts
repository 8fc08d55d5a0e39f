// HPKE (RFC 9180) with DHKEM(X25519, HKDF-SHA256) and HKDF-SHA256, in base and PSK modes.
import type { Bytes, Disposal, Message, OwnedBytes, Secret, SecretInput } from '@saltworks/core';
import { refuseIgnored, secretArgument } from '@saltworks/core/internal';
import { createKeyPair, createSecret, randomSecret, refuseSeed } from '@saltworks/memory/internal';
import { x25519PublicKey } from '@saltworks/primitives/x25519';
import { createRecipientWith, createSenderWith } from './contexts.ts';
import { MIN_SEED_BYTES } from './kem.ts';
import { openWith, sealWith } from './single.ts';
import type { ContextOptions, Options, Recipient, Sealed, SealedInput, Sender } from './types.ts';
import { deriveSecretKey, x25519Kem } from './x25519-kem.ts';

export { TAG_BYTES } from './cipher.ts';
export type * from './types.ts';

export const PUBLIC_KEY_BYTES = 32;
export const SECRET_KEY_BYTES = 32;
export const ENCAPSULATED_BYTES = 32;

// These are plain X25519 keys, so they have the types that `box` and `keys.x25519` give them.
export type PublicKey = Bytes<32, 'box public key'>;
export type SecretKey = SecretInput<32, 'box secret key'>;

export interface KeyPair {
  publicKey: OwnedBytes<32, 'box public key'>;
  secretKey: Secret<32, 'box secret key'>;
}

function pairOf(secretKey: KeyPair['secretKey']): KeyPair & Disposal {
  return createKeyPair(x25519PublicKey(secretArgument(secretKey, 'secretKey')), secretKey);
}

/** Draws a new X25519 key pair. */
export function keyPair(): KeyPair & Disposal;
export function keyPair(seed?: unknown): KeyPair & Disposal {
  refuseSeed(seed);
  if (arguments.length > 0) refuseIgnored(arguments, 0);
  return pairOf(randomSecret(SECRET_KEY_BYTES));
}

/** The RFC's DeriveKeyPair, for a secret seed of at least 32 bytes. `box.keyPairFromSeed` gives another pair. */
export function keyPairFromSeed(seed: SecretInput<number, 'seed'>): KeyPair & Disposal {
  if (arguments.length > 1) refuseIgnored(arguments, 1);
  return pairOf(
    createSecret(SECRET_KEY_BYTES, (out) =>
      deriveSecretKey(out, secretArgument(seed, 'seed', MIN_SEED_BYTES, Infinity)),
    ),
  );
}

/**
 * Encrypts `message` for the holder of `publicKey`. Without a `psk`, nothing shows who sent it.
 *
 * @throws `WEAK_KEY` if `publicKey` has small order.
 */
export function seal(message: Message, publicKey: PublicKey, options?: Options): Sealed<32> {
  if (arguments.length > 3) refuseIgnored(arguments, 3);
  return sealWith(x25519Kem, message, publicKey, options);
}

/**
 * Opens what `seal` made.
 *
 * @throws `AUTHENTICATION_FAILED` if it was changed, or if the key or an option differs; `TRUNCATED` without a whole
 * tag; `WEAK_KEY` if `encapsulated` has small order.
 */
export function open(sealed: SealedInput, secretKey: SecretKey, options?: Options): OwnedBytes {
  if (arguments.length > 3) refuseIgnored(arguments, 3);
  return openWith(x25519Kem, sealed, secretKey, options);
}

/** Starts a series of messages to the holder of `publicKey`. Destroy it when done. */
export function createSender(publicKey: PublicKey, options?: ContextOptions): Sender<32> {
  if (arguments.length > 2) refuseIgnored(arguments, 2);
  return createSenderWith(x25519Kem, publicKey, options);
}

/** Starts reading a sender's messages. A wrong key or option shows only when the first of them fails to open. */
export function createRecipient(encapsulated: Uint8Array, secretKey: SecretKey, options?: ContextOptions): Recipient {
  if (arguments.length > 3) refuseIgnored(arguments, 3);
  return createRecipientWith(x25519Kem, encapsulated, secretKey, options);
}
