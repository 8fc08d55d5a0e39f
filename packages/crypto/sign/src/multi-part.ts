// Ed25519ph signs the SHA-512 digest of a message. Its signatures and those of plain Ed25519 never pass for each other.
import type { Incremental, OwnedBytes } from '@saltworks/core';
import { incremental, refuseIgnored, refuseSurplus } from '@saltworks/core/internal';
import * as ed25519 from '@saltworks/primitives/ed25519';
import { createSha512 } from '@saltworks/primitives/sha512';
import { type PublicKey, type SecretKey, SIGNATURE_BYTES, type Signature } from './keys.ts';
import { isWellFormed } from './signatures.ts';
import { withSigningKey } from './signing-key.ts';

const DIGEST_BYTES = 64;

export interface Signer extends Incremental {
  /** Signs all the parts, and ends the signer. Matches `crypto_sign_final_create`. */
  sign(secretKey: SecretKey): OwnedBytes<64, 'signature'>;
}

export interface Verifier extends Incremental {
  /** Checks a signature of all the parts, and ends the verifier. Matches `crypto_sign_final_verify`. */
  verify(signature: Signature, publicKey: PublicKey): boolean;
}

/** Signs a message that comes in parts, with Ed25519ph. Only {@link createVerifier} accepts the result. */
export function createSigner(): Signer;
export function createSigner(message?: unknown): Signer {
  refuseSurplus(message, 'createSigner()', 'pass data to update(), and the key to sign()');
  if (arguments.length > 0) refuseIgnored(arguments, 0);
  return incremental('sign', createSha512(), (finish) => ({
    sign(secretKey: SecretKey) {
      if (arguments.length > 1) refuseIgnored(arguments, 1);
      return withSigningKey(secretKey, (key) => {
        const signature = new Uint8Array(SIGNATURE_BYTES);
        ed25519.sign(signature, finish(new Uint8Array(DIGEST_BYTES)), key, ed25519.prehashDomain());
        return signature;
      });
    },
  }));
}

/** Verifies an Ed25519ph signature of a message that comes in parts. Trust none of them until it says true. */
export function createVerifier(): Verifier;
export function createVerifier(message?: unknown): Verifier {
  refuseSurplus(
    message,
    'createVerifier()',
    'pass data to update(), and the key to verify(); to keep a key, use prepare',
  );
  if (arguments.length > 0) refuseIgnored(arguments, 0);
  return incremental('verify', createSha512(), (finish) => ({
    verify(signature: Signature, publicKey: PublicKey) {
      if (arguments.length > 2) refuseIgnored(arguments, 2);
      const wellFormed = isWellFormed(signature, publicKey);
      const digest = finish(new Uint8Array(DIGEST_BYTES));
      return wellFormed && ed25519.verifyVartime(signature, digest, publicKey, ed25519.prehashDomain());
    },
  }));
}
