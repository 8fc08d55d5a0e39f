// Reads a key, and checks that it has the curve and the half (public or private) that the caller asked for.
import { equal, type OwnedBytes, type SaltworksError } from '@saltworks/core';
import { copy, invalidArgument, isSecret, secretArgument } from '@saltworks/core/internal';
import { recognise } from './recognise.ts';
import { KEY_BYTES, mismatchedHalves, refusal } from './refusals.ts';
import { type Keep, withScratch } from './scratch.ts';
import type { AnyPair, Curve, Half, StoredKey } from './types.ts';

function otherCurve(wanted: Curve, got: string): SaltworksError {
  const advice =
    wanted === 'X25519'
      ? 'that is for signing: make a key with "openssl genpkey -algorithm x25519". A program can also read this one ' +
        'with keys.ed25519, and convert it with sign.toBoxPublicKey or sign.toBoxSecretKey'
      : 'that cannot sign: read it with keys.x25519, or make a key with "openssl genpkey -algorithm ed25519"';
  return refusal('other-curve', `an ${wanted} key`, got, advice);
}

function privateForPublic(got: string): SaltworksError {
  return refusal(
    'private-for-public',
    'a public key',
    got,
    'keep it secret, and pass its public key, from "openssl pkey -in FILE -pubout", ' +
      '"ssh-keygen -y -f FILE" or importKeyPair',
  );
}

function readKey(input: unknown, curve: Curve, half: Half, keep: Keep): StoredKey {
  const found = recognise(input, keep);
  if ('curve' in found) {
    if (found.curve === curve) return found;
    throw otherCurve(curve, `an ${found.curve} ${found.secret ? 'private' : 'public'} key`);
  }
  if (found.length === KEY_BYTES) return half === 'private' ? { curve, secret: found } : { curve, publicKey: found };
  if (found.length !== 2 * KEY_BYTES) {
    const isPair = curve === 'Ed25519' && half === 'private';
    throw invalidArgument('key', `${isPair ? '32 or 64' : '32'} bytes long`, found.length);
  }
  if (curve === 'X25519') throw otherCurve(curve, '64 bytes, the size of an Ed25519 private key');
  return { curve, secret: found.subarray(0, KEY_BYTES), publicKey: found.subarray(KEY_BYTES) };
}

/**
 * Checks the derived `pair` against the public key that was stored with its secret, if there was one. If they differ,
 * it destroys the pair and throws.
 */
export function matching<Pair extends AnyPair>(pair: Pair, publicKey: Uint8Array | undefined): Pair {
  if (!publicKey || equal(publicKey, pair.publicKey)) return pair;
  pair.secretKey.destroy();
  pair.publicKey.fill(0);
  throw mismatchedHalves();
}

export function readKeyPair<Pair extends AnyPair>(
  input: unknown,
  curve: Curve,
  pairOf: (secret: Uint8Array) => Pair,
): Pair {
  return withScratch((keep) => {
    const { secret, publicKey } = readKey(input, curve, 'private', keep);
    if (!secret) {
      throw refusal(
        'public-for-private',
        'a private key',
        'a public key',
        'pass the private one, or use importPublicKey',
      );
    }
    return matching(pairOf(secret), publicKey);
  });
}

export function readPublicKey(input: unknown, curve: Curve): OwnedBytes {
  // Any 32 bytes look like a public key. Only the Secret around them shows that they are a private key.
  if (isSecret(input) && secretArgument(input, 'key').length === KEY_BYTES) {
    throw privateForPublic('a Secret of 32 bytes, as a private key is');
  }
  return withScratch((keep) => {
    const { secret, publicKey } = readKey(input, curve, 'public', keep);
    if (secret || !publicKey) throw privateForPublic('a private key');
    return copy(publicKey);
  });
}
