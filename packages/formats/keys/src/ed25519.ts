// Ed25519 keys, for `sign`.

import type { Disposal, OwnedBytes } from '@saltworks/core';
import { refuseIgnored } from '@saltworks/core/internal';
import { type KeyPair, keyPairFromSeed, type PublicKey, type SecretKey } from '@saltworks/sign';
import { signingKeyArgument } from '@saltworks/sign/internal';
import { type Exported, writePublicKey, writeSecretKey } from './export.ts';
import { FORMAT_NAMES } from './format-names.ts';
import { matching, readKeyPair, readPublicKey } from './import.ts';
import { KEY_BYTES } from './refusals.ts';
import { join, withScratch } from './scratch.ts';
import type { Jwk, KeyFormat, KeyInput, PublicKeyOptions, SecretJwk, SecretKeyOptions } from './types.ts';

/**
 * Reads a private key: PKCS#8 as PEM or DER, a JWK, an OpenSSH file, or a bare seed or 64 bytes.
 *
 * @throws `INVALID_ARGUMENT` for another kind of key, which it names; `INVALID_ENCODING` for a damaged one.
 */
export function importKeyPair(input: KeyInput): KeyPair & Disposal {
  if (arguments.length > 1) refuseIgnored(arguments, 1, FORMAT_NAMES);
  return readKeyPair(input, 'Ed25519', keyPairFromSeed);
}

/**
 * Reads a public key: SPKI as PEM or DER, a JWK, an OpenSSH line, or a bare 32 bytes.
 *
 * @throws `INVALID_ARGUMENT` for a private key or another kind, which it names; `INVALID_ENCODING` for a damaged one.
 */
export function importPublicKey(input: KeyInput): KeyPair['publicKey'] {
  if (arguments.length > 1) refuseIgnored(arguments, 1, FORMAT_NAMES);
  return readPublicKey(input, 'Ed25519') as KeyPair['publicKey'];
}

/** Not `keyPairFromSecretKey`, which would keep a fingerprint of a key that may never sign here. */
function checkedPair(secretKey: SecretKey): KeyPair {
  return withScratch((keep) => {
    const key = keep(join(signingKeyArgument(secretKey, 'secretKey')));
    return matching(keyPairFromSeed(key.subarray(0, KEY_BYTES)), key.subarray(KEY_BYTES));
  });
}

/** Writes a private key as text, with no passphrase. A string cannot be wiped. */
export function exportSecretKey(secretKey: SecretKey, format: 'pem' | 'openssh', options?: SecretKeyOptions): string;
/** Writes PKCS#8, which is the caller's to wipe. */
export function exportSecretKey(secretKey: SecretKey, format: 'der', options?: SecretKeyOptions): OwnedBytes;
/** Writes a JWK. Its `d` is a string, which cannot be wiped. */
export function exportSecretKey(secretKey: SecretKey, format: 'jwk'): SecretJwk;
export function exportSecretKey(
  secretKey: SecretKey,
  format: KeyFormat,
  options?: SecretKeyOptions,
): string | OwnedBytes | SecretJwk;
export function exportSecretKey(secretKey: SecretKey, format: KeyFormat, options?: SecretKeyOptions): Exported {
  if (arguments.length > 3) refuseIgnored(arguments, 3);
  return writeSecretKey('Ed25519', () => checkedPair(secretKey), format, options);
}

/** Writes a public key as text. An OpenSSH line has no line end. */
export function exportPublicKey(publicKey: PublicKey, format: 'pem' | 'openssh', options?: PublicKeyOptions): string;
/** Writes SPKI. */
export function exportPublicKey(publicKey: PublicKey, format: 'der'): OwnedBytes;
export function exportPublicKey(publicKey: PublicKey, format: 'jwk'): Jwk;
export function exportPublicKey(
  publicKey: PublicKey,
  format: KeyFormat,
  options?: PublicKeyOptions,
): string | OwnedBytes | Jwk;
export function exportPublicKey(publicKey: PublicKey, format: KeyFormat, options?: PublicKeyOptions): Exported {
  if (arguments.length > 3) refuseIgnored(arguments, 3);
  return writePublicKey('Ed25519', publicKey, format, options);
}
