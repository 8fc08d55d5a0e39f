// age-encryption.org/v1 (c2sp.org/age): a random file key encrypts the payload, and the header wraps it for each
// recipient.
//
//   header.ts, payload.ts, armor.ts   the format
//   recipients/                       each way to wrap the file key
//   key-lists.ts, file-key.ts         from the caller's options to the payload's key
//   whole.ts, chunked.ts, reader.ts   files in memory, in pieces and in ranges
import type { Message, OwnedBytes } from '@saltworks/core';
import { booleanArgument, optionsArgument, refuseIgnored } from '@saltworks/core/internal';
import { chunkedCipherOf, decryption, encryption } from './chunked.ts';
import { decryptOptions, encryptOptions } from './file-key.ts';
import { drawIdentity, recipientFor, recipientsFor } from './identities.ts';
import { openRanges } from './reader.ts';
import type { Suite } from './recipients/kind.ts';
import { passwordKind } from './recipients/password.ts';
import { POST_QUANTUM_IDENTITY, postQuantumKind } from './recipients/post-quantum.ts';
import { sshKind } from './recipients/ssh.ts';
import { X25519_IDENTITY, x25519Kind } from './recipients/x25519.ts';
import type {
  AsyncOptions,
  BlobSource,
  ChunkedCipher,
  CipherStream,
  DecryptOptions,
  Encrypted,
  EncryptOptions,
  Identity,
  IdentityOptions,
  IdentityPair,
  RangeSource,
  Reader,
} from './types.ts';
import { cipherStreamOf } from './web-streams.ts';
import { decrypting, encrypting } from './whole.ts';
import { ASYNC_OPTIONS, runLater, runNow } from './work.ts';

export { CHUNK_BYTES } from './payload.ts';
export type {
  AsyncOptions,
  BlobSource,
  ChunkedCipher,
  ChunkOptions,
  CipherStream,
  DecryptOptions,
  Encrypted,
  EncryptOptions,
  Identity,
  IdentityOptions,
  IdentityPair,
  Inspection,
  PasswordOptions,
  RangeSource,
  Reader,
  Recipient,
  RecipientOptions,
} from './types.ts';
export { inspect } from './whole.ts';

const SUITE: Suite = { kinds: [postQuantumKind, x25519Kind, sshKind], passwords: passwordKind };

/** Draws an identity, to keep secret, and gives its recipient, to hand out. */
export function generateIdentity(options?: IdentityOptions): IdentityPair {
  if (arguments.length > 1) refuseIgnored(arguments, 1);
  const { postQuantum = false } = optionsArgument(options, ['postQuantum']);
  return drawIdentity(SUITE, booleanArgument(postQuantum, 'postQuantum') ? POST_QUANTUM_IDENTITY : X25519_IDENTITY);
}

/** The recipient of one identity. */
export function recipientOf(identity: Identity): string {
  if (arguments.length > 1) refuseIgnored(arguments, 1);
  return recipientFor(SUITE, identity);
}

/** The recipient of each identity in a file or a list, as `age-keygen -y` prints them. */
export function recipientsOf(identities: Identity | readonly Identity[]): string[] {
  if (arguments.length > 1) refuseIgnored(arguments, 1);
  return recipientsFor(SUITE, identities, 'identities');
}

/** Encrypts to recipients or with a password. A password blocks for about a second: see {@link encryptAsync}. */
export function encrypt<Options extends EncryptOptions>(message: Message, options: Options): Encrypted<Options> {
  if (arguments.length > 2) refuseIgnored(arguments, 2);
  return runNow(encrypting(SUITE, message, encryptOptions(options), false)) as Encrypted<Options>;
}

/**
 * Decrypts a file, binary or armored.
 *
 * @throws `NO_MATCHING_IDENTITY` or `WRONG_PASSWORD`; for a damaged file, `AUTHENTICATION_FAILED`, `TRUNCATED` or
 * `INVALID_ENCODING`.
 */
export function decrypt(file: Uint8Array | string, options: DecryptOptions): OwnedBytes {
  if (arguments.length > 2) refuseIgnored(arguments, 2);
  return runNow(decrypting(SUITE, file, decryptOptions(options), false));
}

/** {@link encrypt}, with a password hashed on an adapter's other threads, or else in slices. */
export async function encryptAsync<Options extends EncryptOptions & AsyncOptions>(
  message: Message,
  options: Options,
): Promise<Encrypted<Options>> {
  if (arguments.length > 2) refuseIgnored(arguments, 2);
  const checked = encryptOptions(options, ASYNC_OPTIONS);
  return (await runLater(encrypting(SUITE, message, checked, true), checked)) as Encrypted<Options>;
}

/** {@link decrypt}, with a password hashed on an adapter's other threads, or else in slices. */
export async function decryptAsync(
  file: Uint8Array | string,
  options: DecryptOptions & AsyncOptions,
): Promise<OwnedBytes> {
  if (arguments.length > 2) refuseIgnored(arguments, 2);
  const checked = decryptOptions(options, ASYNC_OPTIONS);
  return runLater(decrypting(SUITE, file, checked, true), checked);
}

/** Encrypts bytes of any length in bounded memory. Armor comes out as ASCII bytes. */
export function encryptStream(options: EncryptOptions): CipherStream {
  if (arguments.length > 1) refuseIgnored(arguments, 1);
  return cipherStreamOf(encryption(SUITE, encryptOptions(options)));
}

/**
 * Decrypts a file, binary or armored, in bounded memory. Each chunk is authentic when it comes out, but the whole is
 * known to be complete only when the stream closes. It errors as {@link decrypt} throws.
 */
export function decryptStream(options: DecryptOptions): CipherStream {
  if (arguments.length > 1) refuseIgnored(arguments, 1);
  return cipherStreamOf(decryption(SUITE, decryptOptions(options)));
}

/** What {@link encryptStream} does, for hosts without Web Streams. A password blocks the first call. */
export function createChunkedEncryptor(options: EncryptOptions): ChunkedCipher {
  if (arguments.length > 1) refuseIgnored(arguments, 1);
  return chunkedCipherOf(encryption(SUITE, encryptOptions(options)));
}

/** What {@link decryptStream} does, for hosts without Web Streams. A password blocks the call that ends the header. */
export function createChunkedDecryptor(options: DecryptOptions): ChunkedCipher {
  if (arguments.length > 1) refuseIgnored(arguments, 1);
  return chunkedCipherOf(decryption(SUITE, decryptOptions(options)));
}

/**
 * Opens a binary file for reading at any offset. It fetches the header and the last chunk, so a file that was cut or
 * extended is refused here. Damage elsewhere is found by the read that meets it.
 */
export async function openReader(
  source: RangeSource | BlobSource,
  options: DecryptOptions & AsyncOptions,
): Promise<Reader> {
  if (arguments.length > 2) refuseIgnored(arguments, 2);
  return openRanges(SUITE, source, options);
}
