// The time that these take depends on how many bytes each character has, and on nothing else about the text.
import type { OwnedBytes, SecretInput } from '@saltworks/core';
import { encodeText, mismatch, refuseIgnored, secretArgument, textArgument } from '@saltworks/core/internal';
import { allocateUnits, takeString } from './code-units.ts';
import { decodeStrictlyOnHost } from './text-decoder.ts';

/** The host checks this much at a time, when it looks for a fault. */
const WINDOW_BYTES = 16384;

/**
 * Encodes text as UTF-8.
 *
 * @throws `INVALID_ENCODING` for a lone surrogate.
 */
export function encodeUtf8(text: string): OwnedBytes {
  if (arguments.length > 1) refuseIgnored(arguments, 1);
  return encodeText(textArgument(text, 'text'), 'text');
}

/** Returns the code point in the `length` bytes (2 to 4) at `start`, or -1 if they are ill-formed (RFC 3629). */
function codePointAt(bytes: Uint8Array, start: number, length: number): number {
  const lead = bytes[start];
  if (lead < 0xc0 || lead > 0xf7 || start + length > bytes.length) return -1;
  let codePoint = lead & (0x7f >> length);
  for (let index = start + 1; index < start + length; index++) {
    if (bytes[index] >> 6 !== 2) return -1;
    codePoint = (codePoint << 6) | (bytes[index] & 0x3f);
  }
  const smallest = length === 2 ? 0x80 : length === 3 ? 0x800 : 0x10000;
  return codePoint < smallest || codePoint > 0x10ffff || codePoint >> 11 === 0x1b ? -1 : codePoint;
}

/** Returns the code units, or else the offset of the first ill-formed sequence. */
export function tryDecodeUtf8(bytes: Uint8Array): Uint16Array | number {
  const units = allocateUnits(bytes.length);
  let written = 0;
  for (let offset = 0, end = bytes.length; offset < end; ) {
    const lead = bytes[offset];
    if (lead < 0x80) {
      units[written++] = lead;
      offset++;
      continue;
    }
    const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
    const codePoint = codePointAt(bytes, offset, length);
    if (codePoint < 0) {
      units.fill(0, 0, written);
      return offset;
    }
    if (length === 4) units[written++] = 0xd800 | ((codePoint - 0x10000) >> 10);
    units[written++] = length === 4 ? 0xdc00 | (codePoint & 0x3ff) : codePoint;
    offset += length;
  }
  return units.subarray(0, written);
}

/** How many bytes at the start the host finds well-formed, in windows that end between characters. */
function wellFormedStart(bytes: Uint8Array): number {
  let start = 0;
  for (let end = WINDOW_BYTES; end < bytes.length; end = start + WINDOW_BYTES) {
    for (let back = 0; back < 3 && bytes[end] >> 6 === 2; back++) end--;
    if (decodeStrictlyOnHost(bytes.subarray(start, end)) === undefined) break;
    start = end;
  }
  return start;
}

/**
 * Decodes UTF-8. A byte-order mark is kept, as U+FEFF, so that this undoes {@link encodeUtf8} exactly.
 *
 * @throws `INVALID_ENCODING` for a cut, overlong or otherwise ill-formed sequence.
 */
export function decodeUtf8(bytes: SecretInput): string {
  if (arguments.length > 1) refuseIgnored(arguments, 1);
  const input = secretArgument(bytes, 'bytes');
  const text = decodeStrictlyOnHost(input);
  if (text !== undefined) return text;
  const start = wellFormedStart(input);
  const rest = tryDecodeUtf8(start ? input.subarray(start) : input);
  if (typeof rest === 'number') {
    const given = `an ill-formed sequence at offset ${start + rest}`;
    throw mismatch('INVALID_ENCODING', { argument: 'bytes', needed: 'UTF-8', given });
  }
  if (start === 0) return takeString(rest);
  // All is well-formed, so the host refused the length.
  rest.fill(0);
  return takeString(tryDecodeUtf8(input) as Uint16Array);
}
