import { adviceForLength, secretArgument } from '@saltworks/core/internal';

const advise = /* @__PURE__ */ adviceForLength(32, 'if that is a seed, use the secretKey of keyPairFromSeed(seed)');

/** Checks an Ed25519 secret key: a seed, then its public key. */
export function signingKeyArgument(value: unknown, name: string): Uint8Array {
  return secretArgument(value, name, 64, 64, advise);
}
