// What the page needs to know of keys. The libraries read them: nothing here guesses at a format or an encoding.
import { encodingOf, inspectKey, type KeyInfo, listKeys } from '@saltworks/keys/internal';
import { recipientsOf } from 'saltworks/age';
import { parseKey, toHex } from 'saltworks/encoding';

export type KeyField = 'recipients' | 'identity' | 'key' | 'secretKey' | 'publicKey';

const VERSION_1_KEY_BYTES = 32;
const POST_QUANTUM = 'MLKEM768-X25519';

export const textOfSaved = (bytes: Uint8Array): string => new TextDecoder(encodingOf(bytes)).decode(bytes);

/** Undefined if the text has no public key. */
export function arePostQuantum(recipients: string): boolean | undefined {
  const keys = listKeys(recipients).filter(({ half }) => half === 'public');
  return keys.length > 0 ? keys.every(({ algorithm }) => algorithm === POST_QUANTUM) : undefined;
}

/** Refuses the two other kinds of key that the page itself takes. Both may be secret. */
export function refuseMisplacedKeys(recipients: string): void {
  const keys = listKeys(recipients);
  if (keys.some(({ half }) => half === 'private')) {
    throw new Error('an identity is among the recipients. Keep it secret, and enter its public key');
  }
  // A bare key is a whole file to the reader, and only text as a line of a list.
  const lines = recipients.split('\n');
  if (keys.some(({ half, line = 1 }) => !half && inspectKey(lines[line - 1] ?? '').format === 'bare')) {
    throw new Error('a version 1 key is among the recipients. Ask for an age1… key, or use `saltworks encrypt`');
  }
}

const mayDecrypt = ({ half, locked }: KeyInfo) => half === 'private' && !locked;

/** The text for a field. A file of the wrong kind is refused, so that it replaces nothing. */
export function textOfKeyFile(bytes: Uint8Array, name: KeyField): string {
  if (name === 'key' || name === 'secretKey') {
    // The file may hold raw bytes.
    const key = parseKey(bytes, VERSION_1_KEY_BYTES);
    const hex = toHex(key);
    key.fill(0);
    return hex;
  }
  const text = textOfSaved(bytes);
  if (name === 'recipients') refuseMisplacedKeys(text);
  // `recipientsOf` throws the reason.
  if (name === 'identity' && !listKeys(text).some(mayDecrypt)) recipientsOf(text);
  return text;
}
