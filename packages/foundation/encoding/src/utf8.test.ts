import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { decodeUtf8, encodeUtf8 } from './index.ts';

afterEach(() => vi.unstubAllGlobals());

test('agrees with the host on every code point, without its help', () => {
  let text = '\ufeff';
  for (let code = 0; code <= 0x10ffff; code++) if (code < 0xd800 || code > 0xdfff) text += String.fromCodePoint(code);
  const bytes = Buffer.from(text);
  for (const name of ['TextEncoder', 'TextDecoder', 'Buffer']) vi.stubGlobal(name, undefined);
  const [encoded, decoded] = [encodeUtf8(text), decodeUtf8(bytes)];
  vi.unstubAllGlobals();
  expect(bytes.equals(encoded)).toBe(true);
  expect(decoded === text).toBe(true);
});

test('refuses what a strict TextDecoder refuses', () => {
  const host = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
  const edge = fc.constantFrom(
    0x7f,
    0x80,
    0x8f,
    0x90,
    0x9f,
    0xa0,
    0xbf,
    0xc1,
    0xc2,
    0xe0,
    0xed,
    0xf0,
    0xf4,
    0xf5,
    0xf8,
  );
  const agrees = fc.property(fc.array(edge, { minLength: 1, maxLength: 4 }), (values) => {
    const bytes = Uint8Array.from(values);
    let expected: string;
    try {
      expected = host.decode(bytes);
    } catch {
      return void expect(() => decodeUtf8(bytes)).toThrow('must be UTF-8');
    }
    expect(decodeUtf8(bytes)).toBe(expected);
  });
  fc.assert(agrees, { seed: 3, numRuns: 4000 });
});

test.each(['\ud800', 'a\udc00', '\udc00\ud800'])('refuses the lone surrogate in %j', (text) => {
  expect(() => encodeUtf8(text)).toThrow('lone surrogate');
});
