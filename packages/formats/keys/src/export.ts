// Checks the format and its options, and hands a key to that format's writer.
import {
  choiceArgument,
  integerArgument,
  invalidArgument,
  optionsArgument,
  publicArgument,
  secretArgument,
  textArgument,
} from '@saltworks/core/internal';
import { writePkcs8, writeSpki } from './der.ts';
import { writeJwk } from './jwk.ts';
import { writeOpenSshLine, writeOpenSshPrivate } from './openssh.ts';
import { writePem } from './pem.ts';
import { KEY_BYTES } from './refusals.ts';
import { withScratch } from './scratch.ts';
import type { AnyPair, Curve, Jwk, KeyFormat, PublicKeyOptions, SecretKeyOptions } from './types.ts';

export type Exported = string | Uint8Array | Jwk;

const MAX_COMMENT_LENGTH = 1024;

function formatArgument(format: unknown, curve: Curve): KeyFormat {
  if (curve === 'X25519' && format === 'openssh') {
    throw invalidArgument('format', "one of 'pem', 'der', 'jwk'", "'openssh', which has no X25519 keys");
  }
  return choiceArgument(
    format,
    'format',
    curve === 'X25519' ? ['pem', 'der', 'jwk'] : ['pem', 'der', 'jwk', 'openssh'],
  );
}

/** A line end would let a comment add a key to an `authorized_keys` file. */
function commentArgument(comment: string | undefined, format: KeyFormat): string {
  if (comment === undefined) return '';
  if (format !== 'openssh') throw invalidArgument('format', "'openssh' to hold a comment", `'${format}'`);
  const { length } = textArgument(comment, 'comment');
  if (length > MAX_COMMENT_LENGTH) throw invalidArgument('comment', `at most ${MAX_COMMENT_LENGTH} characters`, length);
  if (/[^ -~\xa0-\uffff]/.test(comment)) throw invalidArgument('comment', 'one line of text', 'a control character');
  return comment;
}

function versionArgument(version: number | undefined, format: KeyFormat): number {
  if (version === undefined) return 1;
  if (format !== 'pem' && format !== 'der')
    throw invalidArgument('format', "'pem' or 'der' to have a version", `'${format}'`);
  return integerArgument(version, 'version', 1, 2);
}

export function writePublicKey(curve: Curve, key: unknown, chosen: unknown, options?: PublicKeyOptions): Exported {
  const format = formatArgument(chosen, curve);
  const comment = commentArgument(optionsArgument(options, ['comment']).comment, format);
  const publicKey = publicArgument(key, 'publicKey', KEY_BYTES);
  if (format === 'jwk') return writeJwk(curve, publicKey);
  if (format === 'der') return writeSpki(curve, publicKey);
  return withScratch((keep) =>
    format === 'pem'
      ? writePem('PUBLIC KEY', keep(writeSpki(curve, publicKey)))
      : writeOpenSshLine(publicKey, comment, keep),
  );
}

/** `makePair` checks the secret key, and gives a copy of it that is destroyed here. */
export function writeSecretKey(
  curve: Curve,
  makePair: () => AnyPair,
  chosen: unknown,
  options?: SecretKeyOptions,
): Exported {
  const format = formatArgument(chosen, curve);
  const given = optionsArgument(options, ['comment', 'version']);
  const comment = commentArgument(given.comment, format);
  const version = versionArgument(given.version, format);
  const { publicKey, secretKey } = makePair();
  try {
    return withScratch((keep) => {
      keep(publicKey);
      const secret = secretArgument(secretKey, 'secretKey').subarray(0, KEY_BYTES);
      if (format === 'jwk') return writeJwk(curve, publicKey, secret);
      if (format === 'openssh') return writeOpenSshPrivate(secret, publicKey, comment, keep);
      const der = writePkcs8(curve, secret, version === 2 ? publicKey : undefined);
      return format === 'der' ? der : writePem('PRIVATE KEY', keep(der));
    });
  } finally {
    secretKey.destroy();
  }
}
