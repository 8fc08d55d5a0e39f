import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { expectSameBytes, seededBytes, withBitFlipped } from '#testing';
import { ROOT } from '../../tools/workspace.ts';
import { INTERPRETERS, isLanguageLeftOut } from '../engines/availability.ts';

const FIXTURES = join(ROOT, 'apps/cli/fixtures/v1');
const LINE = 'Version 1 must always open.\n';

const saltworks = (args, input) =>
  execFileSync(process.execPath, [join(ROOT, 'apps/cli/dist/main.js'), ...args], {
    cwd: FIXTURES,
    input,
    stdio: 'pipe',
  });
const fixture = (name) => readFileSync(join(FIXTURES, name));
const hexOf = (keyFile) => Buffer.from(fixture(keyFile).toString(), 'base64').toString('hex');

test.each([
  ['key.enc', ['--key', 'shared.key'], LINE.repeat(2400)],
  ['recipients.enc', ['--secret-key', 'first.key'], LINE],
  ['recipients.enc', ['--secret-key', 'second.key'], LINE],
  ['password.enc', ['--password-file', 'password.txt'], LINE],
  ['raw.enc', ['--raw', '--key', 'shared.key'], LINE],
])('opens the stored %s with %s', (file, args, plaintext) => {
  expect(saltworks(['decrypt', ...args, file]).toString()).toBe(plaintext);
});

test('notices a change to another recipient’s part of the header', () => {
  const changed = withBitFlipped(fixture('recipients.enc'), 8 * (18 + 80));
  expect(() => saltworks(['decrypt', '--secret-key', 'first.key'], changed)).toThrow(/error: /);
});

describe.skipIf(await isLanguageLeftOut('python'))('a PyNaCl program written from the specification', () => {
  test.each([
    [['--key', 'shared.key'], 2 * 65536, hexOf('shared.key')],
    [['--to', 'first.key.pub', '--to', 'second.key.pub'], 0, hexOf('second.key')],
    [['--password-file', 'password.txt'], 65537, 'salt marsh 🧂'],
  ])('decrypts %s', (args, length, secret) => {
    const plaintext = seededBytes(length, 'plaintext');
    const input = saltworks(['encrypt', ...args], plaintext);
    expectSameBytes(
      execFileSync(INTERPRETERS.python.command, [join(ROOT, 'e2e/cli/decrypt.py'), secret], { input }),
      plaintext,
    );
  });
});
