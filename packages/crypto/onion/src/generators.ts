// The onionsalt crate makes its keys from a point on the twist of Curve25519, and everyone else from one on the curve.
// Two keys agree on a secret only if they come from the same one.

import type * as box from '@saltworks/box';
import { agreementKeyArgument } from '@saltworks/box/internal';
import { equal, type OwnedBytes } from '@saltworks/core';
import { refuseIgnored } from '@saltworks/core/internal';
import { isOnCurve } from '@saltworks/primitives/montgomery';
import { x25519 } from '@saltworks/primitives/x25519';
import { KEY_BYTES } from './format.ts';

export type Generator = 'standard' | 'crate';

export function generatorOf(publicKey: Uint8Array): Generator {
  return isOnCurve(publicKey) ? 'standard' : 'crate';
}

export function publicKeyFor(generator: Generator, secretKey: Uint8Array): OwnedBytes<32, 'box public key'> {
  const point = new Uint8Array(KEY_BYTES).fill(9, 0, generator === 'crate' ? KEY_BYTES : 1);
  x25519(point, secretKey, point);
  return point;
}

/** The public key that peers who run the onionsalt crate need. Saltworks accepts it too, as well as the `box` one. */
export function onionsaltPublicKey(secretKey: box.SecretKey): OwnedBytes<32, 'box public key'> {
  if (arguments.length > 1) refuseIgnored(arguments, 1);
  return publicKeyFor('crate', agreementKeyArgument(secretKey, 'secretKey'));
}

/**
 * Scalars that clamping leaves alone, and that are 1 or -1 modulo the order of the generator: 5L - 1 for the curve, and
 * 3L' + 1 for the twist. As multiples of 8, they give a u-coordinate back only if it is in that generator's subgroup.
 */
const UNIT_SCALARS: Record<Generator, readonly number[]> = {
  standard: [
    160, 35, 205, 208, 131, 239, 91, 184, 47, 16, 214, 46, 89, 225, 90, 104, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 80,
  ],
  crate: [
    88, 8, 61, 210, 97, 173, 145, 239, 249, 82, 50, 46, 200, 36, 198, 130, 255, 255, 255, 255, 255, 255, 255, 255, 255,
    255, 255, 255, 255, 255, 255, 95,
  ],
};

/** Whether `bytes` pass for a public key from `generator`: canonical, and in the subgroup that it generates. */
export function isPublicKeyVartime(generator: Generator, bytes: Uint8Array): boolean {
  // Two cheap tests spare the ladder three times in four.
  if (bytes[KEY_BYTES - 1] > 127 || generatorOf(bytes) !== generator) return false;
  const product = new Uint8Array(KEY_BYTES);
  return x25519(product, Uint8Array.from(UNIT_SCALARS[generator]), bytes) && equal(product, bytes);
}
