import type { Message } from '@saltworks/core';
import {
  bytesArgument,
  publicArgument,
  refuseIgnored,
  refuseSurplus,
  stateful,
  withMessage,
} from '@saltworks/core/internal';
import { prepareVartime } from '@saltworks/primitives/ed25519';
import { PUBLIC_KEY_BYTES, type PublicKey, SIGNATURE_BYTES, type Signature } from './keys.ts';

export interface PreparedKey {
  /** Whether the holder of the prepared key signed `message`; false for a malformed signature. */
  verify(signature: Signature, message: Message): boolean;
}

/**
 * Makes a copy of `publicKey` ready to verify many signatures, with the verdicts of `verify`: under a key that is off
 * the curve or of small order, all are false. The result holds a table of about 50 kB, so make it once and keep it.
 */
export function prepare(publicKey: PublicKey): PreparedKey {
  if (arguments.length > 1) refuseIgnored(arguments, 1);
  const isValid = prepareVartime(publicArgument(publicKey, 'publicKey', PUBLIC_KEY_BYTES));
  return stateful('verify', {
    verify(signature: Signature, message: Message, otherKey?: unknown) {
      // Ignoring it would accept a signature by someone other than the caller named.
      refuseSurplus(otherKey, "a prepared key's verify(signature, message)", 'for another key, use sign.verify');
      if (arguments.length > 2) refuseIgnored(arguments, 2);
      return withMessage(
        message,
        'message',
        (bytes) => bytesArgument(signature, 'signature').length === SIGNATURE_BYTES && isValid(signature, bytes),
      );
    },
  });
}
