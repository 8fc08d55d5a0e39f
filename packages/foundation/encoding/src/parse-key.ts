import type { OwnedBytes, SaltworksError, SecretInput } from '@saltworks/core';
import {
  copy,
  integerArgument,
  invalidArgument,
  messageArgument,
  mismatch,
  refuseIgnored,
} from '@saltworks/core/internal';
import { BASE64 } from './base64.ts';
import { unitsOf } from './code-units.ts';
import { HEX } from './hex.ts';
import { mayBeText, textOfFile, unwrap } from './key-text.ts';
import { all, type Codes, oneOf, same } from './masks.ts';
import { type Fault, JWK_ADVICE, mayBeBase58, otherFormat, pemBody, prefixed } from './parse-key-formats.ts';
import { type Radix, tryDecode } from './radix.ts';

/** Room for blanks and for a file of another format, which the error then names. */
const SPARE_LENGTH = 65536;

function refusal(length: number, fault: string | Fault): SaltworksError {
  const facts = typeof fault === 'string' ? { given: fault } : fault;
  return mismatch('INVALID_ENCODING', {
    argument: 'key',
    needed: `${length} bytes, as hex, base64 or raw bytes`,
    ...facts,
  });
}

/** For text that has failed to parse: says which other format it is in, if that can be told. */
function textRefusal(input: string | Uint8Array, text: Uint16Array, length: number, given: string): SaltworksError {
  const guess = mayBeBase58(text, length) && { advice: 'it may be base58: if so, decode it with a base58 library' };
  return refusal(length, otherFormat(input) ?? pemBody(text) ?? prefixed(text, length) ?? { given, ...guess });
}

const isDigit = ({ alphabet }: Radix, code: number): number => ~(alphabet.digitOf(code) >> 31);

/** Returns the digits if `text` is wholly hex, after any `0x`, `\x` or (as PostgreSQL's COPY writes it) `\\x`. */
export function hexDigitsOf(text: Codes): Codes | undefined {
  const start = text.length > 2 && same(text[0], 0x5c) & same(text[1], 0x5c) ? 1 : 0;
  // Base64 can start with `0x` too, so the prefix counts only together with the rest.
  const prefixed = oneOf(text[start], '0\\') & oneOf(text[start + 1], 'xX');
  const isHex = (digits: Codes): boolean => all(digits, (code) => isDigit(HEX, code));
  if (+isHex(text.subarray(start + 2)) & prefixed) return text.subarray(start + 2);
  return isHex(text) ? text : undefined;
}

function hasOnlyBase64Characters(text: Uint16Array): boolean {
  return all(text, (code) => isDigit(BASE64.standard, code) | oneOf(code, '-_='));
}

/** Decodes whichever base64 variant `text` is. Where several fit, they give the same bytes. */
export function tryDecodeBase64(text: Codes): OwnedBytes | string {
  // Which of the last two digits a key has is secret, so they are brought to one alphabet without a branch.
  let standard = 0;
  let urlSafe = 0;
  const normal = text.map((code) => {
    standard |= oneOf(code, '+/');
    urlSafe |= oneOf(code, '-_');
    return code ^ (same(code, 0x2d) & (0x2d ^ 0x2b)) ^ (same(code, 0x5f) & (0x5f ^ 0x2f));
  });
  try {
    if (standard & urlSafe) return 'both standard and URL-safe digits';
    return tryDecode(text[text.length - 1] === 0x3d ? BASE64.standard : BASE64['standard-unpadded'], normal);
  } finally {
    normal.fill(0);
  }
}

function keyOfHex(digits: Codes, text: Uint16Array, length: number): OwnedBytes {
  if (text.length === Math.ceil((4 * length) / 3) && hasOnlyBase64Characters(text)) {
    throw refusal(length, {
      given: `ambiguous text: ${digits.length} hex digits, or base64`,
      advice: `write 0x and ${2 * length} hex digits`,
    });
  }
  if (digits.length !== 2 * length) throw refusal(length, `${digits.length} hex digits where ${2 * length} are needed`);
  return tryDecode(HEX, digits) as OwnedBytes;
}

function keyOfText(input: string | Uint8Array, text: Uint16Array, length: number): OwnedBytes {
  if (text.length === 0) throw refusal(length, 'empty text');
  const digits = hexDigitsOf(text);
  if (digits) return keyOfHex(digits, text, length);

  const key = tryDecodeBase64(text);
  if (typeof key === 'string') {
    const got = `${text.length} characters (blanks and quotes aside) that are not hex and, as base64, have ${key}`;
    throw textRefusal(input, text, length, got);
  }
  if (key.length === length) return key;
  key.fill(0);
  throw textRefusal(input, text, length, `text that is not hex and, as base64, holds ${key.length} bytes`);
}

function keyOfFile(file: Uint8Array, length: number): OwnedBytes {
  const units = mayBeText(file) ? textOfFile(file) : undefined;
  try {
    const text = units && unwrap(units);
    if (file.length !== length) {
      if (text) return keyOfText(file, text, length);
      const hint = file.length > length && file[file.length - 1] === 0x0a ? ', the last a line ending' : '';
      throw refusal(length, otherFormat(file) ?? `${file.length} bytes that are not hex or base64 text${hint}`);
    }
    // Text of this size holds fewer bytes than `length`: most likely it is a shorter key.
    if (text?.length && (hexDigitsOf(text) || hasOnlyBase64Characters(text))) {
      throw refusal(length, 'ambiguous bytes: the text of a shorter key, or a raw key made of hex or base64 digits');
    }
    return copy(file);
  } finally {
    units?.fill(0);
  }
}

/**
 * Reads a key of `length` bytes from a string or from a file's content: hex of either case, bare or after `0x` or `\x`;
 * any base64 variant; or, from a file, the raw bytes. Text may be UTF-8 or UTF-16, have a byte-order mark, stand in
 * quotes, and have white space anywhere. Pass the result to `Secret.take` if the key is secret.
 *
 * @throws `INVALID_ENCODING` if the input is malformed, has another length, or could be meant in two ways.
 */
export function parseKey<const Size extends number>(input: string | SecretInput, length: Size): OwnedBytes<Size> {
  if (arguments.length > 2) refuseIgnored(arguments, 2, /^(utf-?8|hex|base64(url)?)$/i);
  integerArgument(length, 'length', 1);
  if (typeof input === 'object' && input !== null && 'kty' in input) {
    throw invalidArgument('key', 'a Uint8Array or a string', 'a JWK', JWK_ADVICE);
  }
  const given = typeof input === 'string' ? input : messageArgument(input, 'key');
  const limit = SPARE_LENGTH + 8 * length;
  if (given.length > limit) {
    throw refusal(length, {
      given: `${given.length} bytes or characters, where at most ${limit} are read`,
      reason: 'too-long',
    });
  }
  if (typeof given !== 'string') return keyOfFile(given, length) as OwnedBytes<Size>;
  const units = unitsOf(given);
  try {
    return keyOfText(given, unwrap(units), length) as OwnedBytes<Size>;
  } finally {
    units.fill(0);
  }
}
