import type { Message, OwnedBytes } from '@saltworks/core';
import {
  allocate,
  authenticationFailed,
  bytesArgument,
  copy,
  currentPlatform,
  invalidArgument,
  isShared,
  publicArgument,
  refuseIgnored,
  sealedArgument,
  withMessage,
} from '@saltworks/core/internal';
import * as ed25519 from '@saltworks/primitives/ed25519';
import { PUBLIC_KEY_BYTES, type PublicKey, type SecretKey, SIGNATURE_BYTES, type Signature } from './keys.ts';
import { withSigningKey } from './signing-key.ts';

/** Checks the arguments of a verification. A signature of the wrong length is merely false. */
export function isWellFormed(signature: Signature, publicKey: PublicKey): boolean {
  if ((publicKey as { verify?: unknown } | undefined)?.verify)
    throw invalidArgument('publicKey', 'a Uint8Array', 'a prepared key', 'call its verify(signature, message)');
  publicArgument(publicKey, 'publicKey', PUBLIC_KEY_BYTES);
  return bytesArgument(signature, 'signature').length === SIGNATURE_BYTES;
}

/**
 * The host derives the public key from the seed, so it agrees with our code only for a key from `withSigningKey`. The
 * primitive, which also takes unchecked keys, must never use it.
 */
function signInto(out: Uint8Array, message: Uint8Array, checkedKey: Uint8Array): void {
  if (!currentPlatform().native?.ed25519Sign?.(out, message, checkedKey)) ed25519.sign(out, message, checkedKey);
}

/**
 * Signs `message`; the same message and key always give the same 64 bytes. Matches `crypto_sign_detached`.
 *
 * @throws `INVALID_ARGUMENT` if the halves of `secretKey` do not belong together, as does everything that signs.
 */
export function sign(message: Message, secretKey: SecretKey): OwnedBytes<64, 'signature'> {
  if (arguments.length > 2) refuseIgnored(arguments, 2);
  return withSigningKey(secretKey, (key) => {
    return withMessage(message, 'message', (given) => {
      // The message is hashed twice. If another thread changed it in between, the signature could reveal the key.
      const bytes = isShared(given) ? copy(given) : given;
      try {
        const signature = new Uint8Array(SIGNATURE_BYTES);
        signInto(signature, bytes, key);
        return signature;
      } finally {
        if (bytes !== given) bytes.fill(0);
      }
    });
  });
}

/** Whether the holder of `publicKey` signed `message`; false for a malformed signature. Matches `crypto_sign_verify_detached`. */
export function verify(signature: Signature, message: Message, publicKey: PublicKey): boolean {
  if (arguments.length > 3) refuseIgnored(arguments, 3);
  return withMessage(
    message,
    'message',
    (bytes) => isWellFormed(signature, publicKey) && ed25519.verifyVartime(signature, bytes, publicKey),
  );
}

/** Returns the signature and then the message, which anyone can read. Matches `crypto_sign`. */
export function attach(message: Message, secretKey: SecretKey): OwnedBytes {
  if (arguments.length > 2) refuseIgnored(arguments, 2);
  return withSigningKey(secretKey, (key) => {
    return withMessage(message, 'message', (bytes) => {
      const signed = allocate(SIGNATURE_BYTES + bytes.length);
      signed.set(bytes, SIGNATURE_BYTES);
      signInto(signed, signed.subarray(SIGNATURE_BYTES), key);
      return signed;
    });
  });
}

/**
 * Returns the message in what {@link attach} made. Matches `crypto_sign_open`.
 *
 * @throws `AUTHENTICATION_FAILED` if the key is wrong or the data was changed; `TRUNCATED` if it is under 64 bytes.
 */
export function open(signed: Uint8Array, publicKey: PublicKey): OwnedBytes {
  if (arguments.length > 2) refuseIgnored(arguments, 2);
  const key = publicArgument(publicKey, 'publicKey', PUBLIC_KEY_BYTES);
  const bytes = sealedArgument(signed, 'signed', SIGNATURE_BYTES);
  // The copy is what is verified, so that it is also what is returned.
  const message = copy(bytes.subarray(SIGNATURE_BYTES));
  if (ed25519.verifyVartime(bytes, message, key)) return message;
  throw authenticationFailed('signed', 'wrong public key, or changed data');
}
