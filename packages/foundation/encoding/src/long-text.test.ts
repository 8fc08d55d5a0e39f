import { expect, test, vi } from 'vitest';
import { seededBytes } from '#testing';
import { BASE64 } from './base64.ts';
import { HEX } from './hex.ts';
import { decodeUtf8, fromBase32, fromBase64, fromHex } from './index.ts';

const WINDOW = 16384;
const bytes = Buffer.from(seededBytes(300_001, 'long'));
const replaced = (text, at, by) => text.slice(0, at) + by + text.slice(at + 1);

/** Counts the characters that are read one at a time, and those that a codec is given. */
function workOfRefusing(decode, message) {
  const work = { singly: 0, byCodec: 0 };
  const alphabets = [HEX, BASE64.standard, BASE64.url].map(({ alphabet }) => [alphabet, { ...alphabet }]);
  for (const [alphabet, { digitOf, codec }] of alphabets) {
    alphabet.digitOf = (code) => {
      work.singly++;
      return digitOf(code);
    };
    alphabet.codec = {
      decode(output, text, digits) {
        work.byCodec += digits;
        return codec.decode(output, text, digits);
      },
    };
  }
  try {
    expect(decode).toThrow(message);
    return work;
  } finally {
    for (const [alphabet, original] of alphabets) Object.assign(alphabet, original);
  }
}

test.each([
  ['hex', fromHex],
  ['base64', fromBase64],
])('refuses long %s in one quick pass and a few windows, and says where', (name, decode) => {
  const text = bytes.toString(name);
  for (const at of [0, WINDOW - 2, WINDOW, 200_000, text.length]) {
    const damaged = replaced(text, at, '\n');
    const work = workOfRefusing(() => decode(damaged), `unexpected character at index ${at}`);
    expect(work.byCodec).toBeLessThanOrEqual(Math.min(damaged.length, at + WINDOW));
    expect(work.singly).toBeLessThan(6 * WINDOW);
  }
});

test.each([
  ['hex', fromHex],
  ['base64', fromBase64],
])('skips a character anywhere in long %s', (name, decode) => {
  const text = bytes.toString(name);
  for (const at of [0, WINDOW - 2, WINDOW, 200_000, text.length]) {
    const broken = `${text.slice(0, at)}\n${text.slice(at)}`;
    expect(bytes.equals(decode(broken, { ignore: '\n' }))).toBe(true);
    expect(bytes.equals(decode(broken, { ignore: '\n', out: new Uint8Array(bytes.length) }))).toBe(true);
  }
});

test('names the variant that may fit long text, and none for damage', () => {
  expect(() => fromBase64(bytes.toString('base64url'))).toThrow("may fit { variant: 'url-unpadded' }");
  expect(() => fromBase64(bytes.toString('base64').slice(0, -2))).toThrow("may fit { variant: 'standard-unpadded' }");
  expect(() => fromBase32(replaced('A'.repeat(80_000), 40_000, '!'))).toThrow(/at index 40000$/);
});

test('finds a fault in long UTF-8 where it is, having read only the last window itself', () => {
  const text = Buffer.from('aé€😀'.repeat(20_000));
  for (const at of [0, 16_380, 16_390, 199_990]) {
    const damaged = Uint8Array.from(text).fill(0xff, at, at + 1);
    expect(() => decodeUtf8(damaged)).toThrow(new RegExp(`at offset ${at}$`));
  }
  const fill = vi.spyOn(Uint16Array.prototype, 'fill');
  expect(() => decodeUtf8(text.subarray(0, -1))).toThrow('at offset 199996');
  const [units] = fill.mock.contexts;
  fill.mockRestore();
  expect(units.length).toBeLessThanOrEqual(WINDOW);
});

test('finds the start of a run of continuation bytes that is longer than a window', () => {
  for (const at of [0, 1, WINDOW - 1, WINDOW, WINDOW + 1]) {
    const damaged = new Uint8Array(4 * WINDOW).fill(0x61).fill(0x80, at);
    expect(() => decodeUtf8(damaged)).toThrow(new RegExp(`at offset ${at}$`));
  }
});
