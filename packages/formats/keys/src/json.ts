// JSON (RFC 8259), read from ASCII bytes: `JSON.parse` would leave the key in strings. Between tokens it also takes the
// `\n` of an environment variable, and a string may stand in a word processor's curly quotes.
import { BLANKS, CURLY_QUOTE, oneOf, QUOTES, skipBlanks, stringOf } from '@saltworks/encoding/internal';
import { malformed } from './refusals.ts';
import { join, type Keep } from './scratch.ts';

const BACKSLASH = 0x5c;
const MAX_DEPTH = 64;
const MAX_NAME_LENGTH = 16;
const ESCAPES = '"\\/bfnrt';
const ESCAPED = '"\\/\b\f\n\r\t';
const ATOM = /^(?:true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?)$/;

/** A string is its bytes. A number, a boolean and null are all `null`, since no key is one. */
export type Json = Uint8Array | null | Json[] | JsonObject;

export interface JsonObject {
  /** In order, with any repeats. A long name is cut, since none is read. */
  members: [name: string, value: Json][];
}

export const notJson = (): Error =>
  malformed('JSON', 'something else than one whole object, with its names in double quotes');

/** Reads the value at the start of `text`, and gives what follows it. */
export function parseJson(text: Uint8Array, keep: Keep): [value: Json, rest: Uint8Array] {
  // Each string is unescaped in its own place in this copy.
  const strings = keep(join(text));
  let offset = 0;

  function takes(characters: string): boolean {
    offset = skipBlanks(text, offset);
    const found = oneOf(text[offset] | 0, characters);
    offset -= found;
    return found !== 0;
  }

  function escaped(): number {
    const letter = String.fromCharCode(text[offset++]);
    if (ESCAPES.includes(letter)) return ESCAPED.charCodeAt(ESCAPES.indexOf(letter));
    const digits = stringOf(text.subarray(offset, offset + 4));
    if (letter !== 'u' || !/^[\da-f]{4}$/i.test(digits)) throw notJson();
    offset += 4;
    const code = Number.parseInt(digits, 16);
    return code < 0x80 ? code : 0x3f;
  }

  function string(): Uint8Array | undefined {
    if (!takes(`"${String.fromCharCode(CURLY_QUOTE)}`)) return undefined;
    const [start, quote] = [offset, text[offset - 1]];
    for (let end = start; ; end++) {
      const code = text[offset++] | 0;
      if (code === quote) return strings.subarray(start, end);
      // U+2028 is allowed here, and has become a vertical tab.
      if (code < 0x20 && code !== 0x0b) throw notJson();
      strings[end] = code === BACKSLASH ? escaped() : code;
    }
  }

  function sequence<Item>(closer: string, item: () => Item): Item[] {
    const items: Item[] = [];
    if (takes(closer)) return items;
    do items.push(item());
    while (takes(','));
    if (!takes(closer)) throw notJson();
    return items;
  }

  function member(depth: number): [string, Json] {
    const name = string();
    if (!name || !takes(':')) throw notJson();
    return [stringOf(name.subarray(0, MAX_NAME_LENGTH)), value(depth)];
  }

  function value(depth: number): Json {
    if (depth > MAX_DEPTH) throw malformed('JSON', `values nested more than ${MAX_DEPTH} deep`);
    if (takes('{')) return { members: sequence('}', () => member(depth + 1)) };
    if (takes('[')) return sequence(']', () => value(depth + 1));
    const found = string();
    if (found) return found;
    const start = offset;
    while (offset < text.length && !oneOf(text[offset], `${BLANKS}${QUOTES},]}\\`)) offset++;
    if (offset - start > 1024 || !ATOM.test(stringOf(text.subarray(start, offset)))) throw notJson();
    return null;
  }

  return [value(0), text.subarray(offset)];
}
