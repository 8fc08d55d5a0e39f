// Session keys from two X25519 key pairs, which are those of `box`.

import {
  type KeyPair,
  type KeyPairInput,
  keyPairFromSecretKey,
  PUBLIC_KEY_BYTES,
  type PublicKey,
  SECRET_KEY_BYTES,
  SEED_BYTES,
} from '@saltworks/box';
import { agreementKeyArgument } from '@saltworks/box/internal';
import type { Disposal, Secret, SecretInput } from '@saltworks/core';
import { objectArgument, publicArgument, refuseIgnored, secretArgument, weakKey } from '@saltworks/core/internal';
import { createSecret } from '@saltworks/memory/internal';
import { blake2b } from '@saltworks/primitives/blake2b';
import { x25519 } from '@saltworks/primitives/x25519';

export {
  type KeyPair,
  type KeyPairInput,
  keyPair,
  keyPairFromSecretKey,
  PUBLIC_KEY_BYTES,
  type PublicKey,
  SECRET_KEY_BYTES,
  SEED_BYTES,
  type SecretKey,
} from '@saltworks/box';

export const SESSION_KEY_BYTES = 32;

/** One key for each direction: this side's `transmit` is the other side's `receive`. */
export interface SessionKeys {
  receive: Secret<32>;
  transmit: Secret<32>;
}

/** Derives a key pair from a secret seed. Matches `crypto_kx_seed_keypair`, whose pair is not the one that `box` derives. */
export function keyPairFromSeed(seed: SecretInput<32, 'seed'>): KeyPair & Disposal {
  if (arguments.length > 1) refuseIgnored(arguments, 1);
  const secretKey = new Uint8Array(SECRET_KEY_BYTES);
  try {
    blake2b(secretKey, [secretArgument(seed, 'seed', SEED_BYTES)]);
    return keyPairFromSecretKey(secretKey);
  } finally {
    secretKey.fill(0);
  }
}

function sessionKeyAt(digest: Uint8Array, from: number): Secret<32> {
  return createSecret(SESSION_KEY_BYTES, (key) => {
    for (let index = 0; index < SESSION_KEY_BYTES; index++) key[index] = digest[from + index];
  });
}

/** BLAKE2b-512 of the shared point, the client's key and the server's. The client receives under its first half. */
function exchange(isClient: boolean, keyPair: KeyPairInput, theirPublicKey: PublicKey): SessionKeys {
  const { publicKey, secretKey } = objectArgument(keyPair, 'keyPair', 'a { publicKey, secretKey } pair');
  const theirName = isClient ? 'serverPublicKey' : 'clientPublicKey';
  const mine = publicArgument(publicKey, 'keyPair.publicKey', PUBLIC_KEY_BYTES);
  const scalar = agreementKeyArgument(secretKey, 'keyPair.secretKey');
  const theirs = publicArgument(theirPublicKey, theirName, PUBLIC_KEY_BYTES);
  const point = new Uint8Array(PUBLIC_KEY_BYTES);
  const digest = new Uint8Array(2 * SESSION_KEY_BYTES);
  let receive: Secret<32> | undefined;
  try {
    if (!x25519(point, scalar, theirs)) throw weakKey(theirName);
    blake2b(digest, isClient ? [point, mine, theirs] : [point, theirs, mine]);
    receive = sessionKeyAt(digest, isClient ? 0 : SESSION_KEY_BYTES);
    return { receive, transmit: sessionKeyAt(digest, isClient ? SESSION_KEY_BYTES : 0) };
  } catch (error) {
    receive?.destroy();
    throw error;
  } finally {
    point.fill(0);
    digest.fill(0);
  }
}

/**
 * The client's session keys. The same two pairs always give the same keys. Matches `crypto_kx_client_session_keys`.
 *
 * @throws `WEAK_KEY` if `serverPublicKey` has small order.
 */
export function clientKeys(keyPair: KeyPairInput, serverPublicKey: PublicKey): SessionKeys {
  if (arguments.length > 2) refuseIgnored(arguments, 2);
  return exchange(true, keyPair, serverPublicKey);
}

/**
 * The server's side of {@link clientKeys}. Matches `crypto_kx_server_session_keys`.
 *
 * @throws `WEAK_KEY` if `clientPublicKey` has small order.
 */
export function serverKeys(keyPair: KeyPairInput, clientPublicKey: PublicKey): SessionKeys {
  if (arguments.length > 2) refuseIgnored(arguments, 2);
  return exchange(false, keyPair, clientPublicKey);
}
