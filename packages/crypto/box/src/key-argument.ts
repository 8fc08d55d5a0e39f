import { adviceForLength, secretArgument } from '@saltworks/core/internal';

const advise = /* @__PURE__ */ adviceForLength(64, 'if that is a signing key, convert it with sign.toBoxSecretKey');

/** Checks an X25519 secret key. */
export function agreementKeyArgument(value: unknown, name: string): Uint8Array {
  return secretArgument(value, name, 32, 32, advise);
}
