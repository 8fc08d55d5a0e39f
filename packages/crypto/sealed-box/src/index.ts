import * as box from '@saltworks/box';
import type { Message, OwnedBytes } from '@saltworks/core';
import { refuseIgnored } from '@saltworks/core/internal';
import { openWith, sealWith } from './construction.ts';

export { OVERHEAD_BYTES } from './construction.ts';

/**
 * Encrypts `message` for the holder of a `box` key pair. Nothing shows who sent it, and the sender cannot open it.
 * Matches `crypto_box_seal`; the result is 48 bytes longer than the message.
 *
 * @throws `WEAK_KEY` if `publicKey` has small order.
 */
export function seal(message: Message, publicKey: box.PublicKey): OwnedBytes {
  if (arguments.length > 2) refuseIgnored(arguments, 2);
  return sealWith(box.seal, message, publicKey);
}

/**
 * Opens a sealed box. Matches `crypto_box_seal_open`.
 *
 * @throws `AUTHENTICATION_FAILED` if it is for another key or was changed; `TRUNCATED` if it is under 48 bytes;
 * `WEAK_KEY` if the key that it starts with has small order.
 */
export function open(sealed: Uint8Array, keyPair: box.KeyPairInput): OwnedBytes {
  if (arguments.length > 2) refuseIgnored(arguments, 2);
  return openWith(box.open, sealed, keyPair);
}
