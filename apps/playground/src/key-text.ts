// What the page needs to know of keys. The libraries read them: nothing here guesses at a format or an encoding.
import { asciiOf } from '@saltworks/keys/internal';
import * as age from 'saltworks/age';
import { SaltworksError } from 'saltworks/core';
import { decodeUtf8, parseKey, toHex } from 'saltworks/encoding';

export type KeyField = 'recipients' | 'identity' | 'key' | 'secretKey' | 'publicKey';

const VERSION_1_KEY_BYTES = 32;

/** The result of `read`, or undefined if the library refuses. */
function ifReadable<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof SaltworksError) return undefined;
    throw error;
  }
}

export function textOfSaved(bytes: Uint8Array): string {
  const ascii = asciiOf(bytes);
  try {
    return decodeUtf8(ascii);
  } finally {
    ascii.fill(0);
  }
}

/** The text for a field. A file that the field cannot use is refused, so that it replaces nothing. */
export function textOfKeyFile(bytes: Uint8Array, name: KeyField): string {
  if (name === 'key' || name === 'secretKey') {
    // The file may hold raw bytes.
    const key = parseKey(bytes, VERSION_1_KEY_BYTES);
    const hex = toHex(key);
    key.fill(0);
    return hex;
  }
  const text = textOfSaved(bytes);
  if (name === 'identity') age.recipientsOf(text);
  return text;
}

/** Undefined if nothing can be encrypted to them. */
export function arePostQuantum(recipients: string): boolean | undefined {
  return ifReadable(() => age.inspect(age.encrypt('', { recipients })).recipientTypes.includes('mlkem768x25519'));
}

/** Refuses, in the page's words, the two other kinds of key that the page itself takes. */
export function refuseMisplacedKeys(recipients: string): void {
  for (const text of [recipients, ...recipients.split('\n')]) {
    if (ifReadable(() => age.recipientsOf(text))) {
      throw new Error('an identity is among the recipients. Keep it secret, and enter its public key');
    }
    if (ifReadable(() => parseKey(text, VERSION_1_KEY_BYTES))) {
      throw new Error('a version 1 key is among the recipients. Ask for an age1… key, or use `saltworks encrypt`');
    }
  }
}
