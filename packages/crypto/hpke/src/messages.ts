// The messages of one exchange (RFC 9180, section 5.2). Each one's nonce is the base nonce XOR its number, big-endian.
import { type Message, type OwnedBytes, SaltworksError } from '@saltworks/core';
import { authenticationFailed, failure, withTemporary } from '@saltworks/core/internal';
import { NONCE_BYTES } from './cipher.ts';
import type { Keys } from './key-schedule.ts';

/** The RFC allows 2^96 - 1, but past this a number stops counting and a nonce would repeat. */
const MAX_MESSAGES = 9_007_199_254_740_991;

/** Lends the next nonce to `use`. It is spent only if `use` returns. */
function withNextNonce(keys: Keys, use: (nonce: Uint8Array) => OwnedBytes): OwnedBytes {
  if (keys.sequence >= MAX_MESSAGES)
    throw failure('LIMIT_EXCEEDED', 'a sender carries at most 2^53 - 1 messages', { advice: 'create another' });
  return withTemporary(NONCE_BYTES, (nonce) => {
    let rest = keys.sequence;
    for (let index = NONCE_BYTES - 1; index >= 0; index--) {
      nonce[index] = keys.baseNonce[index] ^ (rest % 256);
      rest = Math.floor(rest / 256);
    }
    const result = use(nonce);
    keys.sequence++;
    return result;
  });
}

export function sealNext(keys: Keys, message: Message, associatedData: Message = ''): OwnedBytes {
  return withNextNonce(keys, (nonce) => keys.cipher.seal(message, nonce, keys.key, { associatedData }));
}

/** `otherCauses` ends the error's list of what may be wrong. */
export function openNext(
  keys: Keys,
  ciphertext: Uint8Array,
  associatedData: Message | undefined = '',
  otherCauses: string,
): OwnedBytes {
  try {
    return withNextNonce(keys, (nonce) => keys.cipher.open(ciphertext, nonce, keys.key, { associatedData }));
  } catch (error) {
    if (!(error instanceof SaltworksError && error.code === 'AUTHENTICATION_FAILED')) throw error;
    // The cipher's own error blames a nonce, which the caller never sees.
    throw authenticationFailed('ciphertext', `wrong key, info, associatedData, psk, pskId or cipher, ${otherCauses}`);
  }
}
