// Reads recipients and identities: one or a list, each a line or a whole file. Time depends on where the lines, blanks
// and comments are, and not on a key's characters. No error quotes a line, which may be a secret in the wrong place.
import { SaltworksError } from '@saltworks/core';
import {
  adviceForNonBytes,
  invalidArgument,
  isBytes,
  isSecret,
  PRINTED_SECRET,
  REDACTED,
  secretArgument,
  wrongType,
} from '@saltworks/core/internal';
import { all, contains, oneOf, same } from '@saltworks/encoding/internal';
import { asciiOf, type Keep } from '@saltworks/keys/internal';
import { ARMOR_BEGIN } from './armor.ts';
import { FORMAT_NAME, MAX_HEADER_BYTES, MAX_RECIPIENTS } from './header.ts';
import { hasPrefix, type ParsedIdentity, type ParsedRecipient, type Suite } from './recipients/kind.ts';
import { overLimit } from './refusals.ts';

/** Holds the most recipients of the longest kind, with comments. */
const MAX_TEXT_LENGTH = 2 * MAX_HEADER_BYTES;
const LINE_FEED = 0x0a;
const BLANKS = ' \t';
export const NEEDS_MAIN_ENTRY = 'which needs the main entry of age, not age/x25519';

type Line = [text: Uint8Array, name: string];

function asciiArgument(value: unknown, name: string, keep: Keep): Uint8Array {
  if (typeof value !== 'string' && !isBytes(value) && !isSecret(value)) {
    const isPair = Object(value).recipient !== undefined;
    const needed = 'a string, a Uint8Array or a Secret';
    if (isPair)
      throw invalidArgument(name, needed, 'a pair', 'pass its recipient to encrypt, and its identity to decrypt');
    throw wrongType(name, needed, value, adviceForNonBytes(value));
  }
  const input = typeof value === 'string' ? value : secretArgument(value, name);
  if (input.length > MAX_TEXT_LENGTH) throw overLimit(name, '4 MiB');
  return keep(asciiOf(input));
}

/** The lines that hold something, without the blanks around it. */
function* linesOf(ascii: Uint8Array, name: string): Generator<Line> {
  for (let next = 0, number = 1; next < ascii.length; number++) {
    let start = next;
    while (next < ascii.length && !same(ascii[next], LINE_FEED)) next++;
    let end = next++;
    while (start < end && oneOf(ascii[start], BLANKS)) start++;
    while (start < end && oneOf(ascii[end - 1], BLANKS)) end--;
    if (start === end || oneOf(ascii[start], '#')) continue;
    yield [ascii.subarray(start, end), number === 1 && next >= ascii.length ? name : `line ${number} of ${name}`];
  }
}

/** Each entry must hold a key: an empty file among several would leave someone out unnoticed. */
function readList<Key>(
  value: unknown,
  name: string,
  keep: Keep,
  split: (ascii: Uint8Array, name: string) => Iterable<Line>,
  read: (...line: Line) => Key,
): Key[] {
  // A list of numbers was meant as bytes, and is refused as such.
  const isList = Array.isArray(value) && typeof value[0] !== 'number';
  const keys: Key[] = [];
  for (const [index, entry] of (isList ? value : [value]).entries()) {
    const entryName = isList ? `${name}[${index}]` : name;
    const before = keys.length;
    for (const line of split(asciiArgument(entry, entryName, keep), entryName)) {
      if (keys.length === MAX_RECIPIENTS) throw overLimit(name, `${MAX_RECIPIENTS} keys`);
      keys.push(read(...line));
    }
    if (keys.length === before) throw invalidArgument(entryName, 'at least one key', 'only blanks and comments');
  }
  if (keys.length === 0) throw invalidArgument(name, 'at least one key', 'an empty list');
  return keys;
}

/** Names what no kind has read. */
function describeOther(text: Uint8Array): string {
  const has = (...marks: string[]): boolean => marks.some((mark) => contains(text, mark));
  const starts = (...marks: string[]): boolean => marks.some((mark) => hasPrefix(text, mark));
  if (has(REDACTED)) return PRINTED_SECRET;
  if (starts(FORMAT_NAME, ARMOR_BEGIN)) return 'an encrypted file: if it holds keys, decrypt it first';
  if (has('ssh-rsa')) return 'an ssh-rsa key, which is not supported: use ssh-ed25519';
  if (has('ecdsa-sha2-', 'ssh-dss')) return 'an ECDSA or DSA key, which age does not take: use ssh-ed25519';
  if (starts('age1pq1', 'AGE-SECRET-KEY-PQ-1')) return `a post-quantum key, ${NEEDS_MAIN_ENTRY}`;
  if (starts('ssh-ed25519') || has('PRIVATE KEY-')) return `an SSH key, ${NEEDS_MAIN_ENTRY}`;
  if (starts('age1', 'AGE-PLUGIN-')) return 'the key of a plugin or a hardware token, which is not supported';
  if (all(text, (code) => oneOf(code, '0123456789abcdefABCDEF'))) {
    return 'hex: a raw key is not an age key, and the hex of a key file needs fromHex';
  }
  return 'other text: pass the key or the contents of its file, with no quotes, name or path';
}

function firstRead<Key>({ kinds }: Suite, read: (kind: Suite['kinds'][number]) => Key | undefined): Key | undefined {
  let key: Key | undefined;
  for (const kind of kinds) key ??= read(kind);
  return key;
}

export function readRecipients(suite: Suite, value: unknown, keep: Keep): ParsedRecipient[] {
  const recipients = readList(value, 'recipients', keep, linesOf, (line, name) => {
    if (hasPrefix(line, 'AGE-SECRET-KEY-') || contains(line, 'PRIVATE KEY-')) {
      throw invalidArgument(name, 'a recipient', 'an identity: keep it secret, and pass recipientOf(identity)');
    }
    const recipient = firstRead(suite, (kind) => kind.readRecipient(line, name));
    if (!recipient) throw invalidArgument(name, 'a recipient (age1... or ssh-ed25519 ...)', describeOther(line));
    return recipient;
  });
  if (recipients.some(({ postQuantum }) => postQuantum !== recipients[0].postQuantum)) {
    throw new SaltworksError(
      'INVALID_ARGUMENT',
      'recipients must be all post-quantum or none: a quantum computer would open the file by the others',
    );
  }
  return recipients;
}

/** A private key in PEM takes the whole file. */
function identityTexts(ascii: Uint8Array, name: string): Iterable<Line> {
  if (!contains(ascii, 'PRIVATE KEY-')) return linesOf(ascii, name);
  if (!contains(ascii, 'AGE-SECRET-KEY-')) return [[ascii, name]];
  throw invalidArgument(name, 'age identities or one SSH key', 'both: pass them as two entries of a list');
}

export function readIdentities(suite: Suite, value: unknown, listName: string, keep: Keep): ParsedIdentity[] {
  return readList(value, listName, keep, identityTexts, (text, name) => {
    const identity = firstRead(suite, (kind) => kind.readIdentity(text, name, keep));
    if (identity) return identity;
    const isPublic = hasPrefix(text, 'age1') || hasPrefix(text, 'ssh-ed25519');
    const got = isPublic ? 'a recipient, which is public and cannot decrypt' : describeOther(text);
    throw invalidArgument(name, 'an identity (AGE-SECRET-KEY-... or an OpenSSH private key)', got);
  });
}
