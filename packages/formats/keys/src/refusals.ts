// Why a key is refused, and the way out. No message quotes the input.
import type { ErrorCode, SaltworksError } from '@saltworks/core';
import { mismatch } from '@saltworks/core/internal';
import { SECURITY_KEY, SSH_CERTIFICATE } from '@saltworks/encoding/internal';

export const KEY_BYTES = 32;

/** Whether `bytes` could be a bare key: one half, or an Ed25519 seed with its public key. */
export const isKeySized = ({ length }: Uint8Array): boolean => length === KEY_BYTES || length === 2 * KEY_BYTES;

export function refusal(
  reason: string,
  needed: string,
  given: string,
  advice?: string,
  code: ErrorCode = 'INVALID_ARGUMENT',
): SaltworksError {
  return mismatch(code, { argument: 'key', needed, given, reason, ...(advice && { advice }) });
}

export function malformed(format: string, fault: string, advice?: string): SaltworksError {
  return refusal('damaged-key', `well-formed ${format}`, fault, advice, 'INVALID_ENCODING');
}

export function wrongKey(reason: string, given: string, advice?: string, code?: ErrorCode): SaltworksError {
  return refusal(reason, 'an Ed25519 or X25519 key', given, advice, code);
}

/** The error's `algorithm` is for `inspectKey`. */
export function otherAlgorithm(algorithm: string | undefined): SaltworksError {
  if (algorithm === SSH_CERTIFICATE) {
    return wrongKey('certificate', algorithm, 'pass the .pub file of the key that it certifies');
  }
  const error =
    algorithm === SECURITY_KEY
      ? wrongKey(
          'other-algorithm',
          `${algorithm}, which only its device can use`,
          'make a plain one with "ssh-keygen -t ed25519"',
        )
      : wrongKey(
          'other-algorithm',
          `a key for ${algorithm ?? 'another algorithm'}, which cannot be converted`,
          'use it with WebCrypto, or make a new key with "openssl genpkey -algorithm ed25519" (or x25519) or "ssh-keygen -t ed25519"',
        );
  return Object.assign(error, { algorithm });
}

export function certificate(): SaltworksError {
  return wrongKey(
    'certificate',
    'a certificate',
    'take out its public key with "openssl x509 -in FILE -pubkey -noout"',
  );
}

export function underPassphrase(command = 'openssl pkey -in FILE -out PLAIN_FILE'): SaltworksError {
  return wrongKey('locked-key', 'a private key encrypted under a passphrase', `remove that with "${command}"`);
}

export function severalKeys(count: number): SaltworksError {
  return refusal('several-keys', 'one key', `${count} keys`, 'pass only the one that you mean');
}

export function mismatchedHalves(): SaltworksError {
  return refusal(
    'mismatched-halves',
    'a private key with its own public key',
    'halves that do not match',
    'it is damaged or joined from two keys, so export it again from its source',
  );
}

/** Checks one half of a key. */
export function sized(half: Uint8Array, format: string): Uint8Array {
  if (half.length === KEY_BYTES) return half;
  throw malformed(format, `a key of ${half.length} bytes where ${KEY_BYTES} are needed`);
}
