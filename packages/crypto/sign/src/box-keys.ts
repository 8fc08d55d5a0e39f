import type { OwnedBytes, Secret } from '@saltworks/core';
import { invalidArgument, publicArgument, refuseIgnored, weakKey } from '@saltworks/core/internal';
import { createSecret } from '@saltworks/memory/internal';
import { expandSeed } from '@saltworks/primitives/ed25519';
import {
  decodePoint,
  encodeMontgomery,
  hasSmallOrder,
  isInMainSubgroupVartime,
  newPoint,
  withCurve,
} from '@saltworks/primitives/edwards25519';
import { signingKeyArgument } from './key-argument.ts';
import { PUBLIC_KEY_BYTES, type PublicKey, type SecretKey } from './keys.ts';

const BOX_KEY_BYTES = 32;

/**
 * The X25519 public key that goes with a signing key. Matches `crypto_sign_ed25519_pk_to_curve25519`.
 *
 * @throws `WEAK_KEY` if `publicKey` has small order; `INVALID_ARGUMENT` if no seed could give it for another reason.
 */
export function toBoxPublicKey(publicKey: PublicKey): OwnedBytes<32, 'box public key'> {
  if (arguments.length > 1) refuseIgnored(arguments, 1);
  const encoded = publicArgument(publicKey, 'publicKey', PUBLIC_KEY_BYTES);
  const refusal = (got: string) => invalidArgument('publicKey', 'an Ed25519 public key', got);
  return withCurve((curve) => {
    const point = newPoint(curve);
    if (!decodePoint(curve, point, encoded)) throw refusal('bytes that are not on the curve');
    if (hasSmallOrder(curve, point)) throw weakKey('publicKey');
    if (!isInMainSubgroupVartime(curve, point)) throw refusal('a point outside the main subgroup');
    const converted = new Uint8Array(BOX_KEY_BYTES);
    encodeMontgomery(curve, converted, point);
    return converted;
  });
}

/** The X25519 secret key that goes with a signing key's seed. Matches `crypto_sign_ed25519_sk_to_curve25519`. */
export function toBoxSecretKey(secretKey: SecretKey): Secret<32, 'box secret key'> {
  if (arguments.length > 1) refuseIgnored(arguments, 1);
  return createSecret(BOX_KEY_BYTES, (scalar) => expandSeed(scalar, signingKeyArgument(secretKey, 'secretKey')));
}
