// Each key here is sound but for one field. The rules are those of X.690, RFC 8410, RFC 8037 and OpenSSH's PROTOCOL.key.
import { createPrivateKey, createPublicKey } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { expectCode } from '#testing';
import { looksLikeDer, readDer } from './der.ts';
import { ed25519, x25519 } from './index.ts';

// The key of RFC 8032, section 7.1, test 1.
const SEED = '9d61b19deffd5a60ba844af492ec2cc44449c5697b326919703bac031cae7f60';
const PUBLIC = 'd75a980182b10ab7d54bfed3c964073a0ee172f3daa62325af021a68f707511a';

const hex = (bytes) => Buffer.from(bytes).toString('hex');
const bytesOf = (digits) => Buffer.from(digits, 'hex');
const digitsOf = (number, size) => number.toString(16).padStart(2 * size, '0');
const zeros = (length) => '00'.repeat(length);

function sequence(...parts) {
  const length = parts.join('').length / 2;
  const form = length < 128 ? '' : length < 256 ? '81' : '82';
  return `30${form}${digitsOf(length, form === '82' ? 2 : 1)}${parts.join('')}`;
}

const ALGORITHM = sequence('06032b6570');
const KEY = `04220420${SEED}`;
const BITS = `032100${PUBLIC}`;
const pkcs8 = (...rest) => sequence('020101', ALGORITHM, KEY, ...rest);

describe('DER', () => {
  test('reads the shortest length that needs the long form', () => {
    expect(hex(ed25519.importKeyPair(bytesOf(pkcs8(`a08180${zeros(128)}`))).publicKey)).toBe(PUBLIC);
  });

  test.each([
    ['a long length that fits the short form', pkcs8(`a0817f${zeros(127)}`), /a length in a form/],
    ['a length with a leading zero', pkcs8(`a08200ff${zeros(255)}`), /a length in a form/],
    ['a length of three bytes', pkcs8(`a083018000${zeros(384)}`), /a length in a form/],
    ['a value after the key', `${pkcs8()}0500`, /stray bytes after a value/],
    ['version 3', sequence('020102', ALGORITHM, KEY), /a version/],
    ['a version of two bytes', sequence('02020100', ALGORITHM, KEY), /a version/],
    ['a version alone', sequence('020100'), /neither PKCS#8 nor SPKI/],
    ['a field after the pair', pkcs8(`812100${PUBLIC}`, '0500'), /a field after/],
    ['no fields', sequence(), /neither PKCS#8 nor SPKI/],
    ['an algorithm alone', sequence(ALGORITHM), /neither PKCS#8 nor SPKI/],
    ['algorithm parameters', sequence(sequence('06032b6570', '0500'), BITS), /parameters/],
    ['unused bits', sequence(ALGORITHM, `032101${PUBLIC}`), /whole number of bytes/],
    ['a key under another tag', sequence(ALGORITHM, `0c2100${PUBLIC}`), /neither PKCS#8 nor SPKI/],
    ['a second public key', sequence(ALGORITHM, BITS, BITS), /a field after/],
    ['two algorithms', sequence(ALGORITHM, ALGORITHM), /neither PKCS#8 nor SPKI/],
  ])('refuses %s', (_, der, fault) => expectCode(() => readDer(bytesOf(der)), 'INVALID_ENCODING', fault));

  test('names a PKCS#12 bundle by its version', () => {
    expectCode(() => readDer(bytesOf(sequence('020103', sequence()))), 'INVALID_ARGUMENT', /PKCS#12/);
  });

  test("does not take text for DER, though '0' is the tag of a SEQUENCE", () => {
    expect(looksLikeDer(Buffer.from(`0x${SEED}`))).toBe(false);
  });
});

test('reads and writes an X25519 key as OpenSSL does', () => {
  const der = bytesOf(sequence('020100', sequence('06032b656e'), KEY));
  const theirs = createPrivateKey({ key: der, format: 'der', type: 'pkcs8' });
  const { publicKey, secretKey } = x25519.importKeyPair(theirs.export({ format: 'jwk' }));
  expect(hex(x25519.exportSecretKey(secretKey, 'der'))).toBe(hex(theirs.export({ format: 'der', type: 'pkcs8' })));
  expect(x25519.exportPublicKey(publicKey, 'pem')).toBe(
    createPublicKey(theirs).export({ format: 'pem', type: 'spki' }),
  );
});

describe('JWK', () => {
  const jwk = { kty: 'OKP', crv: 'Ed25519', x: bytesOf(PUBLIC).toString('base64url') };

  test('reads a key that has a member "data"', () => {
    expect(hex(ed25519.importPublicKey({ ...jwk, data: [1] }))).toBe(PUBLIC);
  });

  test('reads a key that has only "d"', () => {
    const { publicKey } = ed25519.importKeyPair({ kty: 'OKP', crv: 'Ed25519', d: bytesOf(SEED).toString('base64url') });
    expect(hex(publicKey)).toBe(PUBLIC);
  });

  test.each([
    ['no type', { kty: undefined }, /no "kty"/],
    ['another type', { kty: 'EC' }, /unknown type/],
    ['an unknown curve', { crv: 'ed25519' }, /unknown type/],
    ['a half that is no string', { x: 1 }, /no string/],
    ['a half that is not base64', { x: `!${jwk.x.slice(1)}` }, /whose base64/],
    ['no half', { x: undefined }, /neither "x" nor "d"/],
  ])('refuses %s', (_, change, fault) => {
    expectCode(() => ed25519.importPublicKey(JSON.stringify({ ...jwk, ...change })), 'INVALID_ENCODING', fault);
  });
});

describe('OpenSSH', () => {
  const field = (digits) => digitsOf(digits.length / 2, 4) + digits;
  const word = (text) => field(hex(text));
  const base64 = (digits) => bytesOf(digits).toString('base64');
  const BLOB = word('ssh-ed25519') + field(PUBLIC);

  function fileOf({ kdf = 'none', options = '', count = 1, check = '0a0b0c0d', padding = '0102030405', after = '' }) {
    // The comment's length takes two bytes.
    const section = `0a0b0c0d${check}${BLOB}${field(SEED + PUBLIC)}${word('c'.repeat(256))}${padding}`;
    const head = hex('openssh-key-v1\0') + word('none') + word(kdf) + field(options) + digitsOf(count, 4);
    const body = base64(head + field(BLOB) + field(section) + after);
    return `-----BEGIN OPENSSH PRIVATE KEY-----\n${body}\n-----END OPENSSH PRIVATE KEY-----\n`;
  }

  test('reads a file with a long comment', () => expect(hex(ed25519.importKeyPair(fileOf({})).publicKey)).toBe(PUBLIC));

  test.each([
    ['a count of two', { count: 2 }, /2 keys/],
    ['check numbers that differ', { check: '0a0b0c0e' }, /damaged private file/],
    ['a KDF and no cipher', { kdf: 'nonf' }, /damaged private file/],
    ['options and no KDF', { options: '00' }, /damaged private file/],
    ['a byte after its end', { after: '00' }, /damaged private file/],
    ['one wrong byte of padding', { padding: '0102030406' }, /damaged padding/],
  ])('refuses a file with %s', (_, change, fault) => {
    expectCode(() => ed25519.importKeyPair(fileOf(change)), 'INVALID_ENCODING', fault);
  });

  test.each([
    [
      'a field that is longer than the rest',
      `ssh-ed25519 ${base64(`${word('ssh-ed25519')}00000021${PUBLIC}`)}`,
      /cut short/,
    ],
    ['bytes after the key', `ssh-ed25519 ${base64(BLOB + zeros(3))}`, /stray bytes/],
    ['base64 that is cut', `ssh-ed25519 ${base64(BLOB).slice(0, -3)}`, /base64 with/],
    ['the name of another type', `ssh-rsa ${base64(BLOB)}`, /another type/],
  ])('refuses a line with %s', (_, line, fault) => {
    expectCode(() => ed25519.importPublicKey(line), 'INVALID_ENCODING', fault);
  });
});
