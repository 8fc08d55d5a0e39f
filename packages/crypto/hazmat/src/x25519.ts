import type { Bytes, OwnedBytes, Secret, SecretInput } from '@saltworks/core';
import { bytesArgument, refuseIgnored, secretArgument, weakKey } from '@saltworks/core/internal';
import { createSecret } from '@saltworks/memory/internal';
import * as curve from '@saltworks/primitives/x25519';

/**
 * X25519 of RFC 7748. The result is not uniformly random: hash it, with both public keys, before using it as a key.
 * Matches `crypto_scalarmult`.
 *
 * @throws `WEAK_KEY` if `point` has small order.
 */
export function x25519(scalar: SecretInput<32>, point: Bytes<32>): Secret<32> {
  if (arguments.length > 2) refuseIgnored(arguments, 2);
  return createSecret(32, (out) => {
    if (!curve.x25519(out, secretArgument(scalar, 'scalar', 32), bytesArgument(point, 'point', 32)))
      throw weakKey('point');
  });
}

/** The public key of `scalar`. Matches `crypto_scalarmult_base`. */
export function x25519Base(scalar: SecretInput<32>): OwnedBytes<32> {
  if (arguments.length > 1) refuseIgnored(arguments, 1);
  return curve.x25519PublicKey(secretArgument(scalar, 'scalar', 32));
}
