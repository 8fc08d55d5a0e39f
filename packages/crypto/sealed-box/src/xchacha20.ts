// The same API and keys, with XChaCha20 in place of XSalsa20.

import * as box from '@saltworks/box/xchacha20';
import { refuseIgnored } from '@saltworks/core/internal';
import { openWith, sealWith } from './construction.ts';
import type * as sealedBox from './index.ts';

export { OVERHEAD_BYTES } from './construction.ts';

/** Matches `crypto_box_curve25519xchacha20poly1305_seal`. */
export const seal: typeof sealedBox.seal = function (message, publicKey) {
  if (arguments.length > 2) refuseIgnored(arguments, 2);
  return sealWith(box.seal, message, publicKey);
};

/** Matches `crypto_box_curve25519xchacha20poly1305_seal_open`. */
export const open: typeof sealedBox.open = function (sealed, keyPair) {
  if (arguments.length > 2) refuseIgnored(arguments, 2);
  return openWith(box.open, sealed, keyPair);
};
