import { expect, test, vi } from 'vitest';
import * as age from './index.ts';

const { identity: identities, recipient: recipients } = age.generateIdentity();
const armor = age.encrypt('hello', { recipients, armor: true });
const locked = age.encrypt('hello', { password: 'pw', workFactor: 3 });

function refusalOf(call) {
  try {
    call();
  } catch (error) {
    return error;
  }
}

test.each([
  ['empty-file', 'TRUNCATED', '', { identities }],
  ['not-age', 'INVALID_ENCODING', 'hello', { identities }],
  ['not-age', 'INVALID_ENCODING', '-----BEGIN PGP MESSAGE-----\n', { identities }],
  ['other-version', 'INVALID_ENCODING', 'age-encryption.org/v2\n', { identities }],
  ['saved-as-text', 'INVALID_ENCODING', 'age-encryption.org/v1\r\n', { identities }],
  ['damaged-header', 'INVALID_ENCODING', 'age-encryption.org/v1\nhello\n', { identities }],
  ['damaged-armor', 'INVALID_ENCODING', armor.replaceAll('\n', ' '), { identities }],
  ['damaged-armor', 'INVALID_ENCODING', `${armor}more`, { identities }],
  ['needs-identity', 'NO_MATCHING_IDENTITY', armor, { password: 'pw' }],
  ['other-recipients', 'NO_MATCHING_IDENTITY', armor, { identities: age.generateIdentity().identity }],
  ['needs-password', 'NO_MATCHING_IDENTITY', locked, { identities }],
  ['work-factor', 'LIMIT_EXCEEDED', locked, { password: 'pw', maxWorkFactor: 2 }],
])('gives the reason %s, whole and a byte at a time', (reason, code, content, options) => {
  const file = Buffer.from(content);
  expect(refusalOf(() => age.decrypt(file, options))).toMatchObject({ code, reason });
  const cipher = age.createChunkedDecryptor(options);
  const refusal = refusalOf(() => {
    for (const byte of file) cipher.update(Uint8Array.of(byte));
    cipher.finish();
  });
  expect(refusal).toMatchObject({ code, reason });
});

test('makes one string of a long header line that comes a byte at a time', () => {
  const cipher = age.createChunkedDecryptor({ identities });
  cipher.update(Buffer.from('age-encryption.org/v1\n'));
  const line = Buffer.from(`-> ${'a'.repeat(1000)}\n`);
  const strings = vi.spyOn(String, 'fromCharCode');
  for (const byte of line) cipher.update(Uint8Array.of(byte));
  const { length } = strings.mock.calls;
  strings.mockRestore();
  expect(length).toBe(1);
});
