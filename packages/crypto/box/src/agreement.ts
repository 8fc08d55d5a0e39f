import type { Secret } from '@saltworks/core';
import { bytesArgument, secretArgument, weakKey } from '@saltworks/core/internal';
import { createSecret } from '@saltworks/memory/internal';
import type { StreamCipher } from '@saltworks/primitives/salsa20poly1305';
import { x25519 } from '@saltworks/primitives/x25519';
import { PUBLIC_KEY_BYTES, type PublicKey, SECRET_KEY_BYTES, type SecretKey, SHARED_KEY_BYTES } from './keys.ts';

export type SharedKey = Secret<32, 'secretbox key'>;

/** X25519, hashed by the H function of `cipher`. */
export function agree(cipher: StreamCipher, theirPublicKey: PublicKey, mySecretKey: SecretKey): SharedKey {
  const point = bytesArgument(theirPublicKey, 'theirPublicKey', PUBLIC_KEY_BYTES);
  const scalar = secretArgument(mySecretKey, 'mySecretKey', SECRET_KEY_BYTES);
  return createSecret(SHARED_KEY_BYTES, (key) => {
    if (!x25519(key, scalar, point)) throw weakKey('the public key');
    cipher.subkey(key, new Uint8Array(16), key);
  });
}
