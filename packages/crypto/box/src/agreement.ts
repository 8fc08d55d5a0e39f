import type { Secret } from '@saltworks/core';
import { publicArgument, weakKey, withTemporary } from '@saltworks/core/internal';
import { createSecret } from '@saltworks/memory/internal';
import type { StreamCipher } from '@saltworks/primitives/salsa20poly1305';
import { x25519 } from '@saltworks/primitives/x25519';
import { agreementKeyArgument } from './key-argument.ts';
import { PUBLIC_KEY_BYTES, type PublicKey, type SecretKey, SHARED_KEY_BYTES } from './keys.ts';

export type SharedKey = Secret<32, 'secretbox key'>;

/** X25519, hashed by the H function of `cipher`. */
function agree(cipher: StreamCipher, key: Uint8Array, theirPublicKey: PublicKey, mySecretKey: SecretKey): void {
  const point = publicArgument(theirPublicKey, 'theirPublicKey', PUBLIC_KEY_BYTES);
  if (!x25519(key, agreementKeyArgument(mySecretKey, 'mySecretKey'), point)) throw weakKey('the public key');
  cipher.subkey(key, new Uint8Array(16), key);
}

export function createSharedKey(cipher: StreamCipher, theirPublicKey: PublicKey, mySecretKey: SecretKey): SharedKey {
  return createSecret(SHARED_KEY_BYTES, (key) => agree(cipher, key, theirPublicKey, mySecretKey));
}

/** Lends the shared key to `use`, as plain bytes so that a bundle need not carry `Secret`. */
export function withSharedKey<Result>(
  cipher: StreamCipher,
  theirPublicKey: PublicKey,
  mySecretKey: SecretKey,
  use: (key: Uint8Array) => Result,
): Result {
  return withTemporary(SHARED_KEY_BYTES, (key) => {
    agree(cipher, key, theirPublicKey, mySecretKey);
    return use(key);
  });
}
