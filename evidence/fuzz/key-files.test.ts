import fc from 'fast-check';
import { ed25519, x25519 } from 'saltworks/keys';
import { test } from 'vitest';
import { libsodium } from '#testing';
import { fuzz, orRefusal, Refusal } from './fuzz.ts';
import { bytesAround, textAround } from './mutations.ts';

const secrets = fc.uint8Array({ minLength: 32, maxLength: 32 }).map((bytes) => Buffer.from(bytes));
const hex = (bytes) => Buffer.from(bytes).toString('hex');
const maxBytes = (input) => 12 * input.length + 1024;
const importSecret = (input) => hex(x25519.importKeyPair(input).secretKey.expose());

/** A damaged key may look like one of another kind, so either code is right. */
const refusal = (outcome) => new Refusal(outcome?.code === 'INVALID_ARGUMENT' ? outcome.code : undefined);
const canonical = (digits) => {
  const bytes = Buffer.from(digits, 'base64');
  return bytes.toString('base64url') === digits.replace(/\+/g, '-').replace(/\//g, '_').replace(/=+$/, '') ? bytes : [];
};

const PKCS8 = '302e020100300506032b656e04220420';
const derFiles = secrets.map((secret) => Buffer.from(PKCS8 + hex(secret), 'hex'));
const secretInDer = (der) => /^302e02010[01]300506032b656e04220420(.{64})$/.exec(hex(der))?.[1];

test('DER is read exactly when it is PKCS#8 of the curve', () =>
  fuzz({
    runs: 500,
    // Other readers take these lengths as raw keys.
    inputs: bytesAround(derFiles, ['\0', '\x30', '\x04', '\x81', '\x82', '\xa0']).filter(({ length }) => length % 32),
    parse: importSecret,
    expected: (file, outcome) => secretInDer(file) ?? refusal(outcome),
    maxBytes,
  }));

test('PEM gives the key that its digits spell, or a refusal', () => {
  const pemOf = (der) => `-----BEGIN PRIVATE KEY-----\n${der.toString('base64')}\n-----END PRIVATE KEY-----\n`;
  return fuzz({
    runs: 500,
    inputs: textAround(derFiles.map(pemOf), ['\n', '\r', ' ', '\\n', '-', '=', 'A', '\ufeff']),
    parse: importSecret,
    expected(text, outcome) {
      const visible = [...text].filter((character) => !'\0\x1a\u200b\ufeff'.includes(character)).join('');
      const bare = visible.replace(/\\[nrt]?|[ \t-\r\xa0]/g, '');
      const digits = /-----BEGIN(.*?PRIVATEKEY.*?)-----(.{64})-----END\1-----/s.exec(bare)?.[2];
      // Other text before the BEGIN mark, on its line, may hide the block.
      if (outcome instanceof Refusal && !/^ *-----BEGIN/m.test(visible)) return refusal(outcome);
      return secretInDer(canonical(digits ?? '')) ?? refusal(outcome);
    },
    maxBytes,
  });
});

test('a list is read exactly when JSON.parse finds 32 bytes in it', () =>
  fuzz({
    runs: 500,
    inputs: textAround(
      secrets.map((secret) => [...secret].join()),
      [...',09 \n[]', '256'],
    ).map((text) => `[${text}]`),
    parse: importSecret,
    expected(text, outcome) {
      const plain = [...text]
        .filter((character) => !'\0\x1a\u200b\ufeff'.includes(character))
        .join('')
        .replaceAll('\xa0', ' ');
      const list = /^[\d\s,[\]]*$/.test(plain) && orRefusal(() => JSON.parse(plain));
      return list.length === 32 && list.every((byte) => byte === (byte & 255)) ? hex(list) : refusal(outcome);
    },
    maxBytes,
  }));

test('a JWK that JSON.parse reads gives its "d", and no other text gives a key that it does not hold', () =>
  fuzz({
    runs: 500,
    inputs: textAround(
      secrets.map((secret) => JSON.stringify({ kty: 'OKP', crv: 'X25519', d: secret.toString('base64url') })),
      [...'{}[]",: ', '"ext":true,'],
    ),
    parse: importSecret,
    expected(text, outcome) {
      const { kty, crv, d = '' } = Object(orRefusal(() => JSON.parse(text)));
      if (kty === 'OKP' && crv === 'X25519' && /^[\w-]{42}[AEIMQUYcgkosw048]$/.test(d)) return hex(canonical(d));
      const digits = typeof outcome === 'string' && Buffer.from(outcome, 'hex').toString('base64url');
      const plain = text
        .replaceAll('+', '-')
        .replaceAll('/', '_')
        .replace(/[^\w-]/g, '');
      return digits && plain.includes(digits) ? outcome : refusal(outcome);
    },
    maxBytes,
  }));

const field = (...parts) => {
  const bytes = Buffer.concat(parts.map((part) => Buffer.from(part)));
  return Buffer.concat([Buffer.of(0, 0, 0, bytes.length), bytes]);
};
const blobOf = (publicKey) => Buffer.concat([field('ssh-ed25519'), field(publicKey)]);

test('an OpenSSH line is read exactly when its blob is a type and 32 bytes', () =>
  fuzz({
    runs: 500,
    inputs: bytesAround(secrets.map(blobOf)),
    parse: (blob) => hex(ed25519.importPublicKey(`ssh-ed25519 ${Buffer.from(blob).toString('base64')} me`)),
    expected: (blob, outcome) =>
      blobOf(blob.slice(-32)).equals(blob) && blob.length === 51 ? hex(blob.slice(-32)) : refusal(outcome),
    maxBytes,
  }));

test('an OpenSSH file is read exactly when writing its seed again gives it', () => {
  function bodyOf(seed) {
    const { publicKey, privateKey } = libsodium.crypto_sign_seed_keypair(seed);
    const section = field('saltsalt', blobOf(publicKey), field(privateKey), field(''), [1, 2, 3, 4, 5]);
    const header = [Buffer.from('openssh-key-v1\0'), field('none'), field('none'), field(''), Buffer.of(0, 0, 0, 1)];
    return Buffer.concat([...header, field(blobOf(publicKey)), section]);
  }
  const line = (word) => `-----${word} OPENSSH PRIVATE KEY-----\n`;
  return fuzz({
    runs: 300,
    inputs: bytesAround(secrets.map(bodyOf)),
    parse: (body) =>
      hex(ed25519.importKeyPair(line('BEGIN') + Buffer.from(body).toString('base64') + line('END')).secretKey.expose()),
    expected: (body, outcome) =>
      body.length === 234 && bodyOf(body.slice(161, 193)).equals(body) ? hex(body.slice(161, 225)) : refusal(outcome),
    maxBytes: (body) => 2 * maxBytes(body),
  });
});
