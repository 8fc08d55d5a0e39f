import type { Bytes, Disposal, Message, OwnedBytes, Secret, SecretInput } from '@saltworks/core';
import {
  authenticationFailed,
  bytesArgument,
  copy,
  invalidArgument,
  publicArgument,
  refuseIgnored,
  withMessage,
} from '@saltworks/core/internal';
import { keyPair, keyPairFromSecretKey, keyPairFromSeed } from '@saltworks/sign';
import { proofToOutputVartime, prove, type Suite, verifyVartime } from './ecvrf.ts';
import { PROOF_BYTES, PUBLIC_KEY_BYTES } from './sizes.ts';

export type SuiteName = 'draft03' | 'rfc9381';
export type PublicKey<Name extends SuiteName> = Bytes<32, `vrf ${Name} public key`>;
/** The seed, then the public key. */
export type SecretKey<Name extends SuiteName> = SecretInput<64, `vrf ${Name} secret key`>;
export type Proof<Name extends SuiteName> = Bytes<80, `vrf ${Name} proof`>;

export interface KeyPair<Name extends SuiteName> {
  publicKey: OwnedBytes<32, `vrf ${Name} public key`>;
  secretKey: Secret<64, `vrf ${Name} secret key`>;
}

export interface Vrf<Name extends SuiteName> {
  /** Draws a new key pair. Never sign with it: a signature and a proof together can reveal the key. */
  keyPair(): KeyPair<Name> & Disposal;
  /** Derives a key pair from a secret seed, which must not also be that of a signing key. */
  keyPairFromSeed(seed: SecretInput<32, 'seed'>): KeyPair<Name> & Disposal;
  /**
   * Completes a stored secret key into a pair, which holds its own copy of it.
   *
   * @throws `INVALID_ARGUMENT` if the halves of `secretKey` do not belong together.
   */
  keyPairFromSecretKey(secretKey: SecretKey<Name>): KeyPair<Name> & Disposal;
  /**
   * Proves the output for `message`. The same message and key always give the same 80 bytes.
   *
   * @throws `INVALID_ARGUMENT` if the halves of `secretKey` do not belong together.
   */
  prove(message: Message, secretKey: SecretKey<Name>): OwnedBytes<80, `vrf ${Name} proof`>;
  /**
   * Returns the one output that `publicKey` has for `message`.
   *
   * @throws `AUTHENTICATION_FAILED` if the proof is wrong or malformed, or the key is off the curve or of small order.
   */
  verify(proof: Proof<Name>, message: Message, publicKey: PublicKey<Name>): OwnedBytes<64, 'vrf output'>;
  /**
   * Returns the output of a proof **without verifying it**: for your own proofs, or those already verified.
   *
   * @throws `INVALID_ARGUMENT` if the proof is malformed.
   */
  proofToOutput(proof: Proof<Name>): OwnedBytes<64, 'vrf output'>;
}

/** Keys are made and checked as Ed25519's are; only their types differ. */
export function createVrf<Name extends SuiteName>(suite: Suite): Vrf<Name> {
  type Pair = KeyPair<Name> & Disposal;
  return {
    keyPair: keyPair as unknown as () => Pair,
    keyPairFromSeed(seed) {
      if (arguments.length > 1) refuseIgnored(arguments, 1);
      return keyPairFromSeed(seed) as unknown as Pair;
    },
    keyPairFromSecretKey(secretKey) {
      if (arguments.length > 1) refuseIgnored(arguments, 1);
      return keyPairFromSecretKey(secretKey as Uint8Array) as unknown as Pair;
    },
    prove(message, secretKey) {
      if (arguments.length > 2) refuseIgnored(arguments, 2);
      const checked = keyPairFromSecretKey(secretKey as Uint8Array).secretKey;
      try {
        return withMessage(message, 'message', (bytes) => checked.use((key) => prove(suite, bytes, key)));
      } finally {
        checked.destroy();
      }
    },
    verify(proof, message, publicKey) {
      if (arguments.length > 3) refuseIgnored(arguments, 3);
      return withMessage(message, 'message', (bytes) => {
        const key = copy(publicArgument(publicKey, 'publicKey', PUBLIC_KEY_BYTES));
        const { length } = bytesArgument(proof, 'proof');
        const fits = length === PROOF_BYTES;
        const output = fits && verifyVartime(suite, copy(proof), bytes, key);
        if (output) return output;
        const cause = fits
          ? 'wrong suite, public key or message, or changed data'
          : `${length} bytes, not ${PROOF_BYTES}`;
        throw authenticationFailed('proof', cause);
      });
    },
    proofToOutput(proof) {
      if (arguments.length > 1) refuseIgnored(arguments, 1);
      const output = proofToOutputVartime(suite, bytesArgument(proof, 'proof', PROOF_BYTES));
      if (output) return output;
      throw invalidArgument('proof', 'a VRF proof', 'a point or a scalar that is not validly encoded');
    },
  };
}
