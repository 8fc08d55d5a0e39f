// Reads recipients and identities: one or a list, each a line or a whole file. Time depends on where the lines, blanks
// and comments are, and not on a key's characters.
import { SaltworksError } from '@saltworks/core';
import {
  adviceForNonBytes,
  invalidArgument,
  isBytes,
  isSecret,
  mismatch,
  secretArgument,
  wrongType,
} from '@saltworks/core/internal';
import {
  ageEntriesOf,
  asciiOf,
  encodingOf,
  hasSeveralLines,
  type KeyEntry,
  keyWithin,
} from '@saltworks/encoding/internal';
import type { Keep } from '@saltworks/keys/internal';
import { MAX_HEADER_BYTES, MAX_RECIPIENTS } from './header.ts';
import { noKey, type Place, refusal, secondKey, struckOut, unusable } from './key-refusals.ts';
import type { KeyKind, ParsedIdentity, ParsedRecipient, Suite } from './recipients/kind.ts';
import { overLimit } from './refusals.ts';

export { NEEDS_MAIN_ENTRY } from './key-refusals.ts';

/** Holds the most recipients of the longest kind, with comments. */
const MAX_TEXT_LENGTH = 2 * MAX_HEADER_BYTES;
const RECIPIENT = 'a recipient (age1... or ssh-ed25519 ...)';
const IDENTITY = 'an identity (AGE-SECRET-KEY-... or an OpenSSH private key)';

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
  // A key that a shell appended to a file in UTF-16 would be read as the rest of a comment.
  if (name.startsWith('recipients') && typeof input !== 'string' && encodingOf(input) !== 'utf-8' && keyWithin(input))
    throw refusal({ argument: name, needed: 'in one encoding' }, 'other-text', 'UTF-16 and UTF-8');
  return keep(asciiOf(input));
}

type Placed = [entry: KeyEntry, place: Place];

function* placedEntries(suite: Suite, ascii: Uint8Array, argument: string, needed: string): Generator<Placed> {
  const entriesOf = firstRead(suite, (kind) => kind.entriesOf) ?? ageEntriesOf;
  const hasLines = hasSeveralLines(ascii);
  for (const entry of entriesOf(ascii)) yield [entry, { argument, needed, ...(hasLines && { line: entry.line }) }];
}

/** Each text must hold a key: an empty file among several would leave someone out unnoticed. */
function readList<Key>(
  value: unknown,
  name: string,
  keep: Keep,
  split: (ascii: Uint8Array, argument: string) => Iterable<Placed>,
  read: (...placed: Placed) => Key,
  maySkip: (error: SaltworksError) => boolean,
): [keys: Key[], skipped: SaltworksError[]] {
  // A list of numbers was meant as bytes, and is refused as such.
  const isList = Array.isArray(value) && typeof value[0] !== 'number';
  const keys: Key[] = [];
  const skipped: SaltworksError[] = [];
  function skip(error: unknown): void {
    if (!(error instanceof SaltworksError && maySkip(error))) throw error;
    skipped.push(error);
  }
  for (const [index, item] of (isList ? value : [value]).entries()) {
    const argument = isList ? `${name}[${index}]` : name;
    const ascii = asciiArgument(item, argument, keep);
    const before = keys.length + skipped.length;
    for (const [entry, place] of split(ascii, argument)) {
      if (keys.length + skipped.length >= MAX_RECIPIENTS) throw overLimit(name, `${MAX_RECIPIENTS} keys`);
      try {
        keys.push(read(entry, place));
      } catch (error) {
        skip(error);
      }
    }
    if (keys.length + skipped.length === before) skip(noKey({ argument, needed: 'at least one key' }, ascii));
  }
  if (keys.length > 0) return [keys, skipped];
  throw skipped[0] ?? refusal({ argument: name, needed: 'at least one key' }, 'no-key', 'an empty list');
}

function firstRead<Key>({ kinds }: Suite, read: (kind: KeyKind) => Key | undefined): Key | undefined {
  let key: Key | undefined;
  for (const kind of kinds) key ??= read(kind);
  return key;
}

function readRecipient(suite: Suite, entry: KeyEntry, place: Place): ParsedRecipient {
  if (entry.half === 'private') {
    throw refusal(
      { ...place, needed: 'a recipient' },
      'private-for-public',
      'an identity',
      'keep it secret, and pass recipientOf(identity)',
    );
  }
  if (entry.standing !== 'listed') throw struckOut(place, entry);
  // This comes before the key's type, so that skipping a line never drops a second key with it.
  const second =
    entry.format === 'age'
      ? secondKey(place, entry.text.subarray(1), 'INVALID_ENCODING')
      : entry.comment && secondKey(place, entry.comment);
  if (second) throw second;
  const recipient = firstRead(suite, (kind) => kind.readRecipient(entry, place));
  if (recipient) return recipient;
  throw firstRead(suite, (kind) => kind.unsupported?.(place, entry)) ?? unusable(place, entry);
}

/** With `onSkipped`, a key of a type that is not supported is reported and left out. All else is still refused. */
export function readRecipients(
  suite: Suite,
  value: unknown,
  keep: Keep,
  onSkipped?: (error: SaltworksError) => void,
): ParsedRecipient[] {
  if (onSkipped !== undefined && typeof onSkipped !== 'function') {
    throw wrongType('onSkippedRecipient', 'a function', onSkipped);
  }
  const [recipients, skipped] = readList(
    value,
    'recipients',
    keep,
    (ascii, argument) => placedEntries(suite, ascii, argument, RECIPIENT),
    (entry, place) => readRecipient(suite, entry, place),
    ({ reason }) => !!onSkipped && reason === 'other-algorithm',
  );
  if (recipients.some(({ postQuantum }) => postQuantum !== recipients[0].postQuantum)) {
    throw mismatch('INVALID_ARGUMENT', {
      argument: 'recipients',
      needed: 'all post-quantum or none',
      given: 'both kinds',
      advice: 'a quantum computer would open the file by the others',
      reason: 'mixed-post-quantum',
    });
  }
  for (const error of skipped) onSkipped?.(error);
  return recipients;
}

/** A private key in PEM may have text, certificates and its public key around it. Of other text, one line is reported. */
function identityEntries(suite: Suite, ascii: Uint8Array, argument: string): Placed[] {
  const entries: Placed[] = [];
  for (const placed of placedEntries(suite, ascii, argument, IDENTITY))
    if (entries.push(placed) > MAX_RECIPIENTS) break;
  if (entries.some(([{ half, label }]) => half === 'private' && label))
    return entries.filter(([{ half }]) => half === 'private');
  const stray = entries.findIndex(([{ format }]) => format === 'text');
  return entries.filter(([{ format }], index) => format !== 'text' || index === stray);
}

function readIdentity(suite: Suite, entry: KeyEntry, place: Place, keep: Keep): ParsedIdentity {
  const { format, half, standing } = entry;
  if (half === 'public' && (format === 'age' || format === 'openssh')) {
    throw refusal(place, 'public-for-private', 'a recipient, which is public and cannot decrypt');
  }
  if (format === 'age' && standing !== 'listed') throw struckOut(place, entry);
  const identity = firstRead(suite, (kind) => kind.readIdentity(entry, place, keep));
  if (identity) return identity;
  throw firstRead(suite, (kind) => kind.unsupported?.(place, entry)) ?? unusable(place, entry);
}

/** With `skips`, it gives the error of each unusable identity, and throws only if none is usable. */
export function readIdentities(
  suite: Suite,
  value: unknown,
  name: string,
  keep: Keep,
  skips = false,
): [ParsedIdentity[], SaltworksError[]] {
  return readList(
    value,
    name,
    keep,
    (ascii, argument) => identityEntries(suite, ascii, argument),
    (entry, place) => readIdentity(suite, entry, place, keep),
    () => skips,
  );
}
