// Finds the text of a key inside what editors, shells and word processors put around it.
import { allocateUnits } from './code-units.ts';
import { all, type Codes, oneOf, within } from './masks.ts';
import { encodingOf } from './saved-text.ts';
import { tryDecodeUtf8 } from './utf8.ts';

/** White space, the DOS end-of-file mark, the no-break and zero-width spaces, and the byte-order mark. */
const BLANKS = ' \t\n\v\f\r\x1a\u00a0\u200b\ufeff';
/** The last two are the curly ones as `asciiOf` gives them. */
const OPENING_QUOTES = '"\'`\u2018\u201c\x92\x93';
const CLOSING_QUOTES = '"\'`\u2019\u201d\x92\x93';
/** The bytes outside printable ASCII that the characters above take in UTF-8 and UTF-16. */
const MARK_BYTES = '\0\t\n\v\f\r\x18\x19\x1a\x1c\x1d\x80\x8b\x98\x99\x9c\x9d\xa0\xbb\xbf\xc2\xe2\xef\xfe\xff';

/** Rules out nearly every raw key in constant time, which decoding it as text would not. */
export function mayBeText(file: Uint8Array): boolean {
  return all(file, (byte) => within(byte, 0x20, 0x7e) | oneOf(byte, MARK_BYTES));
}

/** Decodes UTF-8 or UTF-16. Unlike `asciiOf` it drops nothing, so a raw key with zeros is not taken for text. */
export function textOfFile(file: Uint8Array): Uint16Array | undefined {
  const encoding = encodingOf(file);
  if (encoding === 'utf-8') {
    const units = tryDecodeUtf8(file);
    return typeof units === 'number' ? undefined : units;
  }
  if (file.length % 2 !== 0) return undefined;
  const high = +(encoding === 'utf-16le');
  const units = allocateUnits(file.length / 2);
  for (let index = 0; index < units.length; index++) {
    units[index] = (file[2 * index + high] << 8) | file[2 * index + 1 - high];
  }
  return units;
}

/** Drops every blank, in place, then one pair of quotes. Returns a view of what is left. */
export function unwrap<Text extends Codes>(units: Text): Text {
  let length = 0;
  for (const code of units) if (!oneOf(code, BLANKS)) units[length++] = code;
  const quoted =
    length >= 2 &&
    oneOf(units[0], OPENING_QUOTES) &&
    units[length - 1] === CLOSING_QUOTES.charCodeAt(OPENING_QUOTES.indexOf(String.fromCharCode(units[0])));
  return (quoted ? units.subarray(1, length - 1) : units.subarray(0, length)) as Text;
}
