// Tells most other 32-byte strings from an X25519 public key.
import { equal, SaltworksError, type Secret } from '@saltworks/core';
import { secretArgument } from '@saltworks/core/internal';
import { fromHex } from '@saltworks/encoding';
import { x25519 } from '@saltworks/hazmat';

/** 5L - 1, little-endian, where L is the order of the base point. It is -1 modulo L, and clamping leaves it as it is. */
const MINUS_ONE = 'a023cdd083ef5bb82f10d62e59e15a6800000000000000000000000000000050';

/**
 * Whether some secret key could have `bytes` as its public key: they are canonical, on the curve and in the subgroup of
 * order L. About 1 in 32 random strings passes. The bytes may be a secret: the arithmetic is X25519's own.
 */
export function mayBePublicKey(bytes: Uint8Array): boolean {
  if (bytes.length !== 32) return false;
  try {
    // X25519 returns a canonical coordinate. Multiplying by 5L - 1 negates the point only if it is in the subgroup of
    // order L, and a point and its negative have the same coordinate.
    const product = x25519(fromHex(MINUS_ONE), bytes);
    const isSame = product.use((coordinate) => equal(coordinate, bytes));
    product.destroy();
    return isSame;
  } catch (error) {
    if (error instanceof SaltworksError && error.code === 'WEAK_KEY') return false;
    throw error;
  }
}

/** Draws until the secret key could not be taken for a public one. That costs 0.05 bits. */
export function drawUnmistakable<Keys extends { secretKey: Secret }>(draw: () => Keys): Keys {
  for (;;) {
    const keys = draw();
    if (!mayBePublicKey(secretArgument(keys.secretKey, 'secret'))) return keys;
    keys.secretKey.destroy();
  }
}
