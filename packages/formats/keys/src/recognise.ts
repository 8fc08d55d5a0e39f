// Tells which format an input is in, and hands it to that format's reader.
import { SaltworksError } from '@saltworks/core';
import {
  adviceForNonBytes,
  describeType,
  invalidArgument,
  isSecret,
  PRINTED_SECRET,
  REDACTED,
  secretArgument,
  wrongType,
} from '@saltworks/core/internal';
import { parseKey } from '@saltworks/encoding';
import {
  contains,
  HEX,
  hasAt,
  hexDigitsOf,
  mayBeText,
  tryDecode,
  tryDecodeBase64,
  unwrap,
} from '@saltworks/encoding/internal';
import { holdsAlgorithm, looksLikeDer, readDer } from './der.ts';
import { readByteList, readMembers, trimmed } from './json.ts';
import { readJwk } from './jwk.ts';
import { looksLikeOpenSshLine, readOpenSshBlob, readOpenSshLine, readOpenSshPrivate } from './openssh.ts';
import { decodePem, PEM_BEGIN, pemBlocksOf } from './pem.ts';
import { certificate, isKeySized, KEY_BYTES, malformed, severalKeys, wrongKey } from './refusals.ts';
import { asciiOf } from './saved-text.ts';
import { join, type Keep } from './scratch.ts';
import type { StoredKey } from './types.ts';

/** In bytes, or in a string's characters. */
const MAX_INPUT_LENGTH = 65536;

/** Bare bytes say neither which curve they are for nor which half they are. */
export type Found = StoredKey | Uint8Array;

/** The mark of each format that is not read, and the way out. */
const UNREAD = [
  ['BEGIN SSH2 PUBLIC', 'an SSH2 public key: convert it with "ssh-keygen -i -f FILE"'],
  ['PuTTY-User-Key-File', 'a PuTTY private key: convert it with "puttygen FILE -O private-openssh -o NEW_FILE"'],
  [REDACTED, PRINTED_SECRET],
  ['-BEGIN PGP ', 'OpenPGP data: use an OpenPGP library'],
];

function limited<Input extends { length: number }>(input: Input): Input {
  if (input.length <= MAX_INPUT_LENGTH) return input;
  throw new SaltworksError('LIMIT_EXCEEDED', `key must be at most ${MAX_INPUT_LENGTH} bytes long, got ${input.length}`);
}

/** A private key counts before a public one, and both before the certificates that may lie beside them. */
function readPem(ascii: Uint8Array, keep: Keep): StoredKey {
  const blocks = pemBlocksOf(ascii, keep);
  const labelled = (part: string) => blocks.filter(({ label }) => label.includes(part));
  const found = [labelled('PRIVATEKEY'), labelled('PUBLICKEY')].find(({ length }) => length > 0);
  if (!found) {
    if (labelled('REQUEST')[0]) {
      throw wrongKey('a certificate request: take out its public key with "openssl req -in FILE -pubkey -noout"');
    }
    throw labelled('CERTIFICATE')[0] ? certificate() : wrongKey('PEM with no PRIVATE KEY or PUBLIC KEY block');
  }
  if (found.length > 1) throw severalKeys(found.length);
  const bytes = decodePem(found[0], keep);
  return found[0].label.startsWith('OPENSSH') ? { curve: 'Ed25519', ...readOpenSshPrivate(bytes) } : readDer(bytes);
}

/** A file's name ends up here, since it is in no format. */
function readBare(input: string | Uint8Array): Uint8Array {
  try {
    return parseKey(input, KEY_BYTES);
  } catch (error) {
    if (typeof input !== 'string' || !input || !(error instanceof SaltworksError)) throw error;
    throw new SaltworksError(error.code, `${error.message}. If that is a file's name, pass the file's contents`);
  }
}

/** Hex or base64: of a bare key, or of what a PEM block or an OpenSSH line holds. */
function readDigits(input: string | Uint8Array, ascii: Uint8Array, keep: Keep): Found {
  const text = unwrap(ascii);
  const hex = hexDigitsOf(text);
  const bytes = hex ? tryDecode(HEX, hex) : tryDecodeBase64(text);
  if (typeof bytes === 'string') {
    // The base64 of RFC 8410's algorithm.
    if (contains(text, 'BQYDK2V')) throw malformed('PEM', 'a damaged body, with no BEGIN line of five plain dashes');
    return keep(readBare(input));
  }
  if (looksLikeDer(keep(bytes))) return readDer(bytes);
  if (hasAt(bytes, 0, '\0\0\0\x0bssh-')) return { curve: 'Ed25519', publicKey: readOpenSshBlob(bytes) };
  if (contains(bytes, PEM_BEGIN)) throw malformed('PEM', 'PEM that was encoded once more: decode that first');
  // For any other length, parseKey says what is wrong.
  return isKeySized(bytes) ? bytes : keep(readBare(input));
}

function readText(input: string | Uint8Array, keep: Keep): Found {
  const ascii = keep(asciiOf(input));
  const unread = UNREAD.find(([mark]) => contains(ascii, mark));
  if (unread) throw wrongKey(unread[1]);
  if (contains(ascii, PEM_BEGIN)) return readPem(ascii, keep);
  if (typeof input === 'string' && holdsAlgorithm(ascii)) {
    throw malformed('DER', 'DER that was read as text, which damages it: pass the bytes of the file');
  }
  const json = trimmed(ascii);
  const isLine = looksLikeOpenSshLine(ascii) && !hasAt(json, 0, '{');
  if (isLine) return { curve: 'Ed25519', publicKey: readOpenSshLine(ascii) };
  if (contains(json, '{')) {
    const members = readMembers(json);
    return readJwk((name) => members.get(name), keep);
  }
  return hasAt(json, 0, '[') ? readByteList(json, keep) : readDigits(input, ascii, keep);
}

function readFile(given: Uint8Array, keep: Keep): Found {
  const file = keep(join(limited(given)));
  if (looksLikeDer(file)) return readDer(file);
  if (isKeySized(file) && !mayBeText(file)) return file;
  return readText(file, keep);
}

function readList(list: unknown[], keep: Keep): Uint8Array {
  const bytes = keep(new Uint8Array(limited(list).length));
  for (let index = 0; index < bytes.length; index++) {
    const value = list[index];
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
  if (typeof input === 'string') return readText(limited(input), keep);
  if (isSecret(input) || ArrayBuffer.isView(input)) return readFile(secretArgument(input, 'key'), keep);
  if (Array.isArray(input)) return readFile(readList(input, keep), keep);
  const type = describeType(input);
  if (type === 'an ArrayBuffer') {
    const buffer = input as ArrayBuffer;
    // A detached buffer has no length, and cannot be viewed.
    return readFile(buffer.byteLength ? new Uint8Array(buffer) : new Uint8Array(0), keep);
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
