import { READ_SECRET } from '@saltworks/core/internal';
import fc from 'fast-check';
import sodium from 'libsodium-wrappers-sumo';
import { describe, expect, test } from 'vitest';
import { fromBase32, fromBase64, fromHex, toBase32, toBase64, toHex } from './index.ts';

await sodium.ready;
const VARIANTS = { standard: 1, 'standard-unpadded': 3, url: 5, 'url-unpadded': 7 };
const someBytes = fc.uint8Array({ maxLength: 100 });

function verdict(decode) {
  try {
    return decode();
  } catch (error) {
    return error.code;
  }
}

/** Calls the C decoder itself, since the wrapper has no `ignore`. */
function libsodiumVerdict(name, text, ignore, variant) {
  const c = sodium.libsodium;
  const base = c._malloc(256);
  const [length, input, skipped, output] = [0, 8, 64, 128].map((offset) => base + offset);
  c.HEAPU8.set(Buffer.from(text), input);
  c.HEAPU8.set(Buffer.from(`${ignore}\0`), skipped);
  const status = c[name](output, 128, input, text.length, skipped, length, 0, variant);
  const result = status === 0 ? c.HEAPU8.slice(output, output + c.HEAPU8[length]) : 'INVALID_ENCODING';
  c._free(base);
  return result;
}

function* textsOver(characters, maxLength, prefix = '') {
  yield prefix;
  if (maxLength > 0) for (const next of characters) yield* textsOver(characters, maxLength - 1, prefix + next);
}

describe('hex', () => {
  test('agrees with libsodium, and reads either case', () => {
    const agrees = fc.property(someBytes, (bytes) => {
      const text = sodium.to_hex(bytes);
      expect([toHex(bytes), fromHex(text), fromHex(text.toUpperCase())]).toEqual([text, bytes, bytes]);
    });
    fc.assert(agrees, { seed: 1 });
  });

  test.each(['', ':', ':a='])("gives libsodium's verdict on every short text, ignoring '%s'", (ignore) => {
    for (const text of textsOver('0aG:=', 5)) {
      const expected = libsodiumVerdict('_sodium_hex2bin', text, ignore);
      expect(
        verdict(() => fromHex(text, { ignore })),
        text,
      ).toEqual(expected);
    }
  });
});

describe.each(Object.entries(VARIANTS))('%s base64', (variant, id) => {
  test('agrees with libsodium', () => {
    const agrees = fc.property(someBytes, (bytes) => {
      const text = sodium.to_base64(bytes, id);
      expect([toBase64(bytes, { variant }), fromBase64(text, { variant })]).toEqual([text, bytes]);
    });
    fc.assert(agrees, { seed: 2 });
  });

  test.each(['', ' ', ' ='])("gives libsodium's verdict on every short text, ignoring '%s'", (ignore) => {
    for (const text of [...textsOver('Q/_= ', 4), ...textsOver('Q= ', 3, 'QQ=')]) {
      const expected = libsodiumVerdict('_sodium_base642bin', text, ignore, id);
      expect(
        verdict(() => fromBase64(text, { variant, ignore })),
        text,
      ).toEqual(expected);
    }
  });
});

test.each(['QQ==x', 'QR==', 'Q', 'QQ=', 'QQ===', 'QQ==QQ=='])('refuses %s as base64', (text) => {
  expect(verdict(() => fromBase64(text))).toBe('INVALID_ENCODING');
});

test.each([
  ['-_8=', 'url'],
  ['-_8', 'url-unpadded'],
  ['+/8', 'standard-unpadded'],
])('names the variant that would fit %s', (text, variant) => {
  expect(() => fromBase64(text)).toThrow(`{ variant: '${variant}' }`);
});

describe('base32', () => {
  test.each(
    ['', 'MY======', 'MZXQ====', 'MZXW6===', 'MZXW6YQ=', 'MZXW6YTB', 'MZXW6YTBOI======'].map((text, n) => [text, n]),
  )("matches RFC 4648's '%s'", (text, length) => {
    const bytes = new TextEncoder().encode('foobar'.slice(0, length));
    const bare = text.replaceAll('=', '');
    const unpadded = { variant: 'standard-unpadded' };
    expect([toBase32(bytes), toBase32(bytes, unpadded)]).toEqual([text, bare]);
    expect([fromBase32(text), fromBase32(bare, unpadded)]).toEqual([bytes, bytes]);
  });

  test.each(['my======', 'MZ======', 'MY=====', 'MY', 'A=======', 'AAA=====', 'AAAAAA=='])('refuses %s', (text) => {
    expect(verdict(() => fromBase32(text))).toBe('INVALID_ENCODING');
  });
});

test.each([
  ['hex', (digit) => fromHex(`${digit}0`)[0] >> 4, '0123456789ABCDEFabcdef'],
  ['base32', (digit) => fromBase32(`${digit}A======`)[0] >> 3, '234567ABCDEFGHIJKLMNOPQRSTUVWXYZ'],
])('%s takes its own digits and no other character', (_, decode, digits) => {
  const characters = Array.from({ length: 0x300 }, (_, code) => String.fromCharCode(code));
  expect(characters.filter((digit) => typeof verdict(() => decode(digit)) === 'number').join('')).toBe(digits);
});

test('encodes a Secret, and input longer than an argument list', () => {
  const bytes = sodium.randombytes_buf_deterministic(300_000, new Uint8Array(32));
  expect(toBase64({ [READ_SECRET]: () => bytes })).toBe(Buffer.from(bytes).toString('base64'));
});

test('returns bytes that own their buffer', () => {
  expect(fromBase64(' Q Q = = ', { ignore: ' ' }).buffer.byteLength).toBe(1);
});

test('refuses arguments of the wrong type', () => {
  const calls = [
    () => toHex('ab'),
    () => fromHex(new Uint8Array(2)),
    () => fromHex('', { ignore: /\s/ }),
    () => toBase64(new Uint8Array(1), 'url'),
    () => fromBase64('', { variant: 'constructor' }),
  ];
  for (const call of calls) expect(verdict(call)).toBe('INVALID_ARGUMENT');
});
