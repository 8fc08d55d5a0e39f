import { createPrivateKey, X509Certificate } from 'node:crypto';
import { readFileSync } from 'node:fs';
import * as box from '@saltworks/box';
import { describe, expect, test } from 'vitest';
import { expectCode, libsodium, withBitFlipped } from '#testing';
import { ed25519, x25519 } from './index.ts';
import { asciiOf, encodingOf, inspectKey, listKeys } from './internal.ts';

const RECORDING = new URL('../../../../vectors/generator/recordings/keys.json', import.meta.url);
const { files } = JSON.parse(readFileSync(RECORDING, 'utf8'));
const bodyOf = (pem) => Buffer.from(pem.replace(/-----.*-----/g, ''), 'base64');
const hex = (bytes) => Buffer.from(bytes).toString('hex');

const PEM = files['ed25519.pem'];
const JWK = createPrivateKey(PEM).export({ format: 'jwk' });
const [SEED, PUBLIC] = [JWK.d, JWK.x].map((half) => Buffer.from(half, 'base64url'));
const PAIR = Buffer.concat([SEED, PUBLIC]);
const SSH_PUBLIC = Buffer.from(files['ssh.pub'].split(' ')[1], 'base64').subarray(-32);
const derOf = (...parts) => Buffer.from(parts.join(''), 'hex');
const PRIVATE_FIELDS = `300506032b657004220420${hex(SEED)}`;
const VERSION_2 = derOf('3051020101', PRIVATE_FIELDS, '812100', hex(PUBLIC));
const as = (name, options) => createPrivateKey(files[name]).export(options);

test.each([
  ['version 2', VERSION_2],
  ['version 2 with attributes', derOf('3055020101', PRIVATE_FIELDS, 'a0023000812100', hex(PUBLIC))],
  ['version 2 as ring wrote it', derOf('3053020101', PRIVATE_FIELDS, 'a123032100', hex(PUBLIC))],
  ['DER in an ArrayBuffer', Uint8Array.from(bodyOf(PEM)).buffer],
  ['DER in base64', bodyOf(PEM).toString('base64')],
  ['DER in hex', hex(bodyOf(PEM))],
  ['PEM with the text that openssl adds', files['ed25519.text.pem']],
  ['PEM among a certificate and a public key', files['certificate.pem'] + PEM + files['ed25519.pub.pem']],
  ['PEM on one line', PEM.replaceAll('\n', ' ')],
  ['PEM in a variable', `KEY="${PEM.replaceAll('\n', '\\r\\n').replaceAll('/', '\\/')}"`],
  ['a JWK of WebCrypto', { ...JWK, key_ops: ['sign'], ext: true }],
  ['a JWK with nested members', JSON.stringify({ a: [{ d: '}"' }], kid: 'ssh-ed25519 \\', ...JWK, ext: true })],
  ['a JWK in a variable', `'${JSON.stringify(JWK, null, 1).replaceAll('\n', '\\n')}'`],
  ['a JWK with text around it', `// Mine\nKEY=${JSON.stringify(JWK)};`],
  ['a JWK with curly quotes in a string', JSON.stringify({ kid: 'Ann\u2019s \u201cmain\u201d key', ...JWK })],
  ['a JWK in curly quotes', JSON.stringify(JWK).replace(/"(.*?)"/g, '\u201c$1\u201d')],
  ['a JWK with members named in Japanese', JSON.stringify({ 名前: 1, 用途: 2, ...JWK })],
  ['a JWK with a certificate in a member', JSON.stringify({ ...JWK, cert: files['certificate.pem'] })],
  ['a JWK with another key in a member', JSON.stringify({ pem: files['x25519.pem'], ...JWK })],
  ['a JWK with escapes', JSON.stringify(JWK).replace('"d"', '"\\u0064"')],
  ['PEM in a member of JSON', JSON.stringify({ id: 1.5e3, private_key: PEM })],
  ['PEM after one that is commented out', `# ${files['x25519.pem'].replaceAll('\n', ' ')}\n${PEM}`],
  ['PEM in a row of a table, after a template', `{{ header }}\n1,ann,${PEM}`],
  ['a raw seed', SEED],
  ['a raw pair', PAIR],
  ['a file of 64 hex digits', Buffer.from(hex(SEED))],
  ['a pair in hex', `0x${hex(PAIR)}\n`],
  ['a pair in base64', PAIR.toString('base64')],
  ['a list', [...SEED]],
  ['a list as text', JSON.stringify([...PAIR], null, 2)],
])('reads %s', (_, input) => expect(hex(ed25519.importKeyPair(input).secretKey.expose())).toBe(hex(PAIR)));

test.each([...'0[{"'])('reads a raw key that starts with %s', (first) => {
  const seed = Buffer.concat([Buffer.from(`${first}\x1e\x02`), SEED.subarray(3)]);
  expect(ed25519.importKeyPair(seed).publicKey).toEqual(libsodium.crypto_sign_seed_keypair(seed).publicKey);
});

describe.each([
  ['CRLF and a mark', (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`)],
  ['CR', (text) => text.replaceAll('\n', '\r')],
  ['UTF-16LE', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['UTF-16BE with no mark', (text) => Buffer.from(text, 'utf16le').swap16()],
  ['no-break spaces in Latin-1', (text) => Buffer.from(text.replaceAll(' ', '\xa0'), 'latin1')],
  ['indented lines', (text) => text.replace(/^/gm, '\t ')],
])('a file saved with %s', (_, save) => {
  test('gives the same key', () => {
    for (const text of [`Zo\xeb's key\n${PEM}`, JSON.stringify(JWK, null, 1), JSON.stringify([...SEED], null, 1)]) {
      expect(hex(ed25519.importKeyPair(save(text)).publicKey)).toBe(hex(PUBLIC));
    }
    expect(hex(ed25519.importKeyPair(save(files.ssh)).publicKey)).toBe(hex(SSH_PUBLIC));
    const authorized = `# ${files['ssh-p256.pub']}\nno-pty,from="a b" ${files['ssh.pub']}`;
    expect(hex(ed25519.importPublicKey(save(authorized)))).toBe(hex(SSH_PUBLIC));
  });
});

test('saved text becomes ASCII with plain line ends', () => {
  const ascii = asciiOf(Buffer.from('\ufeffa\r\n\r\nb\r\u201c\u0141\u200b\u201d\x1a'));
  expect(Buffer.from(ascii).toString('latin1')).toBe('a\n\nb\v\x93?\x93');
});

const sshFileOf = (body) => files.ssh.replace(/(?<=-\n)[^-]+/, `${Buffer.from(body).toString('base64')}\n`);

test.each([
  [files['rsa.pem'], /RSA.*openssl genpkey/],
  [as('rsa.pem', { format: 'pem', type: 'pkcs1' }), /RSA/],
  [as('rsa.pem', { format: 'jwk' }), /RSA/],
  [files['p256.pem'], /P-256/],
  [as('p256.pem', { format: 'der', type: 'sec1' }), /P-256/],
  [as('p256.pem', { format: 'jwk' }), /P-256/],
  [files['ssh-p256'], /P-256/],
  [files['ssh-p256.pub'], /P-256/],
  [files['ed448.pub.pem'], /Ed448/],
  [files['x25519.pem'], /an X25519 private key.*keys\.x25519/],
  [files['ed25519.pub.pem'], /got a public key/],
  [files['ssh.pub'], /got a public key/],
  [files['certificate.pem'], /certificate.*openssl x509/],
  [new X509Certificate(files['certificate.pem']).raw, /certificate.*openssl x509/],
  [files['request.pem'], /openssl req/],
  [files['ssh-cert.pub'], /OpenSSH certificate/],
  [files['ssh2.pub'], /ssh-keygen -i/],
  [files['encrypted.pem'], /passphrase.*openssl pkey/],
  [as('p256.pem', { format: 'pem', type: 'sec1', cipher: 'aes-128-cbc', passphrase: 'brine' }), /passphrase/],
  [files['ssh-encrypted'], /passphrase.*ssh-keygen -p/],
  [PEM + PEM, /2 keys/],
  [files['ssh.pub'] + files['ssh.pub'], /2 keys/],
  [JSON.stringify({ keys: [JWK] }), /set of JWKs/],
  [[JWK], /a list of JWKs/],
  [`@revoked * ${files['ssh.pub']}`, /@revoked/],
  [`// ${files['ssh.pub']}`, /commented out/],
  [`${files['ssh.pub'].trim()},${files['ssh.pub']}`, /2 keys/],
  [{ kty: 'oct', k: JWK.d }, /shared key/],
  [{ ...JWK, x: SSH_PUBLIC.toString('base64url') }, /halves/],
  [withBitFlipped(VERSION_2, 8 * 60), /halves/],
  [withBitFlipped(PAIR, 0), /halves/],
  ...[70, 130, 170, 200].map((byte) => [sshFileOf(withBitFlipped(bodyOf(files.ssh), 8 * byte)), /halves/]),
  [[...SEED.subarray(1), 256], /0 to 255/],
  ['[1, 2]', /32 or 64 bytes long, got 2/],
  [createPrivateKey(PEM), /KeyObject.*export/],
  ['[REDACTED]', /expose/],
  [undefined, /undefined/],
])('names wrong key %# without quoting it', (input, message) => {
  expectCode(() => ed25519.importKeyPair(input), 'INVALID_ARGUMENT', message);
  expectCode(() => ed25519.importKeyPair(input), 'INVALID_ARGUMENT', /^(?!.*[\w+/]{20})/);
});

test.each([
  [PEM.split('\n')[0], /no END line/],
  [PEM.replace('MC4C', 'MC*C'), /base64/],
  [PEM.replaceAll('-----', '\u2014'), /plain dashes/],
  [Buffer.from(PEM).toString('base64'), /once more/],
  [bodyOf(PEM).subarray(0, 32), /cut short/],
  [Buffer.concat([bodyOf(PEM), Buffer.of(10)]), /stray bytes/],
  [JSON.stringify(JWK).replace('{', `{"d":"${JWK.x}",`), /repeated/],
  [{ ...JWK, d: JWK.d.slice(0, 40) }, /30 bytes/],
  [JSON.stringify(JWK).repeat(2), /one whole object/],
  ["{ kty: 'OKP' }", /double quotes/],
  [JSON.stringify(JWK).replace('{', '{"a":tru e,'), /JSON/],
  [JSON.stringify(JWK).replace('{', '{"a":01,'), /JSON/],
  [JSON.stringify(JWK).replace('{', `{"\\u0064":"${JWK.x}",`), /repeated/],
  ['['.repeat(100).replace('[', '{"a":'), /nested/],
  [JSON.stringify([JWK, JWK]), /a list of JWKs/],
  [`RWQ${'A'.repeat(53)}`, /minisign/],
  ['ssh-ed25519', /whole line/],
  ['', /empty text$/],
  ['signing.pem', /file's name.*contents/],
  ['keys/signing', /file's name.*contents/],
  [Buffer.from('signing.pem'), /index 7$/],
  [bodyOf(PEM).toString(), /DER that was read as text.*bytes/],
  [bodyOf(files['ed25519.pub.pem']).toString('latin1'), /DER that was read as text.*bytes/],
  [JSON.stringify(SEED), /Buffer.*"data"/],
])('refuses damaged key %#', (input, message) => {
  expectCode(() => ed25519.importKeyPair(input), 'INVALID_ENCODING', message);
});

test('a comment or an unknown member never chooses the key', () => {
  const other = files['ed25519.pub.pem'];
  const line = files['ssh.pub'].trim();
  const jwk = { kty: 'OKP', crv: 'Ed25519', x: SSH_PUBLIC.toString('base64url') };
  for (const text of [
    `${line} ${other.replaceAll('\n', ' ')}`,
    `command="${other.replaceAll('\n', ' ')}" ${line}`,
    `${line} ${JSON.stringify({ ...jwk, x: JWK.x })}`,
    Buffer.concat([Buffer.from(`${line} `), Buffer.from(other.replaceAll('\n', ' '), 'utf16le')]),
    JSON.stringify({ note: other, ...jwk }),
  ]) {
    expect(hex(ed25519.importPublicKey(text))).toBe(hex(SSH_PUBLIC));
  }
});

test.each([
  [hex(SEED), { format: 'bare', locked: false }],
  [PEM, { format: 'pem', algorithm: 'Ed25519', half: 'private', description: 'a PEM private key' }],
  [files['rsa.pem'], { algorithm: 'RSA', half: 'private', problem: { reason: 'other-algorithm' } }],
  [files['ssh-encrypted'], { format: 'openssh', half: 'private', locked: true, problem: { reason: 'locked-key' } }],
  [files['ssh2.pub'], { format: 'ssh2', half: 'public', problem: { reason: 'other-format' } }],
  [JSON.stringify(JWK), { format: 'json', algorithm: 'Ed25519', half: 'private' }],
  ['age-encryption.org/v1\n-> scrypt', { format: 'age-file', locked: true }],
  ['hello', { format: 'text', problem: { reason: 'other-text' } }],
])('says what input %# is', (input, info) => expect(inspectKey(input)).toMatchObject(info));

test('lists the entries of a file with their lines', () => {
  const list = listKeys(`# team\n${files['ssh-p256.pub']}\n${PEM}what\n${files['ssh.pub']}`);
  expect(list.map(({ line, algorithm }) => `${line} ${algorithm}`)).toEqual([
    '2 ECDSA P-256',
    '4 Ed25519',
    '7 undefined',
    '8 Ed25519',
  ]);
});

test.each(['\ufeffa', 'a', '\u201ca', ' a', '\ufeff\u4e00'])('tells the encoding of %j from its start', (text) => {
  expect(encodingOf(Buffer.from(`${text}bcd\0\0\0\0\0\0`))).toBe('utf-8');
  expect(encodingOf(Buffer.from(text, 'utf16le'))).toBe('utf-16le');
  expect(encodingOf(Buffer.from(text, 'utf16le').swap16())).toBe('utf-16be');
});

test('refuses a private key where a public one is wanted', () => {
  for (const input of [PEM, bodyOf(PEM), JWK, files.ssh, PAIR, files['ed25519.pub.pem'] + PEM]) {
    expectCode(() => ed25519.importPublicKey(input), 'INVALID_ARGUMENT', /got a private key.*-pubout/);
  }
  expectCode(() => x25519.importPublicKey(box.keyPair().secretKey), 'INVALID_ARGUMENT', /private key/);
  expectCode(() => x25519.exportPublicKey(box.keyPair().secretKey, 'pem'), 'INVALID_ARGUMENT', /Secret/);
});

test('refuses an Ed25519 key where an X25519 one is wanted', () => {
  for (const input of [PEM, JWK, files.ssh, PAIR]) {
    expectCode(() => x25519.importKeyPair(input), 'INVALID_ARGUMENT', /Ed25519.*toBoxSecretKey/);
  }
  expectCode(() => x25519.importPublicKey(files['ssh.pub']), 'INVALID_ARGUMENT', /Ed25519.*toBoxPublicKey/);
});

test('reads 65,536 bytes and no more', () => {
  expect(hex(ed25519.importKeyPair(PEM.padEnd(65536)).publicKey)).toBe(hex(PUBLIC));
  for (const input of [PEM.padEnd(65537), new Uint8Array(65537), Array(65537)]) {
    expectCode(() => ed25519.importKeyPair(input), 'LIMIT_EXCEEDED', /65536/);
  }
});

test('writes version 2 when asked', () => {
  expect(hex(ed25519.exportSecretKey(PAIR, 'der', { version: 2 }))).toBe(hex(VERSION_2));
});

test.each([
  [() => ed25519.exportSecretKey(SEED, 'pem'), /keyPairFromSeed/],
  [() => ed25519.exportSecretKey(withBitFlipped(PAIR, 0), 'pem'), /halves/],
  [() => ed25519.exportSecretKey(PAIR), /format must be one of/],
  [() => ed25519.exportSecretKey(PAIR, 'pem', { passphrase: 'brine' }), /passphrase/],
  [() => ed25519.exportSecretKey(PAIR, 'jwk', { version: 2 }), /version/],
  [() => ed25519.exportPublicKey(PUBLIC, 'pem', { comment: 'me' }), /comment/],
  [() => ed25519.exportPublicKey(PUBLIC, 'openssh', { comment: `me\n${files['ssh.pub']}` }), /one line/],
  [() => x25519.exportPublicKey(PUBLIC, 'openssh'), /no X25519/],
])('refuses export %#', (action, message) => expectCode(action, 'INVALID_ARGUMENT', message));

describe('a key inside other text', () => {
  const ESCAPED = PEM.replaceAll('\n', '\\n');

  test.each([
    `{ key: \`${PEM}\` }`,
    `module.exports = {\n  "a": { "key": "${ESCAPED}" },\n};`,
    `{'key': '${ESCAPED}'}`,
    `{\n  // key: '${files['x25519.pem'].replaceAll('\n', '\\n')}',\n  key: '${ESCAPED}',\n}`,
    PEM.replace('-----END', '---\n--E\nND'),
    PEM.replace(/--\n$/, '\n--'),
    JSON.stringify([JWK]),
  ])('is read from text %#', (text) => {
    expect(hex(ed25519.importKeyPair(text).publicKey)).toBe(hex(PUBLIC));
  });

  test.each([
    [`{ kty: 'OKP', x: '${JWK.x}', note: \`${files['ed25519.pub.pem']}\` }`, 'INVALID_ENCODING'],
    [JSON.stringify({ revoked: [files['ssh.pub']] }), 'INVALID_ENCODING'],
    ['-----BEGIN AGE ENCRYPTED FILE-----\nYWdl', 'INVALID_ENCODING'],
    ['key_[REDACTED]', 'INVALID_ARGUMENT'],
  ])('is not read from text %#', (text, code) => {
    expect(() => ed25519.importPublicKey(text)).toThrow(expect.objectContaining({ code }));
  });
});
