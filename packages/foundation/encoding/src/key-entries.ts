// The grammar of a file of keys. It tells each entry's format and extent, and leaves the decoding to that format's reader.
//
//   file  = *( blank line / "#" comment / entry / line of other text )
//   entry = [ lead ] ( SSH line / age key / PEM block / JSON / a format that is only named )
//
// The first key on a line owns the rest of that line, so nothing in its comment starts an entry. Time depends on where
// the blanks, quotes and boundaries are, and not on a key's digits. No string is made of a private key.
import { REDACTED } from '@saltworks/core/internal';
import { all, hasAt, oneOf, same, within } from './masks.ts';
import { BLANKS, find, LINE_FEED, ODD_BREAK, QUOTES, stringOf } from './saved-text.ts';
import { isCommentMark, type Standing, scannedHostsOf, sshAlgorithmOf, standingOf } from './ssh-line.ts';

export type EntryFormat =
  | 'pem'
  | 'openssh'
  | 'json'
  | 'byte-list'
  | 'age'
  | 'age-file'
  | 'minisign'
  | 'putty'
  | 'pgp'
  | 'ssh2'
  | 'redacted'
  | 'text';

/** What an entry's first characters tell. */
interface Opening {
  format: EntryFormat;
  half?: 'private' | 'public' | undefined;
  algorithm?: string | undefined;
}

export interface KeyEntry extends Opening {
  line: number;
  standing: Standing;
  /** A view of the entry, without its lead. */
  text: Uint8Array;
  /** A PEM block's label without its blanks, as in `PRIVATEKEY`, or an SSH line's type. */
  label?: string;
  /** A view of the base64. A PEM block with no END line has none, and nor has an SSH line that ends at its type. */
  body?: Uint8Array;
  /** What follows an SSH line's base64. */
  comment?: Uint8Array;
}

export const PEM_BEGIN = '-----BEGIN';
const PEM_END = '-----END';
const DASHES = '-----';
const MAX_LABEL_LENGTH = 64;
const MAX_TYPE_LENGTH = 64;
const MAX_LEAD_LENGTH = 16384;
/** A word of this length may be a key itself, so it leads only to an SSH key, whose hosts and options can be long. */
const LONG_WORD = 40;
const BACKSLASH = 0x5c;
const AGE_DIGITS = 58;

/** `mark` is in lower case, and the text may be in either. */
function hasAnyCase(text: Uint8Array, start: number, mark: string): number {
  let matches = -1;
  for (let index = 0; index < mark.length; index++) {
    const code = text[start + index] | 0;
    matches &= same(code | (within(code, 0x41, 0x5a) & 0x20), mark.charCodeAt(index));
  }
  return matches;
}

const isAlphanumeric = (code: number): number => within(code, 0x30, 0x39) | within(code | 0x20, 0x61, 0x7a);

function skip(text: Uint8Array, from: number, test: (code: number) => number, limit = text.length): number {
  let at = from;
  while (at < limit && test(text[at] | 0)) at++;
  return at;
}

/** An environment variable holds `\n`, `\r` and `\t` as two characters each. */
export const isEscapedBlank = (text: Uint8Array, at: number): number =>
  same(text[at] | 0, BACKSLASH) & oneOf(text[at + 1] | 0, 'nrt');

export function skipBlanks(text: Uint8Array, from: number): number {
  let at = from;
  while (at < text.length && oneOf(text[at], BLANKS) | isEscapedBlank(text, at)) at += text[at] === BACKSLASH ? 2 : 1;
  return at;
}

const endOfLine = (text: Uint8Array, from: number): number => find(text, LINE_FEED, from);

/** Where `mark` ends if it starts at `from`, or else -1. It may be wrapped, or have a shell's backslashes in it. */
function endOfMark(text: Uint8Array, from: number, mark: string): number {
  let at = from;
  for (const character of mark) {
    at = skipBlanks(text, at);
    while (text[at] === BACKSLASH) at = skipBlanks(text, at + 1);
    if (!hasAt(text, at++, character)) return -1;
  }
  return at;
}

/** No boundary lies within base64, so where one is found says nothing of a key. */
function findBoundary(text: Uint8Array, boundary: string, from: number, limit = text.length): number {
  for (let at = from; at < limit; at++) if (hasAt(text, at, '-') && endOfMark(text, at, boundary) >= 0) return at;
  return -1;
}

const endOfType = (text: Uint8Array, at: number): number =>
  skip(text, at, (code) => isAlphanumeric(code) | oneOf(code, '-@.'), at + MAX_TYPE_LENGTH);

/** The base64 of every SSH key starts with AAAA, for the length of its type. */
function hasSshKeyAt(text: Uint8Array, at: number): boolean {
  if (
    !(hasAt(text, at, 'ssh-') | hasAt(text, at, 'ecdsa-') | hasAt(text, at, 'sk-ssh-') | hasAt(text, at, 'sk-ecdsa-'))
  )
    return false;
  const end = endOfType(text, at);
  return !!oneOf(text[end] | 0, BLANKS) && !!hasAt(text, skipBlanks(text, end), 'AAAA');
}

function ageKeyAt(text: Uint8Array, at: number): Opening | undefined {
  const has = (mark: string): number => hasAnyCase(text, at, mark);
  if (has('age-plugin-')) return { format: 'age', half: 'private', algorithm: 'plugin' };
  if (!(has('age-secret-key-') | has('age1'))) return undefined;
  const half = has('age1') ? 'public' : 'private';
  if (has('age1pq1') | has('age-secret-key-pq-')) return { format: 'age', half, algorithm: 'MLKEM768-X25519' };
  if (!(has('age1') | has('age-secret-key-1'))) return { format: 'age', half };
  // A second 1 ends a plugin's name, unless the length shows that it is a mistyped l.
  const word = half === 'public' ? stringOf(text.subarray(at, at + 64)).split(/[^\w.+-]/)[0] : '';
  const isPlugin = word.length !== 4 + AGE_DIGITS && /^age1[\w.+-]{1,32}1/i.test(word);
  return { format: 'age', half, algorithm: isPlugin ? 'plugin' : 'X25519' };
}

/** Names a key that stands anywhere in a comment, where no reader would take it. */
export function keyWithin(comment: Uint8Array): string | undefined {
  for (let at = 0; at < comment.length; at++) {
    if (!oneOf(comment[at], 'aA')) continue;
    // The base64 spells a length and then "ss", "sk" or "ec", however the type before it was mangled.
    const has = (mark: string): number => hasAt(comment, at + 6, mark);
    if (hasAt(comment, at, 'AAAA') & (has('Nz') | has('Nr') | has('Vj'))) return 'an SSH key';
    if (hasAnyCase(comment, at, 'age-secret-key-')) return 'an age identity';
    const digits = hasAnyCase(comment, at, 'age1') && comment.subarray(at + 4, at + 4 + AGE_DIGITS);
    if (digits && digits.length === AGE_DIGITS && all(digits, isAlphanumeric)) return 'an age recipient';
  }
  return undefined;
}

/** A minisign key is one line of base64 that starts with "Ed". Its length tells its half. */
function minisignAt(text: Uint8Array, at: number): Opening | undefined {
  const length = skip(text, at, (code) => ~oneOf(code, BLANKS), Math.min(text.length, at + 213)) - at;
  if (!((same(length, 56) | same(length, 212)) & hasAt(text, at, 'RW'))) return undefined;
  return { format: 'minisign', algorithm: 'Ed25519', half: length === 56 ? 'public' : 'private' };
}

/** What may follow a lead, as well as start a line. */
function openingAt(text: Uint8Array, at: number): Opening | undefined {
  if (hasAt(text, at, PEM_BEGIN)) return { format: 'pem' };
  if (hasAt(text, at, REDACTED)) return { format: 'redacted' };
  if (text[at] === 0x7b && oneOf(text[skipBlanks(text, at + 1)] | 0, QUOTES)) return { format: 'json' };
  return ageKeyAt(text, at);
}

function lineOpeningAt(text: Uint8Array, at: number): Opening | undefined {
  const has = (mark: string): number => hasAt(text, at, mark);
  if (has('ssh-ed25519') | has('ssh-rsa') | has('ecdsa-sha2-')) return { format: 'openssh' };
  if (has('age-encryption.org/')) return { format: 'age-file' };
  if (has('PuTTY-User-Key-File')) return { format: 'putty', half: 'private' };
  if (has('---- BEGIN SSH2 ')) return { format: 'ssh2', half: has('---- BEGIN SSH2 PUBLIC') ? 'public' : 'private' };
  if (has('untrusted comment:'))
    return minisignAt(text, skipBlanks(text, endOfLine(text, at))) ?? { format: 'minisign' };
  // Two braces start a template.
  if (has('{') & ~has('{{')) return { format: 'json' };
  if (has('[')) {
    // known_hosts puts an address in brackets too. Where the first number ends depends on the key, so it is not sought.
    const isNumbers = (code: number): number => within(code, 0x30, 0x39) | oneOf(code, `${BLANKS}${QUOTES},]`);
    if (all(text.subarray(at + 1, at + 32), isNumbers)) return { format: 'byte-list' };
    if (oneOf(text[skipBlanks(text, at + 1)] | 0, '{"')) return { format: 'json' };
  }
  return openingAt(text, at) ?? minisignAt(text, at);
}

type Start = [at: number, opening: Opening];

/** Walks the words of a line up to its first key. The values of sshd's options are in double quotes. */
function afterLead(text: Uint8Array, start: number, end: number, entersQuotes: boolean): Start | undefined {
  let [quoted, word, longest] = [false, start, 0];
  for (let at = start; at < end; at++) {
    if (at === word && !quoted) {
      if (hasSshKeyAt(text, at)) return [at, { format: 'openssh' }];
      const startsField = at === start || oneOf(text[at - 1], BLANKS);
      if (startsField && hasAt(text, at, '#') | hasAt(text, at, 'AAAA')) return undefined;
      const opening = longest < LONG_WORD && openingAt(text, at);
      if (opening) return isCommentMark(text, start) ? undefined : [at, opening];
    }
    if (text[at] === 0x22 && !entersQuotes && text[at - 1] !== BACKSLASH) quoted = !quoted;
    if (isEscapedBlank(text, at)) word = ++at + 1;
    else if (oneOf(text[at], `${BLANKS}${QUOTES}=:(>,`)) word = at + 1;
    else longest = Math.max(longest, at + 1 - word);
  }
  return undefined;
}

function startOfEntry(text: Uint8Array, start: number, lineEnd: number): Start | undefined {
  const at = skipBlanks(
    text,
    skip(text, start, (code) => oneOf(code, QUOTES)),
  );
  const end = Math.min(lineEnd, start + MAX_LEAD_LENGTH);
  const opening = at < end && lineOpeningAt(text, at);
  if (opening) return [at, opening];
  return afterLead(text, start, end, false) ?? afterLead(text, start, end, true);
}

/** Each reader narrows `entry`, whose text is the rest of the file, and returns its length. */
function readPemBlock(entry: KeyEntry): number {
  const { text } = entry;
  const labelEnd = findBoundary(text, DASHES, PEM_BEGIN.length, PEM_BEGIN.length + MAX_LABEL_LENGTH);
  if (labelEnd < 0) return text.length;
  const label = stringOf(text.subarray(PEM_BEGIN.length, labelEnd)).replace(/\s|\\[nrt]?/g, '');
  const bodyStart = endOfMark(text, labelEnd, DASHES);
  entry.label = label;
  entry.half = label.includes('PRIVATEKEY') ? 'private' : label.includes('PUBLICKEY') ? 'public' : undefined;
  if (label.startsWith('OPENSSH')) entry.format = 'openssh';
  else if (label.startsWith('PGP')) entry.format = 'pgp';
  else if (label === 'AGEENCRYPTEDFILE') entry.format = 'age-file';
  const bodyEnd = findBoundary(text, PEM_END, bodyStart);
  const end = bodyEnd < 0 ? -1 : endOfMark(text, bodyEnd, PEM_END + label + DASHES);
  if (end < 0) return text.length;
  entry.body = text.subarray(bodyStart, bodyEnd);
  return end;
}

function readSshLine(entry: KeyEntry): number {
  const { text } = entry;
  const typeEnd = endOfType(text, 0);
  entry.label = stringOf(text.subarray(0, typeEnd));
  entry.algorithm = sshAlgorithmOf(entry.label);
  entry.half = 'public';
  // Mail wraps a line at its first blank.
  const start = skipBlanks(text, typeEnd);
  if (!hasAt(text, start, 'AAAA')) return endOfLine(text, 0);
  const end = skip(text, start, (code) => isAlphanumeric(code) | oneOf(code, '+/=_'));
  entry.body = text.subarray(start, end);
  entry.comment = text.subarray(end, endOfLine(text, end));
  return end + entry.comment.length;
}

function readEntry(entry: KeyEntry): number {
  const { format, text } = entry;
  if (format === 'pem') return readPemBlock(entry);
  if (format === 'openssh') return readSshLine(entry);
  if (format === 'minisign' && hasAt(text, 0, 'untrusted'))
    return endOfLine(text, skipBlanks(text, endOfLine(text, 0)));
  return ['age', 'minisign', 'redacted', 'text'].includes(format) ? endOfLine(text, 0) : text.length;
}

/** Programs disagree on where a comment ends if it holds an odd line break, so it counts as other text. */
const isComment = (line: Uint8Array): boolean => skipBlanks(line, find(line, ODD_BREAK)) === line.length;

/** Reads the entry that starts a line, or follows a PEM block, and gives its end. */
type EntryReader = (ascii: Uint8Array, start: number, lineEnd: number, line: number) => [KeyEntry, end: number];

function* scan(ascii: Uint8Array, read: EntryReader): Generator<KeyEntry> {
  let [line, counted, lineEnd] = [1, 0, 0];
  for (let start = skipBlanks(ascii, 0); start < ascii.length; ) {
    // One line can hold many PEM blocks, so its end is found only once.
    if (lineEnd <= start) lineEnd = endOfLine(ascii, start);
    let end = lineEnd;
    if (ascii[start] !== 0x23 || !isComment(ascii.subarray(start, end))) {
      for (; counted < start; counted++) line -= same(ascii[counted], LINE_FEED);
      const [entry, entryEnd] = read(ascii, start, lineEnd, line);
      end = entryEnd;
      let length = end - (ascii.length - entry.text.length);
      while (length > 0 && oneOf(entry.text[length - 1], BLANKS)) length--;
      entry.text = entry.text.subarray(0, length);
      yield entry;
    }
    start = skipBlanks(ascii, end);
  }
}

/** The entries of what `asciiOf` gave, one at a time. JSON takes the rest of the text, since only its parser finds its end. */
export function entriesOf(ascii: Uint8Array): Generator<KeyEntry> {
  const scanned = new Set<string>();
  let previousEnd = 0;
  return scan(ascii, (text, start, lineEnd, line) => {
    for (const host of scannedHostsOf(text.subarray(previousEnd, start))) scanned.add(host);
    const [at, opening] = startOfEntry(text, start, lineEnd) ?? [start, { format: 'text' }];
    const standing = standingOf(text.subarray(start, at), opening.format === 'openssh', scanned);
    const entry: KeyEntry = { ...opening, line, standing, text: text.subarray(at) };
    previousEnd = at + readEntry(entry);
    return [entry, previousEnd];
  });
}

/** For a small bundle that reads only age's own keys: each line is an entry, and any other is told by its start alone. */
export function ageEntriesOf(ascii: Uint8Array): Generator<KeyEntry> {
  return scan(ascii, (text, start, lineEnd, line) => {
    const has = (mark: string): number => hasAt(text, start, mark);
    let format: EntryFormat = has(REDACTED) ? 'redacted' : 'text';
    if (has('ssh-') | has('-----BEGIN OPENSSH')) format = 'openssh';
    if (has('age-encryption.org/') | has('-----BEGIN AGE')) format = 'age-file';
    return [{ format, ...ageKeyAt(text, start), line, standing: 'listed', text: text.subarray(start) }, lineEnd];
  });
}

const NAMES: Record<EntryFormat, string> = {
  pem: 'a PEM',
  openssh: 'an OpenSSH',
  minisign: 'a minisign',
  putty: 'a PuTTY',
  pgp: 'an OpenPGP',
  ssh2: 'an SSH2',
  age: 'an age',
  'age-file': 'an encrypted file',
  json: 'JSON, such as a JWK',
  'byte-list': 'a list of numbers',
  redacted: 'the text "[REDACTED]"',
  text: 'other text',
};

/** Names an entry for an error, with none of its characters. */
export function describeEntry({ format, half }: Opening): string {
  const name = NAMES[format];
  if (format === 'age') return `${name} ${half === 'public' ? 'recipient' : 'identity'}`;
  return /^an? \w+$/.test(name) ? `${name} ${half ? `${half} key` : 'file'}` : name;
}
