import { aes256GcmAead } from '@saltworks/primitives/aes256gcm';
import { defineAead, withLimit } from './define.ts';
import type { Aead } from './types.ts';

/** SP 800-38D, section 5.2.1.1: 2^32 - 2 blocks. */
const MAX_MESSAGE_BYTES = 68_719_476_704;

/** Matches `crypto_aead_aes256gcm` and WebCrypto's AES-GCM. Its 12-byte nonce should be a counter. */
export const aes256gcm: Aead<'aes256gcm key', 32, 12, 16> = /* @__PURE__ */ defineAead(
  /* @__PURE__ */ withLimit(aes256GcmAead, MAX_MESSAGE_BYTES),
);
