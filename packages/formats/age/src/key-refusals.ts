// Why an entry of a list of keys cannot be used. No error quotes a line, which may be a secret in the wrong place.
import type { ErrorCode, SaltworksError } from '@saltworks/core';
import { mismatch, REDACTED } from '@saltworks/core/internal';
import { all, describeEntry, hasSeveralLines, type KeyEntry, keyWithin, oneOf } from '@saltworks/encoding/internal';

export const NEEDS_MAIN_ENTRY = 'which needs the main entry of age, not age/x25519';
/** Only so much of a refused text is searched for a better message. */
const MAX_DESCRIBED_LENGTH = 65536;

/** Where an entry stands, and what was wanted there. */
export interface Place {
  argument: string;
  line?: number;
  needed: string;
}

export function refusal(
  place: Place,
  reason: string,
  given: string,
  advice?: string,
  code: ErrorCode = 'INVALID_ARGUMENT',
): SaltworksError {
  return mismatch(code, { ...place, reason, given, ...(advice && { advice }) });
}

export const nameOf = ({ argument, line }: Place): string => (line ? `line ${line} of ${argument}` : argument);

export function secondKey(place: Place, rest: Uint8Array, code?: ErrorCode): SaltworksError | undefined {
  const second = keyWithin(rest);
  const advice = 'give each key a line of its own: the line ends may have been lost';
  return second === undefined
    ? undefined
    : refusal(place, 'several-keys', `a second key on the line, ${second}`, advice, code);
}

export function noKey(place: Place, ascii: Uint8Array): SaltworksError {
  if (hasSeveralLines(ascii) || !keyWithin(ascii.subarray(0, MAX_DESCRIBED_LENGTH)))
    return refusal(place, 'no-key', 'only blanks and comments');
  return refusal(
    place,
    'lost-line-ends',
    'one comment with a key inside it',
    'if the line ends were lost, put them back',
  );
}

export function struckOut(place: Place, { standing }: KeyEntry): SaltworksError {
  if (standing === 'labelled' || standing === 'assigned') {
    return refusal(
      place,
      'other-text',
      'other text before the key',
      'pass the key with no quotes or name, or start the line with # to leave it out',
    );
  }
  const mark = { revoked: 'marked @revoked', authority: 'marked as a cert-authority' }[standing as string];
  return refusal(
    place,
    'struck-out',
    `a key that is ${mark ?? 'commented out'}`,
    'remove every line with that key, or start each with #',
  );
}

/** Names the formats and types that only the whole grammar of key files tells apart. */
export function unsupported(place: Place, entry: KeyEntry): SaltworksError | undefined {
  const { format, algorithm, half } = entry;
  if (format === 'openssh' && half === 'public' && algorithm !== 'Ed25519') {
    const kind =
      algorithm === 'RSA'
        ? 'an ssh-rsa key'
        : algorithm?.startsWith('a')
          ? algorithm
          : `a key for ${algorithm ?? 'another algorithm'}`;
    // A line of no known type, or with no digits, is damaged: it must not be skipped.
    const reason = algorithm && entry.body ? 'other-algorithm' : 'damaged-key';
    return refusal(place, reason, `${kind}, which is not supported`, 'use ssh-ed25519');
  }
  if (['age', 'age-file', 'redacted', 'text'].includes(format)) return undefined;
  return refusal(place, 'other-format', describeEntry(entry), 'use an age key or an ssh-ed25519 key');
}

/** Names what no kind has read. */
export function unusable(place: Place, entry: KeyEntry): SaltworksError {
  const { format, algorithm, text } = entry;
  if (format === 'redacted')
    return refusal(place, format, `the text "${REDACTED}"`, 'pass the Secret itself, or store what its expose() gives');
  if (format === 'age-file')
    return refusal(place, 'encrypted-file', 'an encrypted file', 'if it holds keys, decrypt it first');
  if (algorithm === 'plugin') {
    return refusal(place, 'other-algorithm', 'the key of a plugin or a hardware token, which is not supported');
  }
  if (algorithm === 'MLKEM768-X25519')
    return refusal(place, 'needs-main-entry', `a post-quantum key, ${NEEDS_MAIN_ENTRY}`);
  if (format === 'openssh') {
    return refusal(place, 'needs-main-entry', `an SSH key, ${NEEDS_MAIN_ENTRY}`);
  }
  if (all(text.subarray(0, MAX_DESCRIBED_LENGTH), (code) => oneOf(code, '0123456789abcdefABCDEF'))) {
    return refusal(place, 'other-text', 'hex', 'a raw key is not an age key, and the hex of a key file needs fromHex');
  }
  return refusal(
    place,
    'other-text',
    'other text',
    'pass the key or the contents of its file, with no quotes, name or path',
  );
}
