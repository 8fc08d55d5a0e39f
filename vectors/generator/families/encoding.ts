// libsodium has no base32 or UTF-8: those answers come from RFC 4648 and from Node.
import { isUtf8 } from 'node:buffer';
import { readBytes } from '../../src/format.ts';
import { type Family, vector, verdict } from '../cases.ts';
import { range } from '../inputs.ts';
import { accepted, call, cString } from '../libsodium.ts';

const BASE64_VARIANTS = [1, 3, 5, 7];
const BASE64_TEXTS = [
  'Q',
  'QQ',
  'QR',
  'QQ=',
  'QQ==',
  'QR==',
  'QQ===',
  'QQ==x',
  'QQ==QQ==',
  'QUI',
  'QUI=',
  'QUJ=',
  '=',
  '====',
  'Q=Q=',
  'QQ==\n',
  ' QUJD',
];
const HEX_TEXTS = ['0', '012', '0x00', 'aBcDeF', '00 ', '00:11'];

/** The alphabets' ends and their neighbours, and characters whose low byte alone is a digit. */
const EDGE_CHARACTERS = [...'*+,-./09:@AFGZ[^_`afgz{\x7f\u0130\u0141'];

/** RFC 4648, section 10: the prefixes of "foobar". */
const BASE32 = ['', 'MY======', 'MZXQ====', 'MZXW6===', 'MZXW6YQ=', 'MZXW6YTB', 'MZXW6YTBOI======'];

const CODE_POINTS = [0, 0x7f, 0x80, 0x7ff, 0x800, 0xd7ff, 0xe000, 0xfffd, 0xffff, 0x10000, 0x1f9c2, 0x10ffff];

/** Stray, cut, overlong, surrogate and too large. */
const MALFORMED_UTF8 = [
  '80',
  'ff',
  'c2',
  'c241',
  'e0a0',
  'f09080',
  'c080',
  'c1bf',
  'e09fbf',
  'f08fbfbf',
  'eda080',
  'edbfbf',
  'f4908080',
  'f5808080',
];

function encode(fn: string, bin: Uint8Array, ...variant: number[]): string {
  const room = 2 * bin.length + 5;
  const text = Buffer.from(accepted(call(fn, { output: room }, room, bin, bin.length, ...variant)));
  return text.toString('latin1', 0, text.indexOf(0));
}

function decoding(fn: string, str: string, ignore: string | null, options: { variant?: number } = {}) {
  const text = Buffer.from(str);
  const room = text.length;
  const ignored = ignore === null ? null : cString(ignore);
  const out = call(fn, { output: room }, room, text, room, ignored, { output: 4 }, null, ...Object.values(options));
  const answer = out !== false && out.subarray(0, Buffer.from(out).readUInt32LE(room));
  return verdict(fn, { str, ignore, ...options }, answer, 'INVALID_ENCODING');
}

export const cases: Family = function* (random) {
  for (const bin of [...range(7).map(random), Uint8Array.from(range(256))]) {
    const hex = encode('sodium_bin2hex', bin);
    yield vector('sodium_bin2hex', { bin }, hex);
    yield decoding('sodium_hex2bin', hex, null);
    for (const variant of BASE64_VARIANTS) {
      const base64 = encode('sodium_bin2base64', bin, variant);
      yield vector('sodium_bin2base64', { bin, variant }, base64);
      yield decoding('sodium_base642bin', base64, null, { variant });
    }
  }

  for (const str of [...HEX_TEXTS, ...EDGE_CHARACTERS.map((character) => `0${character}`)]) {
    yield decoding('sodium_hex2bin', str, null);
  }
  for (const str of ['00:11 22', ':00:', '0:0', '00-11']) yield decoding('sodium_hex2bin', str, ': ');
  for (const variant of BASE64_VARIANTS) {
    for (const str of [...BASE64_TEXTS, ...EDGE_CHARACTERS.map((character) => `QUJ${character}`)]) {
      yield decoding('sodium_base642bin', str, null, { variant });
    }
    for (const str of ['QU\nJD\n', ' Q Q = = ', 'QU\tJD']) yield decoding('sodium_base642bin', str, ' \n', { variant });
  }

  for (const [length, str] of BASE32.entries()) {
    const bin = Buffer.from('foobar'.slice(0, length));
    yield vector('encoding.toBase32', { bin }, str);
    yield vector('encoding.fromBase32', { str }, bin);
  }
  // Sections 3.3 and 3.5: outside the alphabet, an impossible length, and bits left over.
  for (const str of ['M1======', 'M8======', 'MZX=====', 'MZ======']) {
    yield verdict('encoding.fromBase32', { str }, false, 'INVALID_ENCODING');
  }

  const texts = ['', ...CODE_POINTS.map((codePoint) => String.fromCodePoint(codePoint))];
  const allTexts = [...texts, texts.join('')];
  for (const str of allTexts) yield vector('encoding.encodeUtf8', { str }, Buffer.from(str));
  for (const bin of [...allTexts.map((text) => Buffer.from(text)), ...MALFORMED_UTF8.map(readBytes)]) {
    yield verdict('encoding.decodeUtf8', { bin }, isUtf8(bin) && Buffer.from(bin).toString(), 'INVALID_ENCODING');
  }

  const key = random(32);
  const hex = encode('sodium_bin2hex', key);
  const base64 = BASE64_VARIANTS.map((variant) => encode('sodium_bin2base64', key, variant));
  for (const str of [hex, `0x${hex.toUpperCase()}`, `\\x${hex}`, ` "${hex}"\r\n`, ...base64]) {
    yield vector('encoding.parseKey', { str, length: 32 }, key);
  }
  for (const file of [key, Buffer.from(`\ufeff${hex}\n`), Buffer.from(`\ufeff${base64[0]}\r\n`, 'utf16le')]) {
    yield vector('encoding.parseKey', { file, length: 32 }, key);
  }
};
