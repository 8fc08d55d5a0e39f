import { equal, type Incremental, type SecretInput } from '@saltworks/core';

/** Returns `whole`, the result of one call on `message`, if `state` gives the same for the message in uneven pieces. */
export function alsoInPieces<Digest extends SecretInput>(
  whole: Digest,
  message: Uint8Array,
  state: Incremental & { digest(): Digest },
): Digest {
  for (let at = 0, length = 1; at < message.length; at += length, length *= 7)
    state.update(message.subarray(at, at + length));
  if (!equal(state.digest(), whole)) throw new Error('the incremental form disagrees');
  return whole;
}
