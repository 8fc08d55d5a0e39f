// Signing one message with one seed and two public keys would reveal the secret scalar. So a secret key is used only
// once its halves are known to belong together.

import { equal, type SecretInput } from '@saltworks/core';
import { encodeText, mismatch } from '@saltworks/core/internal';
import { derivePublicKey } from '@saltworks/primitives/ed25519';
import { sha512 } from '@saltworks/primitives/sha512';
import { recallFingerprint, rememberFingerprint } from './checked-keys.ts';
import { signingKeyArgument } from './key-argument.ts';

const HALF_BYTES = 32;
const FINGERPRINT_BYTES = 32;

let fingerprintDomain: Uint8Array | undefined;

/** The check costs as much as a signature, so it is remembered. */
function checkHalves(key: Uint8Array): void {
  const slot = key[HALF_BYTES] | (key[HALF_BYTES + 1] << 8) | (key[HALF_BYTES + 2] << 16);
  const fingerprint = new Uint8Array(FINGERPRINT_BYTES);
  fingerprintDomain ??= encodeText('saltworks.sign.fingerprint', 'domain');
  sha512(fingerprint, [fingerprintDomain, key]);
  const known = recallFingerprint(slot);
  if (known && equal(known, fingerprint)) return;

  const publicKey = new Uint8Array(HALF_BYTES);
  derivePublicKey(publicKey, key);
  if (!equal(publicKey, key.subarray(HALF_BYTES))) {
    throw mismatch('INVALID_ARGUMENT', {
      argument: 'secretKey',
      needed: 'a seed followed by its public key',
      given: 'halves that do not belong together',
      reason: 'mismatched-halves',
    });
  }
  rememberFingerprint(slot, fingerprint);
}

/** Lends a checked copy of `secretKey`, which nothing can change after the check, and wipes it. */
export function withSigningKey<Result>(secretKey: SecretInput, use: (key: Uint8Array) => Result): Result {
  const key = new Uint8Array(signingKeyArgument(secretKey, 'secretKey'));
  try {
    checkHalves(key);
    return use(key);
  } finally {
    key.fill(0);
  }
}
