import { createPrivateKey, createPublicKey } from 'node:crypto';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseKey } from './index.ts';

const HEX = 'fbff2036e4829b2da172fea575a568a74a9740e86a7fc4195fe34c6dcac99976';
const KEY = Buffer.from(HEX, 'hex');
const BASE64 = KEY.toString('base64');
const URL_SAFE = KEY.toString('base64url');

const WRAPPINGS = [
  (text) => text,
  (text) => ` \t${text} \r\n\r\n`,
  (text) => `"${text}"\n`,
  (text) => `'${text}'`,
  (text) => `\u201c${text}\u201d\u00a0`,
  (text) => text.replace(/.{15}/g, '$&\r\n'),
];
const STORAGES = [
  (text) => text,
  (text) => Buffer.from(text),
  (text) => Buffer.from(text, 'utf16le'),
  (text) => Buffer.from(text, 'utf16le').swap16(),
];

function* keptForms(text) {
  for (const wrap of WRAPPINGS) for (const store of STORAGES) yield* [store(wrap(text)), store(`\ufeff${wrap(text)}`)];
}

test.each([
  HEX,
  HEX.toUpperCase(),
  `0x${HEX}`,
  `0X${HEX}`,
  `\\x${HEX}`,
  `\\\\x${HEX}`,
  BASE64,
  BASE64.slice(0, -1),
  URL_SAFE,
  `${URL_SAFE}=`,
])('reads %s however it is kept', (text) => {
  for (const input of keptForms(text)) expect(parseKey(input, 32)).toEqual(new Uint8Array(KEY));
});

test('reads base64 that starts like a hex prefix', () => {
  const text = `0x${BASE64.slice(2)}`;
  expect(parseKey(text, 32)).toEqual(new Uint8Array(Buffer.from(text, 'base64')));
});

test('copies raw bytes, even those that start like a byte-order mark or end like a line', () => {
  const ends = fc.constantFrom([], [0xff, 0xfe], [0xef, 0xbb, 0xbf], [0x22], [0x0d, 0x0a]);
  const copies = fc.property(ends, ends, (head, tail) => {
    const raw = Uint8Array.from([...head, ...KEY.subarray(head.length + tail.length), ...tail]);
    expect(parseKey(raw, 32)).toEqual(raw);
    expect(parseKey(raw, 32).buffer).not.toBe(raw.buffer);
  });
  fc.assert(copies, { seed: 4 });
  for (const byte of [0, 0x20, 0xff])
    expect(parseKey(Buffer.alloc(32, byte), 32)).toEqual(new Uint8Array(32).fill(byte));
});

describe('refuses, without printing the key,', () => {
  test.each([
    ['hex that is base64 of the right length', HEX, 48, /ambiguous/],
    ['cut hex that is base64 of the right length', HEX.slice(0, 43), 32, /ambiguous/],
    ["a shorter key's hex in a file of the raw size", Buffer.from(HEX.slice(0, 32)), 32, /ambiguous/],
    ["a shorter key's base64 in a file of the raw size", Buffer.from(KEY.toString('base64', 0, 24)), 32, /ambiguous/],
    ['the same in quotes', Buffer.from(`\u201c${KEY.toString('base64', 0, 16)}\u201d\r\n`), 32, /ambiguous/],
    ['the same in UTF-16', Buffer.from(HEX, 'utf16le'), 128, /ambiguous/],
    ['short hex', HEX.slice(2), 32, /62 hex digits where 64/],
    ['base64 of another length', BASE64, 64, /holds 32 bytes/],
    ['a stray character', `${HEX.slice(0, 9)}!${HEX.slice(10)}`, 32, /character at index 9/],
    ['mixed alphabets', `-${BASE64.slice(1)}`, 32, /both standard and URL-safe/],
    ['unmatched quotes', `"${HEX}'`, 32, /unexpected character/],
    ['raw bytes and a line ending', Buffer.concat([KEY, Buffer.from('\n')]), 32, /33 bytes.*line ending/],
    ['a known prefix', `whpk_${BASE64}`, 32, /the prefix "whpk_".*remove/],
    ['another prefix', `sk_live_${HEX}`, 32, /a prefix of 8 characters/],
    ['a minisign key', `untrusted comment: a key\nRWQ${'A'.repeat(53)}\n`, 32, /a minisign public key/],
    ['5 MB, unread', 'x'.repeat(5e6), 32, /at most 65792 are read/],
    ['an empty file', new Uint8Array(0), 32, /empty/],
  ])('%s', (_, input, length, message) => {
    const parse = () => parseKey(input, length);
    expect(parse).toThrow(message);
    expect(parse).toThrow(
      expect.objectContaining({ code: 'INVALID_ENCODING', message: expect.not.stringMatching(/[\w+/]{12}/) }),
    );
  });
});

describe('a key in another format', () => {
  const der = Buffer.from(`302e020100300506032b657004220420${HEX}`, 'hex');
  const secretKey = createPrivateKey({ key: der, format: 'der', type: 'pkcs8' });
  const publicKey = createPublicKey(secretKey);
  const jwk = secretKey.export({ format: 'jwk' });
  const pem = secretKey.export({ format: 'pem', type: 'pkcs8' });
  // From ssh-keygen -t ed25519. Only the first line of the secret file's body is kept, which holds no key.
  const sshLine = 'ssh-ed25519 AAAAC3NzaC1lZDI1NTE5AAAAIM0BFkDvnx2hTjC58RjLd4YsaQ7AUHRmWJNN9SkFSNGE';
  const sshFile = `-----BEGIN OPENSSH PRIVATE KEY-----
b3BlbnNzaC1rZXktdjEAAAAABG5vbmUAAAAEbm9uZQAAAAAAAAABAAAAMwAAAAtzc2gtZW
-----END OPENSSH PRIVATE KEY-----`;

  function base58(bytes) {
    const digits = '123456789ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz';
    const spell = (number) => (number ? spell(number / 58n) + digits[Number(number % 58n)] : '');
    return spell(BigInt(`0x${bytes.toString('hex')}`));
  }

  test.each([
    ['a secret key in PEM', pem, /PEM.*@saltworks\/keys/],
    ['a public key in PEM', publicKey.export({ format: 'pem', type: 'spki' }), /PEM.*@saltworks\/keys/],
    ['PEM without its first and last lines', der.toString('base64'), /PEM.*@saltworks\/keys/],
    ['a JWK', JSON.stringify(jwk, null, 2), /JWK.*@saltworks\/keys.*"k"/],
    ['a set of JWKs', JSON.stringify({ keys: [jwk] }), /JWK/],
    ['an OpenSSH line', `${sshLine} me@example`, /OpenSSH public key.*@saltworks\/keys/],
    ['an OpenSSH file', sshFile, /OpenSSH private key.*@saltworks\/keys/],
    ['base58', base58(KEY), /base58.*decode/],
    ['base58 of a key pair', base58(Buffer.concat([KEY, KEY])), /base58.*decode/],
  ])('is named, with the way out and without the key: %s', (_, text, message) => {
    for (const input of keptForms(text)) {
      expect(() => parseKey(input, 32)).toThrow(message);
      expect(() => parseKey(input, 32)).toThrow(
        expect.objectContaining({ code: 'INVALID_ENCODING', message: expect.not.stringMatching(/[\w+/]{17}/) }),
      );
    }
  });

  test('is named when a comment is not ASCII, or a JWK is an object', () => {
    expect(() => parseKey(Buffer.from(`${sshLine} zoë@example`), 32)).toThrow('OpenSSH public key');
    expect(() => parseKey(jwk, 32)).toThrow(/JWK.*@saltworks\/keys.*"k"/);
  });

  test('is read once it is taken out of its format', () => {
    expect(parseKey(createPrivateKey(pem).export({ format: 'jwk' }).d, 32)).toEqual(new Uint8Array(KEY));
  });

  test('is not suspected of a word, or of base64 with a digit that base58 lacks', () => {
    for (const text of ['secret', ...[...'0OIl+/'].map((digit) => digit + base58(KEY).slice(1))])
      expect(() => parseKey(text, 32)).toThrow(
        expect.objectContaining({ message: expect.not.stringContaining('base58') }),
      );
  });

  test('is read as base64 if it is that too, as the README warns', () => {
    const text = `${base58(KEY).slice(0, 42)}A`;
    expect(parseKey(text, 32)).toEqual(new Uint8Array(Buffer.from(text, 'base64')));
  });
});

test('refuses a missing key or length', () => {
  expect(() => parseKey(undefined, 32)).toThrow('key must be a Uint8Array or a string, got undefined');
  expect(() => parseKey(HEX)).toThrow('length must be an integer');
});
