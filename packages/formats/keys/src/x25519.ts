// X25519 keys, for `box`.

import { type KeyPair, keyPairFromSecretKey, type PublicKey, type SecretKey } from '@saltworks/box';
import type { Disposal, OwnedBytes } from '@saltworks/core';
import { refuseIgnored } from '@saltworks/core/internal';
import { type Exported, writePublicKey, writeSecretKey } from './export.ts';
import { FORMAT_NAMES } from './format-names.ts';
import { readKeyPair, readPublicKey } from './import.ts';
import type { Jwk, KeyFormat, KeyInput, PublicKeyOptions, SecretJwk, SecretKeyOptions } from './types.ts';

/**
 * Reads a private key: PKCS#8 as PEM or DER, a JWK, or a bare 32 bytes.
 *
 * @throws `INVALID_ARGUMENT` for another kind of key, which it names; `INVALID_ENCODING` for a damaged one.
 */
export function importKeyPair(input: KeyInput): KeyPair & Disposal {
  if (arguments.length > 1) refuseIgnored(arguments, 1, FORMAT_NAMES);
  return readKeyPair(input, 'X25519', keyPairFromSecretKey);
}

/**
 * Reads a public key: SPKI as PEM or DER, a JWK, or a bare 32 bytes.
 *
 * @throws `INVALID_ARGUMENT` for a private key or another kind, which it names; `INVALID_ENCODING` for a damaged one.
 */
export function importPublicKey(input: KeyInput): KeyPair['publicKey'] {
  if (arguments.length > 1) refuseIgnored(arguments, 1, FORMAT_NAMES);
  return readPublicKey(input, 'X25519') as KeyPair['publicKey'];
}

/** Writes a private key as text, with no passphrase. A string cannot be wiped. */
export function exportSecretKey(secretKey: SecretKey, format: 'pem', options?: SecretKeyOptions): string;
/** Writes PKCS#8, which is the caller's to wipe. */
export function exportSecretKey(secretKey: SecretKey, format: 'der', options?: SecretKeyOptions): OwnedBytes;
/** Writes a JWK. Its `d` is a string, which cannot be wiped. */
export function exportSecretKey(secretKey: SecretKey, format: 'jwk'): SecretJwk;
export function exportSecretKey(
  secretKey: SecretKey,
  format: 'pem' | 'der' | 'jwk',
  options?: SecretKeyOptions,
): string | OwnedBytes | SecretJwk;
export function exportSecretKey(secretKey: SecretKey, format: KeyFormat, options?: SecretKeyOptions): Exported {
  if (arguments.length > 3) refuseIgnored(arguments, 3);
  return writeSecretKey('X25519', () => keyPairFromSecretKey(secretKey), format, options);
}

/** Writes a public key as text. */
export function exportPublicKey(publicKey: PublicKey, format: 'pem', options?: PublicKeyOptions): string;
/** Writes SPKI. */
export function exportPublicKey(publicKey: PublicKey, format: 'der'): OwnedBytes;
export function exportPublicKey(publicKey: PublicKey, format: 'jwk'): Jwk;
export function exportPublicKey(
  publicKey: PublicKey,
  format: 'pem' | 'der' | 'jwk',
  options?: PublicKeyOptions,
): string | OwnedBytes | Jwk;
export function exportPublicKey(publicKey: PublicKey, format: KeyFormat, options?: PublicKeyOptions): Exported {
  if (arguments.length > 3) refuseIgnored(arguments, 3);
  return writePublicKey('X25519', publicKey, format, options);
}
