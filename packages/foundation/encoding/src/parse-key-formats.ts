// Says what a text is that `parseKey` does not read, for its errors. The text may be a secret key, so no string is
// made of it.
import { describeEntry, type EntryFormat, entriesOf } from './key-entries.ts';
import { all, type Codes, hasAt, oneOf, within } from './masks.ts';
import { asciiOf } from './saved-text.ts';

export interface Fault {
  given: string;
  advice?: string;
  reason?: string;
}

const IMPORT = 'read it with importKeyPair or importPublicKey of @saltworks/keys';
// A bundler keeps a template that it does not need, so this is one literal.
export const JWK_ADVICE =
  'read it with importKeyPair or importPublicKey of @saltworks/keys, or pass its member "k" if it is a shared key';
const MAX_PREFIX_LENGTH = 20;
/** Those of Standard Webhooks and of Laravel. Any other is not quoted, since it could be the start of a longer key. */
const QUOTED_PREFIXES = ['whsec_', 'whpk_', 'whsk_', 'base64:'];

const ADVICE: Partial<Record<EntryFormat, string>> = {
  pem: IMPORT,
  openssh: IMPORT,
  ssh2: IMPORT,
  'byte-list': IMPORT,
  json: JWK_ADVICE,
  age: 'pass it to age',
  minisign: 'it is only for minisign signatures',
  redacted: 'a Secret prints as that: pass the Secret itself, or store what its expose() gives',
};

/** Names the format that `input` is in and how to get the key out of it, if it is a known one. */
export function otherFormat(input: string | Uint8Array): Fault | undefined {
  const ascii = asciiOf(input);
  try {
    for (const entry of entriesOf(ascii)) {
      if (entry.format === 'text') continue;
      const advice = ADVICE[entry.format];
      return { given: describeEntry(entry), reason: 'other-format', ...(advice && { advice }) };
    }
    return undefined;
  } finally {
    ascii.fill(0);
  }
}

/** A private and a public key of RFC 8410 start like this in base64. */
export function pemBody(text: Codes): Fault | undefined {
  if (!(hasAt(text, 0, 'MC4CAQAwBQYDK2V') | hasAt(text, 0, 'MCowBQYDK2V'))) return undefined;
  return { given: 'the body of PEM', advice: IMPORT, reason: 'other-format' };
}

/** A service's label, such as `whsec_` or `base64:`, before as many digits as the key takes. */
export function prefixed(text: Codes, keyLength: number): Fault | undefined {
  const isLabel = (code: number): number => within(code, 0x61, 0x7a) | within(code, 0x30, 0x39) | oneOf(code, '_-:');
  for (const digits of [2 * keyLength, 4 * Math.ceil(keyLength / 3), Math.ceil((4 * keyLength) / 3)]) {
    const size = text.length - digits;
    if (size < 3 || size > MAX_PREFIX_LENGTH) continue;

    if (+all(text.subarray(0, size), isLabel) & oneOf(text[size - 1], '_-:')) {
      const known = QUOTED_PREFIXES.find((prefix) => hasAt(text, 0, prefix));
      const given = `${known ? `the prefix "${known}"` : `a prefix of ${size} characters`} before the digits`;
      return { given, advice: 'remove the prefix', reason: 'prefixed-key' };
    }
  }
  return undefined;
}

/** Base58 has no mark, so this is a guess. It takes about 1.37 digits for a byte. */
export function mayBeBase58(text: Codes, keyLength: number): boolean {
  const isDigit = (code: number): number =>
    (within(code, 0x31, 0x39) | within(code, 0x41, 0x5a) | within(code, 0x61, 0x7a)) & ~oneOf(code, 'IOl');
  return text.length >= 1.3 * keyLength && all(text, isDigit);
}
