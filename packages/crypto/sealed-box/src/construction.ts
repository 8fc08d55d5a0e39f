// A sealed box is a box from a key pair that is used once.
//
//   1. Draw an ephemeral key pair.
//   2. nonce = 24-byte BLAKE2b(ephemeral public key | recipient's public key)
//   3. Box the message from the ephemeral secret key to the recipient, then wipe that key.
//
//   sealed    ephemeral public key (32) | tag (16) | ciphertext

import * as box from '@saltworks/box';
import { agreementKeyArgument } from '@saltworks/box/internal';
import type { Message, OwnedBytes } from '@saltworks/core';
import {
  allocate,
  drawRandom,
  objectArgument,
  publicArgument,
  sealedArgument,
  withMessage,
  withTemporary,
} from '@saltworks/core/internal';
import { blake2b } from '@saltworks/primitives/blake2b';
import { x25519Base } from '@saltworks/primitives/x25519';

/** How much longer a sealed box is than its message. */
export const OVERHEAD_BYTES = 48;

function nonceFor(ephemeralKey: Uint8Array, recipientKey: Uint8Array): Uint8Array {
  const nonce = new Uint8Array(box.NONCE_BYTES);
  blake2b(nonce, [ephemeralKey, recipientKey]);
  return nonce;
}

export function sealWith(sealBox: typeof box.seal, message: Message, publicKey: box.PublicKey): OwnedBytes {
  return withTemporary(box.SECRET_KEY_BYTES, (secretKey) => {
    drawRandom(secretKey);
    publicArgument(publicKey, 'publicKey', box.PUBLIC_KEY_BYTES);
    return withMessage(message, 'message', (plaintext) => {
      const sealed = allocate(plaintext.length + OVERHEAD_BYTES);
      const ephemeralKey = sealed.subarray(0, box.PUBLIC_KEY_BYTES);
      x25519Base(ephemeralKey, secretKey);
      const out = sealed.subarray(box.PUBLIC_KEY_BYTES);
      sealBox(plaintext, nonceFor(ephemeralKey, publicKey), publicKey, secretKey, { out });
      return sealed;
    });
  });
}

export function openWith(openBox: typeof box.open, sealed: Uint8Array, keyPair: box.KeyPairInput): OwnedBytes {
  const { publicKey, secretKey } = objectArgument(keyPair, 'keyPair', 'an object with publicKey and secretKey');
  publicArgument(publicKey, 'keyPair.publicKey', box.PUBLIC_KEY_BYTES);
  agreementKeyArgument(secretKey, 'keyPair.secretKey');
  const ephemeralKey = sealedArgument(sealed, 'sealed', OVERHEAD_BYTES).subarray(0, box.PUBLIC_KEY_BYTES);
  return openBox(sealed.subarray(box.PUBLIC_KEY_BYTES), nonceFor(ephemeralKey, publicKey), ephemeralKey, secretKey);
}
