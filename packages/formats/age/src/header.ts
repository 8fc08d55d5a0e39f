// The header: lines of ASCII that end in LF. Its base64 is canonical and has no padding.
//
//   age-encryption.org/v1
//   -> TYPE ARGUMENT ...      one stanza for each recipient,
//   BODY                      whose body ends with its first line of under 64 columns
//   --- MAC                   HMAC-SHA-256 of all up to and with the dashes

import { equal, type SaltworksError } from '@saltworks/core';
import { NO_BYTES } from '@saltworks/core/internal';
import { encodeUtf8, fromBase64, toBase64 } from '@saltworks/encoding';
import { hmacSha256 } from '@saltworks/primitives/sha256';
import { createRegrouper } from '@saltworks/secretstream/internal';
import { withDerivedKey } from './derive.ts';
import { damaged, malformed, overLimit } from './refusals.ts';

export const MAX_HEADER_BYTES = 0x200000;
export const MAX_RECIPIENTS = 1024;
export const COLUMNS = 64;
export const FORMAT_NAME = 'age-encryption.org/';
const VERSION_LINE = 'age-encryption.org/v1\n';
const MAC_BYTES = 32;
const LINE_FEED = 0x0a;

export interface Stanza {
  readonly type: string;
  readonly args: readonly string[];
  readonly body: Uint8Array;
}

export interface Header {
  readonly stanzas: readonly Stanza[];
  /** The text that the MAC covers. */
  readonly covered: string;
  readonly mac: Uint8Array;
}

export const toDigits = (bytes: Uint8Array): string => toBase64(bytes, { variant: 'standard-unpadded' });

/** Decodes base64 of the header: of `length` bytes, if that is given. */
export function fromDigits(digits: string, what: string, length?: number): Uint8Array {
  let bytes: Uint8Array;
  try {
    bytes = fromBase64(digits, { variant: 'standard-unpadded' });
  } catch {
    throw malformed(`a damaged header: ${what} is not canonical base64`);
  }
  if (length !== undefined && bytes.length !== length) throw malformed(`a damaged header: ${what} has a wrong length`);
  return bytes;
}

function macOf(covered: string, fileKey: Uint8Array): Uint8Array {
  const mac = new Uint8Array(MAC_BYTES);
  withDerivedKey(fileKey, NO_BYTES, 'header', (key) => hmacSha256(mac, [encodeUtf8(covered)], key));
  return mac;
}

export function writeHeader(stanzas: readonly Stanza[], fileKey: Uint8Array): Uint8Array {
  // Each body that is written here has 32 bytes, and so fits one short line.
  const lines = stanzas.map(({ type, args, body }) => `-> ${type} ${args.join(' ')}\n${toDigits(body)}\n`);
  const covered = `${VERSION_LINE}${lines.join('')}---`;
  return encodeUtf8(`${covered} ${toDigits(macOf(covered, fileKey))}\n`);
}

export function verifyHeader({ covered, mac }: Header, fileKey: Uint8Array): void {
  if (!equal(macOf(covered, fileKey), mac)) throw damaged('its header was changed');
}

/** One character for each byte. The bytes are public. */
export function textOf(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += 4096) {
    text += String.fromCharCode.apply(null, bytes.subarray(at, at + 4096) as unknown as number[]);
  }
  return text;
}

function wrongStart(start: string): SaltworksError {
  if (start.startsWith(`${FORMAT_NAME}v1\r`))
    return malformed('one whose line ends were changed', 'saved-as-text', 'copy it as binary');
  if (start.startsWith(FORMAT_NAME)) return malformed('another version than v1', 'other-version');
  if (/^(\xff\xfe|\xfe\xff|\xef\xbb\xbf|a?\0)/.test(start)) {
    return malformed(
      'other data, or a file that was saved as UTF-16 or with a byte-order mark, as by ">" in PowerShell',
      'not-age',
    );
  }
  return malformed(`other data: it starts with neither ${FORMAT_NAME}v1 nor the BEGIN line of armor`, 'not-age');
}

/** Reads a header that arrives split anywhere. */
export interface HeaderReader {
  /** Returns the header and what follows it in `input`, once its last line has come. */
  add(input: Uint8Array): { header: Header; rest: Uint8Array } | undefined;
}

export function createHeaderReader(): HeaderReader {
  const stanzas: Stanza[] = [];
  let text = '';
  /** The start of a line, as bytes: a string that grows by single characters takes tens of bytes for each. */
  const held = createRegrouper(MAX_HEADER_BYTES);
  /** The words of the stanza whose body is being read, and that body so far. */
  let words: string[] | undefined;
  let digits = '';

  function readBodyLine([type, ...args]: string[], content: string): void {
    if (content.length > COLUMNS) throw malformed('a damaged header: a line of a stanza is too long');
    digits += content;
    if (content.length === COLUMNS) return;
    stanzas.push({ type, args, body: fromDigits(digits, 'the body of a stanza') });
    words = undefined;
    digits = '';
  }

  function readLine(content: string): Header | undefined {
    if (words) readBodyLine(words, content);
    else if (content.startsWith('--- ') && stanzas.length > 0) {
      if (stanzas.length > 1 && stanzas.some(({ type }) => type === 'scrypt')) {
        throw malformed('a header with a password beside other recipients');
      }
      return { stanzas, covered: `${text}---`, mac: fromDigits(content.slice(4), 'its MAC', MAC_BYTES) };
    } else {
      if (!content.startsWith('-> ') || /[^ -~]| {2}| $/.test(content)) {
        throw malformed('a damaged header: a line is neither a stanza nor the MAC after one');
      }
      if (stanzas.length === MAX_RECIPIENTS) throw overLimit('file', `${MAX_RECIPIENTS} recipients`);
      // No known stanza has so many, and the rest of an unknown one's is never read.
      words = content.slice(3).split(' ', 8);
    }
    return undefined;
  }

  return {
    add(input) {
      for (let at = 0; at < input.length; ) {
        const room = (text ? MAX_HEADER_BYTES - text.length : VERSION_LINE.length) - held.rest().length;
        const lineBytes = input.subarray(at, at + room).indexOf(LINE_FEED) + 1;
        if (text && !lineBytes && input.length - at >= room) throw overLimit("the file's header", '2 MiB');
        const end = at + (lineBytes || room);
        held.add(input.subarray(at, end), () => {});
        at = end;
        if (text && !lineBytes) break;
        const line = textOf(held.rest());
        if (!text && !VERSION_LINE.startsWith(line)) throw wrongStart(line);
        if (!lineBytes) break;
        held.clear();
        const header = text && readLine(line.slice(0, -1));
        if (header) return { header, rest: input.subarray(at) };
        text += line;
      }
      return undefined;
    },
  };
}
