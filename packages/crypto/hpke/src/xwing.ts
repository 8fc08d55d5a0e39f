// HPKE (RFC 9180) with MLKEM768-X25519 (draft-ietf-hpke-pq), which is X-Wing, and HKDF-SHA256, in base and PSK modes.
import type { Disposal, Message, OwnedBytes, SecretInput } from '@saltworks/core';
import { refuseIgnored, secretArgument, withTemporary } from '@saltworks/core/internal';
import { type KeyPair, keyPairFromSeed as keyPairFromSecretKey, type PublicKey, type SecretKey } from '@saltworks/kem';
import { createRecipientWith, createSenderWith } from './contexts.ts';
import { MIN_SEED_BYTES } from './kem.ts';
import { openWith, sealWith } from './single.ts';
import type { ContextOptions, Options, Recipient, Sealed, SealedInput, Sender } from './types.ts';
import { deriveSecretKey, xwingKem } from './xwing-kem.ts';

export { type KeyPair, keyPair, type PublicKey, type SecretKey } from '@saltworks/kem';
export { TAG_BYTES } from './cipher.ts';
export type * from './types.ts';

export const PUBLIC_KEY_BYTES = 1216;
export const SECRET_KEY_BYTES = 32;
export const ENCAPSULATED_BYTES = 1120;

/**
 * The draft's DeriveKeyPair, for a secret seed of at least 32 bytes. It hashes the seed first: to complete a stored
 * secret key into its pair, use `kem.keyPairFromSeed`.
 */
export function keyPairFromSeed(seed: SecretInput<number, 'seed'>): KeyPair & Disposal {
  if (arguments.length > 1) refuseIgnored(arguments, 1);
  return withTemporary(SECRET_KEY_BYTES, (secretKey) => {
    deriveSecretKey(secretKey, secretArgument(seed, 'seed', MIN_SEED_BYTES, Infinity));
    return keyPairFromSecretKey(secretKey);
  });
}

/**
 * Encrypts `message` for the holder of `publicKey`. Without a `psk`, nothing shows who sent it.
 *
 * @throws `WEAK_KEY` if the X25519 part of `publicKey` has small order.
 */
export function seal(message: Message, publicKey: PublicKey, options?: Options): Sealed<1120> {
  if (arguments.length > 3) refuseIgnored(arguments, 3);
  return sealWith(xwingKem, message, publicKey, options);
}

/**
 * Opens what `seal` made.
 *
 * @throws `AUTHENTICATION_FAILED` if it was changed, or if the key or an option differs; `TRUNCATED` without a whole
 * tag; `WEAK_KEY` if the X25519 part of `encapsulated` has small order.
 */
export function open(sealed: SealedInput, secretKey: SecretKey, options?: Options): OwnedBytes {
  if (arguments.length > 3) refuseIgnored(arguments, 3);
  return openWith(xwingKem, sealed, secretKey, options);
}

/** Starts a series of messages to the holder of `publicKey`. Destroy it when done. */
export function createSender(publicKey: PublicKey, options?: ContextOptions): Sender<1120> {
  if (arguments.length > 2) refuseIgnored(arguments, 2);
  return createSenderWith(xwingKem, publicKey, options);
}

/** Starts reading a sender's messages. A wrong key or option shows only when the first of them fails to open. */
export function createRecipient(encapsulated: Uint8Array, secretKey: SecretKey, options?: ContextOptions): Recipient {
  if (arguments.length > 3) refuseIgnored(arguments, 3);
  return createRecipientWith(xwingKem, encapsulated, secretKey, options);
}
