import { chacha20Aead, chacha20LegacyAead } from '@saltworks/primitives/chacha20poly1305';
import { defineAead, withLimit } from './define.ts';
import type { Aead } from './types.ts';

/** RFC 8439, section 2.8: 2^32 - 1 blocks. */
const MAX_MESSAGE_BYTES = 274_877_906_880;

/** RFC 8439. Matches `crypto_aead_chacha20poly1305_ietf`. Its 12-byte nonce should be a counter. */
export const chacha20poly1305: Aead<'chacha20poly1305 key', 32, 12, 16> = /* @__PURE__ */ defineAead(
  /* @__PURE__ */ withLimit(chacha20Aead, MAX_MESSAGE_BYTES),
);

/** The construction before RFC 8439. Matches `crypto_aead_chacha20poly1305`. Its 8-byte nonce must never be random. */
export const chacha20poly1305Legacy: Aead<'chacha20poly1305Legacy key', 32, 8, 16> =
  /* @__PURE__ */ defineAead(chacha20LegacyAead);
