import type { AuthenticatedCipher } from '@saltworks/core/internal';
import type { Framing, StreamPoly1305 } from './driver.ts';

/** The message starts right after the Poly1305 key, and the tag covers the ciphertext alone. */
const FRAMING: Framing = { skip: 32, prefix: [] };

/** NaCl's secretbox over the X form of either cipher. */
export function secretboxOver(cipher: StreamPoly1305): AuthenticatedCipher {
  return {
    keyBytes: 32,
    nonceBytes: 24,
    tagBytes: 16,
    style: 'secretbox',
    seal: (ciphertext, tag, message, nonce, key) => cipher.seal(ciphertext, tag, message, nonce, key, FRAMING),
    open: (message, ciphertext, tag, nonce, key, _associatedData, verifyFirst) =>
      cipher.open(message, ciphertext, tag, nonce, key, FRAMING, verifyFirst),
  };
}
