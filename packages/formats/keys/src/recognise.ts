// Tells which format an input is in, and hands it to that format's reader.
import { SaltworksError } from '@saltworks/core';
import {
  adviceForNonBytes,
  describeType,
  invalidArgument,
  isBytes,
  isSecret,
  REDACTED,
  secretArgument,
  wrongType,
} from '@saltworks/core/internal';
import { parseKey } from '@saltworks/encoding';
import {
  asciiOf,
  contains,
  describeEntry,
  type EntryFormat,
  entriesOf,
  HEX,
  hasAt,
  hexDigitsOf,
  type KeyEntry,
  mayBeText,
  oneOf,
  PEM_BEGIN,
  tryDecode,
  tryDecodeBase64,
  unwrap,
} from '@saltworks/encoding/internal';
import { readByteList } from './byte-list.ts';
import { holdsAlgorithm, looksLikeDer, readDer } from './der.ts';
import { type Json, notJson, parseJson } from './json.ts';
import { readJwk } from './jwk.ts';
import { readOpenSshBlob, readOpenSshLine, readOpenSshPrivate } from './openssh.ts';
import { decodePem } from './pem.ts';
import { certificate, isKeySized, KEY_BYTES, malformed, refusal, severalKeys, wrongKey } from './refusals.ts';
import { join, type Keep } from './scratch.ts';
import type { StoredKey } from './types.ts';

/** In bytes, or in a string's characters. */
const MAX_INPUT_LENGTH = 65536;

/** Bare bytes say neither which curve they are for nor which half they are. */
export type Found = StoredKey | Uint8Array;

/** An input whose format is known. `read` decodes it, or throws why it cannot be used. */
export interface Located {
  format: EntryFormat | 'der' | 'bare';
  entry?: KeyEntry;
  read(): Found;
}

/** The way out of each format that is not read. */
const WAYS_OUT: Partial<Record<EntryFormat, string>> = {
  ssh2: 'convert it with "ssh-keygen -i -f FILE"',
  putty: 'convert it with "puttygen FILE -O private-openssh -o NEW_FILE"',
  pgp: 'use an OpenPGP library',
  minisign: 'it is only for minisign signatures',
  age: 'pass it to age',
  'age-file': 'if it holds a key, decrypt it first',
  redacted: 'a Secret prints as that: pass the Secret itself, or store what its expose() gives',
};

function limited<Input extends { length: number }>(input: Input): Input {
  if (input.length <= MAX_INPUT_LENGTH) return input;
  throw refusal('too-long', `at most ${MAX_INPUT_LENGTH} bytes long`, `${input.length}`, undefined, 'LIMIT_EXCEEDED');
}

function refused(format: Located['format'], error: Error): Located {
  return {
    format,
    read() {
      throw error;
    },
  };
}

function readBlock(entry: KeyEntry, keep: Keep): StoredKey {
  const bytes = decodePem(entry, keep);
  if (entry.half) return entry.format === 'pem' ? readDer(bytes) : { curve: 'Ed25519', ...readOpenSshPrivate(bytes) };
  if (entry.label?.endsWith('REQUEST')) {
    throw wrongKey(
      'certificate',
      'a certificate request',
      'take out its public key with "openssl req -in FILE -pubkey -noout"',
    );
  }
  throw entry.label?.endsWith('CERTIFICATE')
    ? certificate()
    : wrongKey('other-format', 'PEM with no PRIVATE KEY or PUBLIC KEY block');
}

const isJwk = (value: Json): boolean => !!value && 'members' in value && value.members.some(([name]) => name === 'kty');

/** The strings of a document, or `undefined` for each JWK in it, whose members never count. */
function stringsOf(value: Json): (Uint8Array | undefined)[] {
  if (isJwk(value)) return [undefined];
  if (!value || isBytes(value)) return value ? [value] : [];
  return (Array.isArray(value) ? value : value.members.map(([, member]) => member)).flatMap(stringsOf);
}

const listOfJwks = (code?: 'INVALID_ENCODING'): Error =>
  wrongKey('several-keys', 'a list of JWKs', 'pass one member of the list', code);

const isSshLine = ({ format, half }: KeyEntry): boolean => format === 'openssh' && half === 'public';

/**
 * Looks for a PEM block inside a JavaScript or Python object literal, which is not valid JSON. Text that holds "kty" is
 * left alone, because it may be a broken JWK.
 */
function locateInLiteral(text: Uint8Array, keep: Keep): Located | undefined {
  if (contains(text, 'kty')) return undefined;
  const flat = keep(join(text));
  for (let at = 0; at < flat.length; at++) flat[at] ^= oneOf(flat[at], '{[') & (flat[at] ^ 0x20);
  return choose(
    [...entriesOf(flat)].filter((entry) => entry.body && !isSshLine(entry)),
    keep,
  );
}

function readJson(text: Uint8Array, keep: Keep): Found {
  let parsed: ReturnType<typeof parseJson>;
  try {
    parsed = parseJson(text, keep);
  } catch (error) {
    const block = locateInLiteral(text, keep);
    if (block) return block.read();
    throw error;
  }
  const [whole, rest] = parsed;
  const value = Array.isArray(whole) && whole.length === 1 && isJwk(whole[0]) ? whole[0] : whole;
  if ([...entriesOf(rest)].some(({ format }) => format !== 'text')) throw notJson();
  const strings = stringsOf(value);
  if (!strings.includes(undefined)) {
    // A service's credentials hold PEM as the whole of a string, and its list of keys holds SSH lines.
    const held = strings.flatMap((string) => [...entriesOf(keep(asciiOf(string as Uint8Array)))]);
    const chosen = choose(
      held.filter((entry) => entry.body && entry.standing === 'listed' && (Array.isArray(value) || !isSshLine(entry))),
      keep,
    );
    if (chosen) return chosen.read();
  }
  if (!value || !('members' in value)) throw strings.includes(undefined) ? listOfJwks('INVALID_ENCODING') : notJson();
  return readJwk((wanted) => {
    const [first, second] = value.members.filter(([name]) => name === wanted);
    if (second) throw malformed('JSON', `a repeated member "${wanted}"`);
    return first && (isBytes(first[1]) ? first[1] : null);
  }, keep);
}

export function locateEntry(entry: KeyEntry, keep: Keep): Located {
  const { format, text } = entry;
  function read(): Found {
    if (format === 'json') return readJson(text, keep);
    if (format === 'byte-list') return readByteList(text, keep);
    if (format === 'openssh' && entry.half === 'public') return { curve: 'Ed25519', publicKey: readOpenSshLine(entry) };
    if (format === 'pem' || format === 'openssh') return readBlock(entry, keep);
    const reason = { 'age-file': 'encrypted-file', redacted: 'redacted', text: 'other-text' }[format as string];
    // These fail as hex or base64 does, and have that code.
    const isDigits = format === 'age' || format === 'minisign' || (format === 'age-file' && !entry.body);
    throw wrongKey(
      reason ?? 'other-format',
      describeEntry(entry),
      WAYS_OUT[format],
      isDigits ? 'INVALID_ENCODING' : undefined,
    );
  }
  return { format, entry, read };
}

/** Prefers a private key to public keys, and a public key to any certificates and comments beside it. */
function choose(entries: KeyEntry[], keep: Keep): Located | undefined {
  const read = entries.filter(({ format }) => format === 'pem' || format === 'openssh' || format === 'json');
  const inUse = read.filter(({ format, half, standing }) => (half || format === 'json') && standing !== 'commented');
  const hidden = inUse.some(({ half }) => half === 'private') ? 'public' : 'none';
  const keys = inUse.filter(({ half }) => half !== hidden);
  const entry = keys[0] ?? read[0];
  if (keys.length > 1) return { ...refused(entry.format, severalKeys(keys.length)), entry };
  return entry && locateEntry(entry, keep);
}

/** A file's name ends up here, since it is in no format. `parseKey` says what is wrong. */
function readBare(input: string | Uint8Array): Uint8Array {
  try {
    return parseKey(input, KEY_BYTES);
  } catch (error) {
    if (typeof input !== 'string' || !input || !(error instanceof SaltworksError) || error.advice) throw error;
    const advice = "if that is a file's name, pass the file's contents";
    throw refusal('other-text', `${error.needed}`, `${error.given}`, advice, error.code);
  }
}

/** Hex or base64: of a bare key, or of what a PEM block or an OpenSSH line holds. */
function locateDigits(ascii: Uint8Array, keep: Keep): Located | undefined {
  const text = unwrap(keep(join(ascii)));
  const hex = hexDigitsOf(text);
  const bytes = hex ? tryDecode(HEX, hex) : tryDecodeBase64(text);
  if (typeof bytes === 'string') {
    // The base64 of RFC 8410's algorithm. It only words the refusal.
    if (!contains(text, 'BQYDK2V')) return undefined;
    return refused('pem', malformed('PEM', 'a damaged body, with no BEGIN line of five plain dashes'));
  }
  if (looksLikeDer(keep(bytes))) return { format: 'der', read: () => readDer(bytes) };
  if (hasAt(bytes, 0, '\0\0\0\x0bssh-')) {
    return { format: 'openssh', read: () => ({ curve: 'Ed25519', publicKey: readOpenSshBlob(bytes) }) };
  }
  if (hasAt(bytes, 0, PEM_BEGIN))
    return refused('pem', malformed('PEM', 'PEM that was encoded once more', 'decode that first'));
  return isKeySized(bytes) ? { format: 'bare', read: () => bytes } : undefined;
}

function locateText(input: string | Uint8Array, keep: Keep): Located {
  if (typeof input === 'string' && input[0] === '0' && holdsAlgorithm(keep(join(input)))) {
    return refused(
      'der',
      malformed('DER', 'DER that was read as text, which damages it', 'pass the bytes of the file'),
    );
  }
  const ascii = keep(asciiOf(input));
  const entries = [...entriesOf(ascii)];
  const chosen = choose(entries, keep);
  if (chosen) return chosen;
  const named = entries.find(({ half }) => half === 'private') ?? entries.find(({ format }) => format !== 'text');
  if (named?.format === 'byte-list' && named === entries[0]) return locateEntry(named, keep);
  // Base64 can start as an age key does, or decode to what starts as DER does.
  const digits = locateDigits(ascii, keep);
  if (named && digits?.format !== 'bare') return locateEntry(named, keep);
  if (!digits && contains(ascii, REDACTED))
    return refused('redacted', wrongKey('redacted', describeEntry({ format: 'redacted' }), WAYS_OUT.redacted));
  return digits ?? { format: 'text', read: () => keep(readBare(input)) };
}

function locateFile(given: Uint8Array, keep: Keep): Located {
  const file = keep(join(limited(given)));
  if (looksLikeDer(file)) return { format: 'der', read: () => readDer(file) };
  if (isKeySized(file) && !mayBeText(file)) return { format: 'bare', read: () => file };
  return locateText(file, keep);
}

export function locate(input: string | Uint8Array, keep: Keep): Located {
  return typeof input === 'string' ? locateText(limited(input), keep) : locateFile(input, keep);
}

function readList(list: unknown[], keep: Keep): Uint8Array {
  const bytes = keep(new Uint8Array(limited(list).length));
  for (let index = 0; index < bytes.length; index++) {
    const value = list[index];
    if (typeof value === 'object' && value && 'kty' in value) throw listOfJwks();
    if (typeof value !== 'number' || value !== (value & 0xff)) {
      throw invalidArgument('key', 'a list of whole numbers from 0 to 255', `something else at index ${index}`);
    }
    bytes[index] = value;
  }
  return bytes;
}

function adviceFor(input: unknown, type: string): string | undefined {
  if (type.endsWith('CryptoKey')) return "pass what crypto.subtle.exportKey('jwk', key) resolves to";
  return type.endsWith('KeyObject') ? "pass its export({ format: 'jwk' })" : adviceForNonBytes(input);
}

/** What is found lies in memory that was given to `keep`, unless it is public. */
export function recognise(input: unknown, keep: Keep): Found {
  if (typeof input === 'string') return locate(input, keep).read();
  if (isSecret(input) || ArrayBuffer.isView(input)) return locate(secretArgument(input, 'key'), keep).read();
  if (Array.isArray(input)) return locate(readList(input, keep), keep).read();
  const type = describeType(input);
  if (type === 'an ArrayBuffer') {
    const buffer = input as ArrayBuffer;
    // A detached buffer has no length, and cannot be viewed.
    return locate(buffer.byteLength ? new Uint8Array(buffer) : new Uint8Array(0), keep).read();
  }
  const fields = Object(input);
  if (fields.kty === undefined && !Array.isArray(fields.keys)) {
    throw wrongType('key', 'a string, a Uint8Array, a Secret or a JWK', input, adviceFor(input, type));
  }
  return readJwk((name) => {
    const value: unknown = fields[name];
    if (value === undefined) return undefined;
    return typeof value === 'string' ? keep(asciiOf(limited(value))) : null;
  }, keep);
}
