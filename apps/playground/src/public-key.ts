import { mayBePublicKey } from '@saltworks/file-format';
import { PUBLIC_KEY_BYTES } from 'saltworks/box';
import { parseKey } from 'saltworks/encoding';

/** Any 32 bytes can be encrypted to, but nobody can open the result unless they are a public key. */
export function parsePublicKey(text: string): Uint8Array {
  const key = parseKey(text, PUBLIC_KEY_BYTES);
  if (mayBePublicKey(key)) return key;
  throw new Error('the key cannot be a public key: it is mistyped, or a secret, shared or signing key. Copy it again');
}
