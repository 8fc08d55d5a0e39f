import { spawnSync } from 'node:child_process';
import { generateKeyPairSync } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { folderUntil, seededBytes } from '#testing';
import { ROOT } from '../../tools/workspace.ts';
import { AGE } from '../age/programs.ts';

const cwd = folderUntil(afterAll);
const line = (name) => readFileSync(join(cwd, name), 'utf8').trim();
const write = (name, content) => writeFileSync(join(cwd, name), content);
function spawn(program, args, input = '') {
  const { status, stdout, stderr } = spawnSync(program, args, { cwd, input });
  return { status, stdout, stderr: `${stderr}` };
}
const saltworks = (words, input) =>
  spawn(process.execPath, [join(ROOT, 'apps/cli/dist/main.js'), ...words.split(' ')], input);
/** Fills in $a with the content of a.pub, and so on. */
const filled = (text) =>
  text.replace(/\$(\w+)/g, (_, name) => (name === 'K' ? line('x').split('\n').pop() : line(`${name}.pub`)));
const readersOf = (file) =>
  ['a', 'b', 'x'].filter((key) => `${spawn(AGE.age, ['-d', '-i', key], file).stdout}` === 'hello');

const base64 = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part))).toString('base64');
const field = (bytes) => Buffer.concat([Buffer.of(0, 0, 0, bytes.length), Buffer.from(bytes)]);
const SECURITY_TYPE = 'sk-ssh-ed25519@openssh.com';
const SECURITY_KEY = `${SECURITY_TYPE} ${base64(field(SECURITY_TYPE), field(seededBytes(32, 'token')), field('ssh:'))}`;
const MINISIGN = `untrusted comment: minisign public key 0102030405060708\n${base64('Ed', seededBytes(40, 'minisign'))}\n`;
const PEM = `${generateKeyPairSync('ed25519').publicKey.export({ format: 'pem', type: 'spki' })}`.replaceAll('\n', ' ');

describe.skipIf(AGE.isLeftOut)("with keys from ssh-keygen, and Go's age to decrypt", () => {
  beforeAll(() => {
    for (const [name, ...flags] of [
      ['a', '-t', 'ed25519', '-N', ''],
      ['b', '-t', 'ed25519', '-N', ''],
      ['locked', '-t', 'ed25519', '-N', 'passphrase', '-a', '1'],
      ['rsa', '-t', 'rsa', '-b', '1024', '-N', ''],
      ['ecdsa', '-t', 'ecdsa', '-N', ''],
    ]) {
      expect(spawn('ssh-keygen', ['-q', '-C', '', '-f', name, ...flags]).status).toBe(0);
    }
    write('x', spawn(AGE.keygen, []).stdout);
    write('x.pub', spawn(AGE.keygen, ['-y', 'x']).stdout);
    write('hello.age', spawn(AGE.age, ['-R', 'a.pub'], 'hello').stdout);
    write('minisign', MINISIGN);
    write('version1', saltworks('keygen').stdout);
    write('version1.enc', saltworks('encrypt -k version1', 'hello').stdout);
  });

  test.each([
    ['a key in a comment', `$a ${PEM}`, ['a']],
    ['options and tabs', 'no-pty\t$b\n$x', ['b', 'x']],
    ['a key that is commented out', '# $a\n$b', ['b']],
  ])('a list with %s is for those whom it names', (_, text, readers) => {
    write('list', text.includes('\t') ? filled(text).replaceAll(' ', '\t') : filled(text));
    for (const flag of ['-R', '--to']) {
      const { stdout, stderr } = saltworks(`encrypt ${flag} list`, 'hello');
      expect([stderr, readersOf(stdout)]).toEqual(['', readers]);
    }
  });

  test("GitHub's list is for its usable keys, with a warning of each other one", () => {
    write('user.keys', filled(`$rsa\n$a\n$ecdsa\n${SECURITY_KEY}\n`));
    const { status, stdout, stderr } = saltworks('encrypt -R user.keys', 'hello');
    expect([status, readersOf(stdout)]).toEqual([0, ['a']]);
    expect(stderr.trim().split('\n')).toEqual([
      expect.stringMatching(/^warning: line 1 of user.keys.*rsa/i),
      expect.stringMatching(/^warning: line 3 of user.keys.*ECDSA/),
      expect.stringMatching(/^warning: line 4 of user.keys.*security key/),
    ]);
  });

  test.each([
    ['a revoked key', '$b\n@revoked * $a', /line 2 of list/],
    ['a key after //', '$b\n// $a', /line 2 of list/],
    ['two keys and a comma', '$a,$b', /second key/],
    ['two kinds of key on a line', '$a, $x', /second key/],
    ['a damaged key', '$a\nssh-ed25519 AAAA', /line 2 of list/],
    ['no usable key', '$rsa\n$ecdsa', /error: .*list/],
    ['only a security key', SECURITY_KEY, /security key/],
    ['a secret key', '$a\n$K', /secret key/],
    ['4 MB of junk', 'junk '.repeat(800_000), /list/],
  ])('a list with %s is refused, even beside a good one', (_, text, message) => {
    write('list', filled(text));
    const { status, stdout, stderr } = saltworks('encrypt -R b.pub -R list', 'hello');
    expect([status > 0, stdout.length, stderr]).toEqual([true, 0, expect.stringMatching(message)]);
  });

  test.each(['locked', 'rsa', 'ecdsa', 'minisign'])(
    '-i %s does not stop a usable identity, and fails alone',
    (name) => {
      const { status, stdout, stderr } = saltworks(`decrypt -i ${name} -i a hello.age`);
      expect([status, `${stdout}`, stderr]).toEqual([0, 'hello', expect.stringMatching(`^warning: line 1 of ${name}`)]);
      expect(`${saltworks(`decrypt -k ${name} -k version1 version1.enc`).stdout}`).toBe('hello');
      expect(saltworks(`decrypt -i ${name} hello.age`)).toMatchObject({
        status: 1,
        stderr: expect.stringMatching(`^error: line 1 of ${name}`),
      });
    },
  );

  test('identities whose line ends were lost are told so', () => {
    for (const text of [filled('$K $K'), line('x').replaceAll('\n', ' ')]) {
      expect(saltworks('decrypt -i - hello.age', text).stderr).toMatch(/^error: standard input.*line ends/);
    }
  });

  test.each([
    'encrypt --to -',
    'encrypt -R -',
    'encrypt -k -',
    'decrypt -i -',
    'seal -k -',
    'unseal -k -',
    'public-key',
  ])('%s names a minisign key', (words) => {
    const { status, stderr } = saltworks(words === 'public-key' ? words : `${words} hello.age`, MINISIGN);
    expect([status > 0, stderr]).toEqual([true, expect.stringContaining('minisign')]);
  });
});

test("a work factor that is too high gets the command's advice, not the library's", () => {
  const digits = (length) => base64(seededBytes(length, 'header')).replaceAll('=', '');
  write('password', 'password');
  const file = `age-encryption.org/v1\n-> scrypt ${digits(16)} 22\n${digits(32)}\n--- ${digits(32)}\n${'x'.repeat(32)}`;
  expect(saltworks('decrypt --password-file password', file).stderr).toMatch(/got 22: more would take too much memory/);
});
