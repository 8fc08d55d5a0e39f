import { aegis128lAead } from '@saltworks/primitives/aegis128l';
import { aegis256Aead } from '@saltworks/primitives/aegis256';
import { defineRandomNonceAead } from './define.ts';
import type { RandomNonceAead } from './types.ts';

/** Matches `crypto_aead_aegis128l`. With random nonces, keep to 2^48 messages a key. */
export const aegis128l: RandomNonceAead<'aegis128l key', 16, 16, 32> =
  /* @__PURE__ */ defineRandomNonceAead(aegis128lAead);

/** Matches `crypto_aead_aegis256`. */
export const aegis256: RandomNonceAead<'aegis256 key', 32, 32, 32> =
  /* @__PURE__ */ defineRandomNonceAead(aegis256Aead);
