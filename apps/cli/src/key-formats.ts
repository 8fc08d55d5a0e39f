// Parses a key's text or file into its 32 bytes. Each parser tries bare bytes first, so that no other format can change
// their meaning.
import { inspectKey, listKeys } from '@saltworks/keys/internal';
import { type OwnedBytes, SaltworksError } from 'saltworks/core';
import { parseKey } from 'saltworks/encoding';
import { x25519 } from 'saltworks/keys';

const KEY_BYTES = 32;

/** The result is the caller's to wipe. */
export type KeyParser = (input: string | Uint8Array) => OwnedBytes<32>;

/** Nothing if the library refuses. */
export function attempt<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof SaltworksError) return undefined;
    throw error;
  }
}

export const parsePublicKey: KeyParser = (input) =>
  attempt(() => parseKey(input, KEY_BYTES)) ?? (x25519.importPublicKey(input) as Uint8Array as OwnedBytes<32>);

function importSecretKey(input: string | Uint8Array): OwnedBytes<32> {
  const { secretKey } = x25519.importKeyPair(input);
  try {
    return secretKey.expose() as Uint8Array as OwnedBytes<32>;
  } finally {
    secretKey.destroy();
  }
}

export const parseSecretKey: KeyParser = (input) => attempt(() => parseKey(input, KEY_BYTES)) ?? importSecretKey(input);

/** A shared key must be bare bytes or a list of bytes. Every other format marks its key as half of a pair. */
export const parseSharedKey: KeyParser = (input) => {
  try {
    return parseKey(input, KEY_BYTES);
  } catch (error) {
    const { format, description } = inspectKey(input);
    if (format === 'byte-list') return importSecretKey(input);
    if (format === 'bare' || format === 'text') throw error;
    throw new SaltworksError(
      'INVALID_ARGUMENT',
      `this is ${description}, and --key needs a shared one: encrypt with --to, or use keygen --shared`,
    );
  }
};

/** Whether version 1's `parse` reads `input`. */
export const isVersion1 = (input: string | Uint8Array, parse: KeyParser): boolean =>
  !!attempt(() => parse(input))?.fill(0);

/** Whether `input` lists an age or SSH key. A bare key in base64 may start as one does. */
export const listsAgeKey = (input: string | Uint8Array): boolean =>
  listKeys(input).some(({ format }) => format === 'age' || format === 'openssh');
