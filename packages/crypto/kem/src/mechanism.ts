// The checks, randomness and Secrets that both mechanisms share.
import type { Bytes, Disposal, OwnedBytes, Secret, SecretInput } from '@saltworks/core';
import {
  bytesArgument,
  fillRandom,
  optionsArgument,
  publicArgument,
  secretArgument,
  withTemporary,
} from '@saltworks/core/internal';
import { createKeyPair, createSecret } from '@saltworks/memory/internal';

export const SHARED_SECRET_BYTES = 32;

export type SharedSecret = Secret<32>;

export interface KeyPair<PublicSize extends number, SecretSize extends number> {
  publicKey: OwnedBytes<PublicSize, 'kem public key'>;
  secretKey: Secret<SecretSize, 'kem secret key'>;
}

export interface Encapsulation<Size extends number> {
  /** To send to the holder of the secret key. */
  ciphertext: OwnedBytes<Size, 'kem ciphertext'>;
  /** To keep. */
  sharedSecret: SharedSecret;
}

export interface EncapsulateOptions<Size extends number> {
  /** Replaces the randomness, for tests and protocols that derive it. Whoever knows it knows the shared secret. */
  seed?: SecretInput<Size, 'seed'>;
}

/** Sizes in bytes, and the unchecked algorithms, which write to their first arguments. */
interface Algorithms<PublicSize extends number, SecretSize extends number, CiphertextSize extends number> {
  publicKeyBytes: PublicSize;
  secretKeyBytes: SecretSize;
  ciphertextBytes: CiphertextSize;
  seedBytes: number;
  encapsulationSeedBytes: number;
  generate(publicKey: Uint8Array, secretKey: Uint8Array, seed: Uint8Array): void;
  encapsulate(ciphertext: Uint8Array, shared: Uint8Array, publicKey: Uint8Array, seed: Uint8Array): void;
  decapsulate(shared: Uint8Array, ciphertext: Uint8Array, secretKey: Uint8Array): void;
}

interface Mechanism<PublicSize extends number, SecretSize extends number, CiphertextSize extends number> {
  /** Refuses a seed, which belongs to `keyPairFromSeed`. */
  keyPair(): KeyPair<PublicSize, SecretSize> & Disposal;
  keyPairFromSeed(seed: SecretInput): KeyPair<PublicSize, SecretSize> & Disposal;
  encapsulate(publicKey: Bytes, options?: { seed?: SecretInput }): Encapsulation<CiphertextSize>;
  decapsulate(ciphertext: Bytes, secretKey: SecretInput): SharedSecret;
}

function withRandomSeed<Result>(length: number, use: (seed: Uint8Array) => Result): Result {
  return withTemporary(length, (seed) => use(fillRandom(seed)));
}

export function mechanism<PublicSize extends number, SecretSize extends number, CiphertextSize extends number>(
  algorithms: Algorithms<PublicSize, SecretSize, CiphertextSize>,
): Mechanism<PublicSize, SecretSize, CiphertextSize> {
  const { publicKeyBytes, secretKeyBytes, ciphertextBytes, seedBytes, encapsulationSeedBytes } = algorithms;

  function keyPairFromSeed(seed: SecretInput): KeyPair<PublicSize, SecretSize> & Disposal {
    const publicKey = new Uint8Array(publicKeyBytes) as OwnedBytes<PublicSize, 'kem public key'>;
    const secretKey: Secret<SecretSize, 'kem secret key'> = createSecret(secretKeyBytes, (out) =>
      algorithms.generate(publicKey, out, secretArgument(seed, 'seed', seedBytes)),
    );
    return createKeyPair(publicKey, secretKey);
  }

  return {
    keyPair: () => withRandomSeed(seedBytes, keyPairFromSeed),
    keyPairFromSeed,
    encapsulate(publicKey, options) {
      const { seed } = optionsArgument(options, ['seed']);
      const ciphertext = new Uint8Array(ciphertextBytes) as OwnedBytes<CiphertextSize, 'kem ciphertext'>;
      const share = (coins: SecretInput): SharedSecret =>
        createSecret(SHARED_SECRET_BYTES, (out) => {
          const key = publicArgument(publicKey, 'publicKey', publicKeyBytes);
          algorithms.encapsulate(ciphertext, out, key, secretArgument(coins, 'seed', encapsulationSeedBytes));
        });
      const sharedSecret = seed === undefined ? withRandomSeed(encapsulationSeedBytes, share) : share(seed);
      return { ciphertext, sharedSecret };
    },
    decapsulate: (ciphertext, secretKey) =>
      createSecret(SHARED_SECRET_BYTES, (out) => {
        const sent = bytesArgument(ciphertext, 'ciphertext', ciphertextBytes);
        algorithms.decapsulate(out, sent, secretArgument(secretKey, 'secretKey', secretKeyBytes));
      }),
  };
}
