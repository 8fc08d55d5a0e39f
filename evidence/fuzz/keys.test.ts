import fc from 'fast-check';
import { parseKey } from 'saltworks/encoding';
import { test } from 'vitest';
import { fuzz, orRefusal, Refusal } from './fuzz.ts';
import { bytesAround, textAround } from './mutations.ts';

const LENGTH = 32;
const BLANKS = [...' \t\n\v\f\r\x1a\u00a0\u200b\ufeff'];
const QUOTES = ['""', "''", '``', '\u2018\u2019', '\u201c\u201d'];

/** Every way to write `key`, as Node writes it. */
function spellings(key) {
  const [hex, standard, url] = ['hex', 'base64', 'base64url'].map((encoding) => key.toString(encoding));
  const prefixed = ['', '0x', '\\x', '\\\\x'].map((prefix) => prefix + hex);
  return { hex: prefixed, base64: [standard, standard.replace(/=+$/, ''), url, url.padEnd(standard.length, '=')] };
}

function unwrapped(text) {
  const bare = [...text].filter((character) => !BLANKS.includes(character)).join('');
  return bare.length > 1 && QUOTES.includes(bare[0] + bare.at(-1)) ? bare.slice(1, -1) : bare;
}

/** Node's decoders take anything, so a key counts only if writing it again gives the text. */
function keyIn(text) {
  const bare = unwrapped(text);
  const isHex = /^(0x|\\\\?x)?[\da-f]*$/i.test(bare);
  const key = isHex ? Buffer.from(bare.slice(-2 * LENGTH), 'hex') : Buffer.from(bare, 'base64');
  const { hex, base64 } = spellings(key);
  const fits = key.length === LENGTH && (isHex ? hex.includes(bare.toLowerCase()) : base64.includes(bare));
  return fits ? Uint8Array.from(key) : new Refusal();
}

const keys = fc.oneof(
  { arbitrary: fc.uint8Array({ minLength: LENGTH, maxLength: LENGTH }), weight: 5 },
  fc.constantFrom(16, 24, 31, 33).chain((length) => fc.uint8Array({ minLength: length, maxLength: length })),
);
const keyTexts = fc
  .tuple(keys, fc.nat(7), fc.constantFrom(['', ''], ['', '\n'], ['\ufeff', '\r\n'], ...QUOTES))
  .map(([key, form, [before, after]]) => before + Object.values(spellings(Buffer.from(key))).flat()[form] + after);
const TOKENS = [...BLANKS, ...QUOTES.join(''), ...'=+/-_0Aa\\\0', '0x', '0X', '\\x'];
const maxBytes = (input) => 8 * input.length;

test('parseKey reads a string exactly when it spells one key of the length', () =>
  fuzz({
    runs: 2000,
    inputs: textAround(keyTexts, TOKENS),
    parse: (text) => parseKey(text, LENGTH),
    expected: keyIn,
    maxBytes,
  }));

test('parseKey reads a file exactly when it holds such text, or is a raw key that could not be text', () => {
  const files = fc.tuple(textAround(keyTexts, TOKENS), fc.nat(2)).map(([text, form]) => {
    const bytes = Buffer.from(text, form ? 'utf16le' : 'utf8');
    return Uint8Array.from(form === 2 ? bytes.swap16() : bytes);
  });
  const decoders = ['utf-8', 'utf-16le', 'utf-16be'].map((name) => new TextDecoder(name, { fatal: true }));
  return fuzz({
    runs: 2000,
    inputs: fc.oneof(files, bytesAround(fc.oneof(files, keys), ['\0', '\n', '\xff\xfe', '\xef\xbb\xbf'])),
    parse: (file) => parseKey(file, LENGTH),
    expected(file) {
      // UTF-16 that holds a digit has a zero byte.
      const texts = (file.includes(0) ? decoders : decoders.slice(0, 1))
        .map((decoder) => orRefusal(() => decoder.decode(file)))
        .filter((text) => typeof text === 'string');
      if (file.length !== LENGTH) return texts.map(keyIn).find((key) => key instanceof Uint8Array) ?? new Refusal();
      return texts.some((text) => /^([\w+/=-]+|\\\\?x[\da-f]*)$/i.test(unwrapped(text))) ? new Refusal() : file;
    },
    maxBytes,
  });
});
