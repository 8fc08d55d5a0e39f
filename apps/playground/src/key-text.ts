// What the page needs to know of keys. The libraries read them: nothing here guesses at a format or an encoding.
import { asciiOf } from '@saltworks/keys/internal';
import { decodeUtf8, parseKey, toHex } from 'saltworks/encoding';

export type KeyField = 'recipients' | 'identity' | 'key' | 'secretKey' | 'publicKey';

export const textOfSaved = (bytes: Uint8Array): string => decodeUtf8(asciiOf(bytes));

export function textOfKeyFile(bytes: Uint8Array, name: KeyField): string {
  return name === 'key' || name === 'secretKey' ? toHex(parseKey(bytes, 32)) : textOfSaved(bytes);
}

export function arePostQuantum(recipients: string): boolean | undefined {
  return /^(age1|ssh)/m.test(recipients) ? /^age1pq1/m.test(recipients) : undefined;
}

export const inPageWords = (error: unknown): unknown => error;
