import type { AuthenticatedCipher } from '@saltworks/core/internal';
import type { Framing, StreamPoly1305 } from './driver.ts';
import { withLength } from './lengths.ts';

/** The Poly1305 key takes the whole of the first block. */
const SKIP = 64;

// Reused from call to call, by length of padding. They hold nothing but zeros and lengths, which are public.
const paddings: Uint8Array[] = [];
const suffixes: Uint8Array[] = [];

const paddingAfter = (length: number): number => -length & 15;

/** RFC 8439, section 2.8: associated data and ciphertext, each padded to whole blocks, then both lengths. */
export function paddedFraming(associatedData: Uint8Array, messageLength: number): Framing {
  const dataPadding = paddingAfter(associatedData.length);
  const padding = paddingAfter(messageLength);
  paddings[dataPadding] ??= new Uint8Array(dataPadding);
  suffixes[padding] ??= new Uint8Array(padding + 16);
  const suffix = withLength(suffixes[padding], padding, associatedData.length);
  return {
    skip: SKIP,
    prefix: [associatedData, paddings[dataPadding]],
    suffix: withLength(suffix, padding + 8, messageLength),
  };
}

/** The original construction: each of the two is followed by its length, and nothing is padded. */
export function legacyFraming(associatedData: Uint8Array, messageLength: number): Framing {
  return {
    skip: SKIP,
    prefix: [associatedData, withLength(new Uint8Array(8), 0, associatedData.length)],
    suffix: withLength(new Uint8Array(8), 0, messageLength),
  };
}

export function aeadOver(cipher: StreamPoly1305, nonceBytes: number, frame: typeof paddedFraming): AuthenticatedCipher {
  return {
    keyBytes: 32,
    nonceBytes,
    tagBytes: 16,
    style: 'aead',
    seal: (ciphertext, tag, message, nonce, key, associatedData) =>
      cipher.seal(ciphertext, tag, message, nonce, key, frame(associatedData, message.length)),
    open: (message, ciphertext, tag, nonce, key, associatedData, verifyFirst) =>
      cipher.open(message, ciphertext, tag, nonce, key, frame(associatedData, ciphertext.length), verifyFirst),
  };
}
