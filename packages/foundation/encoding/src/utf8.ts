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

/** Returns the code units, or else the offset of the first ill-formed sequence (RFC 3629). */
export function tryDecodeUtf8(bytes: Uint8Array): Uint16Array | number {
  const units = allocateUnits(bytes.length);
  let written = 0;
  for (let offset = 0; offset < bytes.length; ) {
    const start = offset;
    const lead = bytes[offset++];
    if (lead < 0x80) {
      units[written++] = lead;
      continue;
    }
    const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
    // From 0xf8 on, a lead keeps bits that put the code point out of range. Below 0xc0, it makes it negative.
    let codePoint = lead - (length === 2 ? 0xc0 : length === 3 ? 0xe0 : 0xf0);
    while (offset < start + length && bytes[offset] >> 6 === 2) codePoint = (codePoint << 6) | (bytes[offset++] & 0x3f);
    const smallest = length === 2 ? 0x80 : length === 3 ? 0x800 : 0x10000;
    if (offset < start + length || codePoint < smallest || codePoint > 0x10ffff || codePoint >> 11 === 0x1b) {
      units.fill(0, 0, written);
      return start;
    }
    if (length === 4) units[written++] = 0xd800 | ((codePoint - 0x10000) >> 10);
    units[written++] = length === 4 ? 0xdc00 | (codePoint & 0x3ff) : codePoint;
  }
  return units.subarray(0, written);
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
  // The host passes over what is well-formed, in windows that end between characters.
  let start = 0;
  for (let end = WINDOW_BYTES; end < input.length; end += WINDOW_BYTES) {
    while (input[end] >> 6 === 2) end--;
    // An empty window stops the search too.
    if (!decodeStrictlyOnHost(input.subarray(start, end))) break;
    start = end;
  }
  const rest = tryDecodeUtf8(input.subarray(start));
  if (typeof rest === 'number') {
    const given = `an ill-formed sequence at offset ${start + rest}`;
    throw mismatch('INVALID_ENCODING', { argument: 'bytes', needed: 'UTF-8', given });
  }
  if (!start) return takeString(rest);
  // All is well-formed, so the host refused the length.
  rest.fill(0);
  return takeString(tryDecodeUtf8(input) as Uint16Array);
}
