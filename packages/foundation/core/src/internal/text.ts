import type { OwnedBytes } from '../types.ts';
import { allocate, copy } from './allocate.ts';
import { mismatch } from './mismatch.ts';
import { hostEncoder } from './text-encoder.ts';

/** Up to this length, a loop beats a call to the host. */
const SHORT_TEXT = 64;

/**
 * Encodes UTF-8. Its time depends on how many bytes each character takes, and on nothing else about the text.
 *
 * @throws `INVALID_ENCODING` for a lone surrogate: replacing it would make different strings give the same bytes.
 */
export function encodeText(text: string & { isWellFormed?(): boolean }, name: string): OwnedBytes {
  const { length } = text;
  const host = length > SHORT_TEXT && hostEncoder();
  // Only ASCII fits, and is then done in one pass.
  const ascii = allocate(length);
  let index = 0;
  if (host) index = host.encodeInto(text, ascii).read;
  else {
    for (; index < length; index++) {
      const code = text.charCodeAt(index);
      if (code > 0x7f) break;
      ascii[index] = code;
    }
  }
  if (index === length) return ascii;
  ascii.fill(0);

  const bytes = allocate(3 * length);
  let at = 0;
  try {
    // The host would replace a lone surrogate.
    if (host && text.isWellFormed?.()) at = host.encodeInto(text, bytes).written;
    else {
      for (index = 0; index < length; index++) {
        const codePoint = text.codePointAt(index) as number;
        if (codePoint < 0x80) {
          bytes[at++] = codePoint;
          continue;
        }
        if (codePoint >> 11 === 0x1b) {
          throw mismatch('INVALID_ENCODING', {
            argument: name,
            needed: 'well-formed text',
            given: `a lone surrogate at ${index}`,
          });
        }
        if (codePoint > 0xffff) index++;
        let rest = codePoint < 0x800 ? 1 : codePoint > 0xffff ? 3 : 2;
        bytes[at++] = (0xff80 >> rest) | (codePoint >> (6 * rest));
        while (rest-- > 0) bytes[at++] = 0x80 | ((codePoint >> (6 * rest)) & 0x3f);
      }
    }
    return copy(bytes.subarray(0, at));
  } finally {
    bytes.fill(0, 0, at);
  }
}
