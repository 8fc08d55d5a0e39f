// The main entry's functions for X25519 keys alone, so that a bundle carries no ML-KEM, scrypt or Ed25519.
import type { Message, OwnedBytes } from '@saltworks/core';
import { invalidArgument, optionsArgument, refuseIgnored } from '@saltworks/core/internal';
import { chunkedCipherOf, decryption, encryption } from './chunked.ts';
import { decryptOptions, encryptOptions } from './file-key.ts';
import { drawIdentity, recipientFor } from './identities.ts';
import { NEEDS_MAIN_ENTRY } from './key-lists.ts';
import { openRanges } from './reader.ts';
import type { Suite } from './recipients/kind.ts';
import { X25519_IDENTITY, x25519Kind } from './recipients/x25519.ts';
import type {
  BlobSource,
  ChunkedCipher,
  CipherStream,
  Encrypted,
  Identity,
  IdentityOptions,
  IdentityPair,
  RangeSource,
  Reader,
  RecipientOptions,
} from './types.ts';
import { cipherStreamOf } from './web-streams.ts';
import { decrypting, encrypting } from './whole.ts';
import { runNow } from './work.ts';

export interface IdentityList {
  identities: Identity | readonly Identity[];
}

const SUITE: Suite = { kinds: [x25519Kind] };

/** Draws an identity, to keep secret, and gives its recipient, to hand out. */
export function generateIdentity(options?: { postQuantum?: false | undefined }): IdentityPair {
  if (arguments.length > 1) refuseIgnored(arguments, 1);
  if (optionsArgument<IdentityOptions>(options, ['postQuantum']).postQuantum) {
    throw invalidArgument('postQuantum', 'false', `true, ${NEEDS_MAIN_ENTRY}`);
  }
  return drawIdentity(SUITE, X25519_IDENTITY);
}

/** The recipient of one identity. */
export function recipientOf(identity: Identity): string {
  if (arguments.length > 1) refuseIgnored(arguments, 1);
  return recipientFor(SUITE, identity);
}

/** Encrypts to X25519 recipients. */
export function encrypt<Options extends RecipientOptions>(message: Message, options: Options): Encrypted<Options> {
  if (arguments.length > 2) refuseIgnored(arguments, 2);
  return runNow(encrypting(SUITE, message, encryptOptions(options), false)) as Encrypted<Options>;
}

/** Decrypts a file, binary or armored. */
export function decrypt(file: Uint8Array | string, options: IdentityList): OwnedBytes {
  if (arguments.length > 2) refuseIgnored(arguments, 2);
  return runNow(decrypting(SUITE, file, decryptOptions(options), false));
}

/** Encrypts bytes of any length in bounded memory. */
export function encryptStream(options: RecipientOptions): CipherStream {
  if (arguments.length > 1) refuseIgnored(arguments, 1);
  return cipherStreamOf(encryption(SUITE, encryptOptions(options)));
}

/** Decrypts in bounded memory. The whole is known to be complete only when the stream closes. */
export function decryptStream(options: IdentityList): CipherStream {
  if (arguments.length > 1) refuseIgnored(arguments, 1);
  return cipherStreamOf(decryption(SUITE, decryptOptions(options)));
}

/** What {@link encryptStream} does, for hosts without Web Streams. */
export function createChunkedEncryptor(options: RecipientOptions): ChunkedCipher {
  if (arguments.length > 1) refuseIgnored(arguments, 1);
  return chunkedCipherOf(encryption(SUITE, encryptOptions(options)));
}

/** What {@link decryptStream} does, for hosts without Web Streams. */
export function createChunkedDecryptor(options: IdentityList): ChunkedCipher {
  if (arguments.length > 1) refuseIgnored(arguments, 1);
  return chunkedCipherOf(decryption(SUITE, decryptOptions(options)));
}

/** Opens a binary file for reading at any offset. */
export async function openReader(source: RangeSource | BlobSource, options: IdentityList): Promise<Reader> {
  if (arguments.length > 2) refuseIgnored(arguments, 2);
  return openRanges(SUITE, source, options);
}
