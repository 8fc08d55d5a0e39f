import type { Message, OwnedBytes, SecretInput } from '@saltworks/core';
import {
  bytesArgument,
  integerArgument,
  optionsArgument,
  refuseIgnored,
  secretArgument,
} from '@saltworks/core/internal';
import * as primitive from '@saltworks/primitives/blake2b';
import { digestOf, type Hasher, hasher } from './hasher.ts';

export const BLAKE2B_BYTES = 32;
export const BLAKE2B_MAX_BYTES = 64;
export const BLAKE2B_MAX_KEY_BYTES = 64;
export const BLAKE2B_SALT_BYTES = 16;
export const BLAKE2B_PERSONAL_BYTES = 16;

export interface Blake2bOptions {
  /** From 1 to 64 bytes; 32 by default. Each length gives an unrelated digest. */
  length?: number | undefined;
  /** Up to 64 bytes. An undefined or empty key is no key, so use `auth.blake2b`, which cannot run without one. */
  key?: SecretInput | undefined;
  /** Up to 16 bytes, padded with zeros. */
  salt?: Uint8Array | undefined;
  /** Up to 16 bytes, padded with zeros. */
  personal?: Uint8Array | undefined;
}

function parametersOf(options: Blake2bOptions | undefined): primitive.Blake2bParameters & { length: number } {
  const {
    length = BLAKE2B_BYTES,
    key,
    salt,
    personal,
  } = optionsArgument(options, ['length', 'key', 'salt', 'personal']);
  return {
    length: integerArgument(length, 'length', 1, BLAKE2B_MAX_BYTES),
    key: key === undefined ? key : secretArgument(key, 'key', 0, BLAKE2B_MAX_KEY_BYTES),
    salt: salt === undefined ? salt : bytesArgument(salt, 'salt', 0, BLAKE2B_SALT_BYTES),
    personal: personal === undefined ? personal : bytesArgument(personal, 'personal', 0, BLAKE2B_PERSONAL_BYTES),
  };
}

/** The general-purpose hash. Matches `crypto_generichash` and `crypto_generichash_blake2b_salt_personal`. */
export function blake2b(message: Message, options?: Blake2bOptions): OwnedBytes {
  if (arguments.length > 2) refuseIgnored(arguments, 2);
  const parameters = parametersOf(options);
  return digestOf(message, parameters.length, (out, bytes) => primitive.blake2b(out, [bytes], parameters));
}

/** {@link blake2b} for a message that comes in pieces. */
export function createBlake2b(options?: Blake2bOptions): Hasher {
  if (arguments.length > 1) refuseIgnored(arguments, 1);
  const parameters = parametersOf(options);
  return hasher(primitive.createBlake2b(parameters.length, parameters), parameters.length);
}
