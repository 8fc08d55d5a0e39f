import { createPrivateKey } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import * as age from './index.ts';

const RECORDING = new URL('../../../../vectors/generator/recordings/keys.json', import.meta.url);
const { files } = JSON.parse(readFileSync(RECORDING, 'utf8'));
const A = files['ssh.pub'].split(/\s/, 2).join(' ');
const B = age.recipientOf(files['ed25519.pem']);
const K = 'AGE-SECRET-KEY-1GFPYYSJZGFPYYSJZGFPYYSJZGFPYYSJZGFPYYSJZGFPYYSJZGFPQ4EGAEX';
const X = 'age1zvkyg2lqzraa2lnjvqej32nkuu0ues2s82hzrye869xeexvn73equnujwj';
const RSA = 'ssh-rsa AAAAB3NzaC1yc2E';
const SECURITY_KEY = 'sk-ssh-ed25519@openssh.com AAAAGnNrLXNzaC1lZDI1NTE5QG9wZW5zc2guY29t';

const opens = (file, identities) => Buffer.from(age.decrypt(file, { identities })).toString() === 'hi';
function errorOf(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('nothing was thrown');
}

describe('a list of recipients', () => {
  test.each([
    `${A} ${files['ed25519.pub.pem'].replaceAll('\n', ' ')}`,
    `no-pty\t${A.replace(' ', '\t')}`,
    `restrict,command="echo \\"${B}\\" # @revoked",from="10.0.0.*" ${A} me`,
    `example.org,192.0.2.1 ${A}`,
    `[192.0.2.1]:2222 ${A}`,
    `|1|c2FsdA==|aGFzaA== ${A}`,
    `"${A}"`,
    `localhost ${A}`,
    `# build:22 SSH-2.0-OpenSSH_9.9\nbuild ${A}\n`,
    `# the server\nexport KEY="${A}"\n`,
    `[{"id":1,"key":"${A}","created_at":"2025-01-01T00:00:00Z"}]`,
    `["${A}"]`,
    Buffer.from(`# \u{1f605} mine\n${A}\n`),
    Buffer.from(`# well\x85 mine\n${A}\n`, 'latin1'),
    Buffer.from(`\ufeff# \u4e0a\u6d77\r\n${A}`, 'utf16le'),
    `# ${B}\r${A}\r`,
  ])('has one reader in line %#', (recipients) => {
    const file = age.encrypt('hi', { recipients });
    expect(age.inspect(file).recipientTypes).toHaveLength(1);
    expect(opens(file, files.ssh)).toBe(true);
  });

  const before = (reason, leads) => leads.map((lead) => [lead + A, reason]);
  test.each([
    ...before('struck-out', ['@revoked * ', '@cert-authority *.example.org ', 'no-pty,cert-authority ']),
    ...before('struck-out', ['// ', '; ', '-- ', '/* ', '<!-- ', 'REM ', '% ', '!example.org ', '~~ ']),
    ...before('other-text', ['revoked ', 'old: ', '- ', '* ', 'OLD=', '\uff03 ', '# note\r', '# note\u2028']),
    [`// ${X}`, 'other-text'],
    ...[`${A},${B}`, `${A}, ${X}`, `${A} me@host${B}`, `${X} ${X}`, `${X},${A}`, `${RSA} ${A}`, `${A}\r${B}`].map(
      (line) => [line, 'several-keys'],
    ),
    [`${A} ${K}`, 'several-keys'],
    [`${A} ${B.replace(' ', '\u2003')}`, 'several-keys'],
    [`${A},${B.split(' ')[1]}`, 'several-keys'],
    [`\uff03,example.org ${A}`, 'other-text'],
    [`ssh-ed25519 ${RSA.slice(8)}`, 'damaged-key'],
    [`untrusted comment: a key\nRWQ${'A'.repeat(53)}`, 'other-format'],
    [K, 'private-for-public'],
  ])('refuses line %#, even when asked to skip', (line, reason) => {
    for (const onSkippedRecipient of [undefined, () => {}]) {
      const error = errorOf(() => age.encrypt('', { recipients: `${A}\n${line}\n`, onSkippedRecipient }));
      expect(error).toMatchObject({ argument: 'recipients', line: 2, reason });
      expect(error.message).not.toMatch(/[\w+/]{20}/);
    }
  });

  test.each([
    [`# build:22 SSH-2.0-OpenSSH_9.9\nold ${A}`, 'INVALID_ARGUMENT'],
    [`OLD=${A}\nNEW=${B}`, 'INVALID_ARGUMENT'],
    [`[{"id":1,"key":"${A}","revoked":true}]`, 'INVALID_ARGUMENT'],
    [`[{"id":1,"key":"${A}","key":"${B}"}]`, 'INVALID_ARGUMENT'],
    [Buffer.concat([Buffer.from(`\ufeff${A} me`, 'utf16le'), Buffer.from(`\n${X}\n`)]), 'INVALID_ARGUMENT'],
    [`{"key":"${A}"}`, 'INVALID_ENCODING'],
    ['my ssh-ed25519 key', 'INVALID_ENCODING'],
  ])('refuses text %#', (recipients, code) => {
    expect(errorOf(() => age.encrypt('', { recipients })).code).toBe(code);
  });

  test('with other types of key is refused, or else the caller is told of each', () => {
    const recipients = [RSA, A, files['ssh-p256.pub'].trim(), SECURITY_KEY].join('\n');
    expect(errorOf(() => age.encrypt('', { recipients }))).toMatchObject({ line: 1, reason: 'other-algorithm' });
    const told = [];
    const onSkippedRecipient = ({ line, given }) => told.push(`${line}: ${given}`);
    expect(opens(age.encrypt('hi', { recipients, onSkippedRecipient }), files.ssh)).toBe(true);
    expect(told).toEqual([/^1.*ssh-rsa/, /^3.*ECDSA/, /^4.*security key/].map((words) => expect.stringMatching(words)));
    expect(() => age.encrypt('', { recipients: RSA, onSkippedRecipient })).toThrow('ssh-rsa');
    expect(() => age.encrypt('', { recipients, onSkippedRecipient: true })).toThrow('a function');
  });

  test.each(['x', 'junk\n', '"', 'ssh-', '-----BEGIN A----------END A-----'])('of 4 MB of %j is refused', (piece) => {
    const junk = piece.repeat(4e6 / piece.length);
    expect(errorOf(() => age.encrypt('', { recipients: junk })).code).toBe('INVALID_ARGUMENT');
  });
});

describe('a list of identities', () => {
  const file = age.encrypt('hi', { recipients: X });
  const UNUSABLE = [files['ssh-encrypted'], files['rsa.pem'], 'AGE-PLUGIN-YUBIKEY-1QQQQQQ', K.slice(0, -1), X, ''];

  test.each(UNUSABLE.map((identity) => [identity]))('opens a file beside unusable identity %#', (unusable) => {
    expect(opens(file, [unusable, K])).toBe(true);
    expect(opens(file, `${unusable}\n${K}`)).toBe(true);
    expect(() => age.recipientsOf([unusable, K])).toThrow('identities[0]');
  });

  test('that does not open a file says which were not tried', () => {
    const error = errorOf(() => opens(file, [files.ssh, ...UNUSABLE.slice(0, 2)]));
    expect(error.code).toBe('NO_MATCHING_IDENTITY');
    expect(error.reason).toBe('unusable-identities');
    expect(error.message).toMatch(/identities\[1\].*passphrase.*identities\[2\].*RSA/);
    expect(error.cause.map(({ reason }) => reason)).toEqual(['locked-key', 'other-algorithm']);
    expect(errorOf(() => opens(file, UNUSABLE)).reason).toBe('locked-key');
  });

  test('may hold SSH and age keys in one file, or an SSH key in JSON', () => {
    expect(age.recipientsOf(`${K}\n${files.ssh}${files['ssh.pub']}`)).toEqual([X, A]);
    expect(age.recipientOf(JSON.stringify({ key: files.ssh }))).toBe(A);
    expect(age.recipientOf(`{ key: \`${files.ssh}\` }`)).toBe(A);
  });

  test('holds no JWK and no placeholder', () => {
    const jwk = JSON.stringify(createPrivateKey(files['ed25519.pem']).export({ format: 'jwk' }));
    for (const text of [jwk, 'AGE-SECRET-KEY-XXXX'])
      expect(errorOf(() => age.recipientOf(text)).code).toBe('INVALID_ARGUMENT');
  });

  test.each([`${K} ${K}`, `# created: today # public key: ${X} ${K}`])('names lost line ends %#', (identities) => {
    expect(() => opens(file, identities)).toThrow(/line ends.*lost/);
  });
});
