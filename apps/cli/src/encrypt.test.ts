import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout } from 'node:timers/promises';
import { describe, expect, onTestFinished, test } from 'vitest';
import { folderUntil, libsodium, seededBytes, withBitFlipped } from '#testing';

const MAIN = join(import.meta.dirname, '../dist/main.js');
const KEY = Buffer.from(seededBytes(32, 'shared key'));
const PUBLIC_KEY = libsodium.crypto_scalarmult_base(KEY);
const PUBLIC_KEYS = [0, 1, 2, 3].map((seed) => [...libsodium.crypto_scalarmult_base(seededBytes(32, seed))]);
const CHUNK = 65536;
/** More than two of the blocks in which a file is read. */
const PLAIN = Buffer.alloc(40 * CHUNK + 5, Buffer.from(seededBytes(1021, 'plain')));

/** A fresh folder with the files `key` and `plain`, and ways to run the command in it. */
function workspace() {
  const cwd = folderUntil(onTestFinished);
  const options = { cwd, maxBuffer: 1 << 24, env: { ...process.env, TERM: 'xterm', PASSWORD: 'pässword' } };
  const write = (name = '', content: string | Uint8Array = '') => writeFileSync(join(cwd, name), content);
  const read = (name = '') => readFileSync(join(cwd, name));
  const list = () => readdirSync(cwd).sort();
  const result = ({ status, stdout, stderr }: ReturnType<typeof spawnSync>) => ({
    status,
    stdout: stdout as Buffer,
    stderr: `${stderr}`,
  });
  const run = (line = '', input: string | Uint8Array = '') =>
    result(spawnSync(process.execPath, [MAIN, ...line.split(' ')], { ...options, input }));
  const inShell = (line = '') => line.replaceAll('saltworks', `'${process.execPath}' '${MAIN}'`);
  const shell = (line = '') => result(spawnSync('bash', ['-c', inShell(line)], options));

  /** Leaves standard input open, and returns once the temporary file is there. */
  async function startWriting(line = '') {
    const child = spawn(process.execPath, [MAIN, ...line.split(' ')], options);
    onTestFinished(() => void child.kill());
    while (child.exitCode === null && !list().some((name) => name.endsWith('.tmp'))) await setTimeout(10);
    return child;
  }

  /** Types one of `answers` at each prompt. */
  async function onTerminal(line = '', answers: (string | Uint8Array)[] = []) {
    const child = spawn('script', ['-qec', inShell(line), '/dev/null'], options);
    let screen = '';
    child.stdout.on('data', (text) => {
      screen += text;
      if (/Password( again)?: $/.test(screen)) child.stdin.write(answers.shift());
    });
    const [status] = await once(child, 'close');
    return { status, screen };
  }

  write('key', `${KEY.toString('hex')}\n`);
  write('plain', PLAIN);
  return { cwd, write, read, list, run, shell, startWriting, onTerminal };
}

test.each(['--help', 'keygen --help', 'encrypt --help', 'decrypt --help'])('%s has an example', (line) => {
  expect(`${workspace().run(line).stdout}`).toMatch(/Examples?:\n {2}saltworks /);
});

test("--version is the package's", () => {
  const { version } = JSON.parse(readFileSync(join(import.meta.dirname, '../package.json'), 'utf8'));
  expect(`${workspace().run('--version').stdout}`).toBe(`${version}\n`);
});

test('keygen writes a private secret key and its public key, and never overwrites', () => {
  const { cwd, run, read, write, list } = workspace();
  expect(run('keygen me').stdout).toEqual(read('me.pub'));
  const publicKey = libsodium.crypto_scalarmult_base(Buffer.from(`${read('me')}`, 'base64'));
  expect(`${read('me.pub')}`).toBe(`${Buffer.from(publicKey).toString('base64')}\n`);
  expect(statSync(join(cwd, 'me')).mode & 0o777).toBe(0o600);

  write('you.pub', 'kept');
  expect(run('keygen you')).toMatchObject({ status: 1, stderr: expect.stringContaining('you.pub already exists') });
  expect(run('keygen --shared ours').status).toBe(0);
  expect(list()).toEqual(['key', 'me', 'me.pub', 'ours', 'plain', 'you.pub']);
  expect(`${read('you.pub')}`).toBe('kept');
});

test('libsodium opens a raw stream, and so does decrypt', () => {
  const { run } = workspace();
  const { stdout } = run('encrypt --raw --key key plain');
  const state = libsodium.crypto_secretstream_xchacha20poly1305_init_pull(stdout.subarray(0, 24), KEY);
  const frames = [];
  for (let at = 24; at < stdout.length; at += CHUNK + 17) {
    frames.push(
      libsodium.crypto_secretstream_xchacha20poly1305_pull(state, stdout.subarray(at, at + CHUNK + 17), null),
    );
  }
  expect(Buffer.concat(frames.map((frame) => (frame ? frame.message : Buffer.of()))).equals(PLAIN)).toBe(true);
  expect(run('decrypt --raw --key key', stdout).stdout.equals(PLAIN)).toBe(true);
  expect(run('decrypt --key key', stdout).stderr).toContain('needs --raw');
});

test('each recipient opens a file, and nobody else does', () => {
  const { run, read } = workspace();
  run('keygen alice');
  const bob = `${run('keygen bob').stdout}`.trim();
  expect(run(`encrypt --to alice.pub --to ${bob} plain -o sealed`)).toMatchObject({ status: 0, stderr: '' });
  expect(run('decrypt --secret-key alice sealed -o opened').status).toBe(0);
  expect(read('opened').equals(PLAIN)).toBe(true);
  expect(run('decrypt --key bob', read('sealed')).stdout.equals(PLAIN)).toBe(true);
  expect(run('decrypt --key key sealed').stderr).toContain('not encrypted to this key');
  expect(run('decrypt --password sealed')).toMatchObject({ status: 2, stderr: expect.stringMatching(/--secret-key/) });
  expect(run('encrypt --to alice plain').stderr).toBe('error: alice is a secret key: use --to alice.pub\n');
});

test('a secret key is known by a public key named without .key, and an unrelated file there is no obstacle', () => {
  const { run, write } = workspace();
  write('me.key', KEY);
  write('me.pub', libsodium.crypto_scalarmult_base(KEY));
  expect(run('encrypt --to me.key').stderr).toBe('error: me.key is a secret key: use --to me.pub\n');
  write('me.pub.pub', 'ssh-ed25519 AAAA');
  expect(run('encrypt --to me.pub').status).toBe(0);
});

test.each([
  ['UTF-32', Buffer.from('\ufeff\0p\0w\0', 'utf16le')],
  ['UTF-16 that nothing marks', Buffer.from('пароль\r\n', 'utf16le')],
])('a password file in %s is refused, not misread', (_, content) => {
  const { run, write } = workspace();
  write('password', content);
  expect(run('encrypt --password-file password')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/as UTF-8/),
  });
});

test('a password file from PowerShell holds the same password as a variable', () => {
  const { run, write } = workspace();
  write('password', Buffer.from('\ufeffpässword\r\n', 'utf16le'));
  const { stdout } = run('encrypt --password-file password', '');
  expect(run('decrypt --password-env PASSWORD', stdout)).toEqual({ status: 0, stdout: Buffer.of(), stderr: '' });
});

test.each([
  ['encrypt plain', 2, 'needs --key FILE, --to'],
  ['encrypt --key key --password', 2, 'cannot be used with'],
  ['encrypt --raw --password', 2, '--raw needs --key'],
  ['encrypt --key me.pub', 2, 'named as a public key'],
  ['encrypt --key plain', 1, 'larger than the limit'],
  ['encrypt --key key --chunk-size 4k', 2, 'number of bytes'],
  ['encrypt --key key --chunk-size 0', 2, 'number of bytes'],
  ['encrypt --password --chunk-size 8388609', 2, '8388608'],
  ['decrypt --key key --chunk-size 4096', 2, '--raw'],
  ['encrypt --key key .', 1, 'cannot read .'],
  ['encrypt --password=hunter2', 2, 'unknown option'],
  ['encrypt -pmyhunter2', 2, 'unknown option'],
  ['encrypt --password-env constructor', 2, 'not set'],
  ['keygen me.pub', 2, 'named as a public key'],
  ['unseal --key me.pub', 1, 'named as a public key'],
  ['encrypt --password hunter2', 1, 'takes no value'],
  ['encrypt --password-env hunter2', 2, 'not set'],
])('%s is refused', (line, code, message) => {
  const { status, stdout, stderr } = workspace().run(line);
  expect([status, stdout.length]).toEqual([code, 0]);
  expect(stderr).toMatch(/^error: .*\n(\(Did you mean --password\?\)\n)?$/);
  expect(stderr).toContain(message);
  expect(stderr).not.toContain('hunter2');
});

test('a wrong key, a cut file or a full disk harms nothing', () => {
  const { run, shell, write, read, list } = workspace();
  const { stdout: sealed } = run('encrypt --key key plain');
  const cut = sealed.subarray(0, -22);
  write('other', '01'.repeat(32));
  write('out', 'kept');
  expect(run('decrypt --key key -o out', sealed).stderr).toContain('--force');
  expect(run('decrypt --key other -fo out', sealed).stderr).toContain('wrong key');
  expect(run('decrypt --key key -fo out', cut).stderr).toBe('error: the file was cut short\n');
  expect(run('decrypt --key key', cut).status).toBe(1);
  expect(shell('ulimit -f 1500; saltworks encrypt --key key plain -fo out').stderr).toContain('cannot write out');
  expect([list(), `${read('out')}`]).toEqual([['key', 'other', 'out', 'plain'], 'kept']);
  expect(run('decrypt --key key -fo out', sealed).status).toBe(0);
  expect(read('out').equals(PLAIN)).toBe(true);
});

test('Ctrl-C while waiting for input leaves nothing', async () => {
  const { startWriting, list } = workspace();
  const child = await startWriting('encrypt --key key -o out');
  child.kill('SIGINT');
  expect(await once(child, 'exit')).toEqual([null, 'SIGINT']);
  expect(list()).toEqual(['key', 'plain']);
});

test('a file that appears during the work is not replaced', async () => {
  const { startWriting, write, read, list } = workspace();
  const child = await startWriting('encrypt --key key -o out');
  write('out', 'kept');
  child.stdin.end();
  expect(await once(child, 'exit')).toEqual([1, null]);
  expect([list(), `${read('out')}`]).toEqual([['key', 'out', 'plain'], 'kept']);
});

test('a closed pipe ends quietly, and a pipe can be named as the input', () => {
  const { stdout, stderr } = workspace().shell('saltworks encrypt --key key <(cat plain) | head -c 8');
  expect([`${stdout}`, stderr]).toEqual(['SALTWRKS', '']);
});

describe('a file that holds a credential is never the output', () => {
  test.each([
    'saltworks encrypt -k key plain -fo key',
    'saltworks encrypt -k key plain -o key',
    'saltworks encrypt --raw -k key plain -fo ./link',
    'saltworks encrypt -k link plain -fo hard',
    'saltworks encrypt -k /dev/stdin plain -fo key < key',
    'saltworks encrypt -k <(cat key) plain -fo key',
    'saltworks encrypt -k key plain >> key',
    'saltworks encrypt --password-file key plain -fo link',
    'P=$(cat key) saltworks encrypt --password-env P plain -fo key',
    'saltworks encrypt --to key.pub plain -fo key.pub',
    'saltworks encrypt --to "$(cat key.pub)" plain -fo key',
    'saltworks encrypt -k key plain | saltworks decrypt -k key -fo key',
    'saltworks encrypt --to key.pub plain | saltworks decrypt --secret-key key -fo hard',
    'saltworks seal -k "$(cat key.pub)" x | saltworks unseal -k key >> key',
  ])('%s', (line) => {
    const { shell, read, write } = workspace();
    write('key.pub', Buffer.from(PUBLIC_KEY).toString('hex'));
    const before = [read('key'), read('key.pub')];
    const { status, stderr } = shell(`ln -s key link; ln key hard; ${line}`);
    expect(stderr).toMatch(/^error: the output .*: choose another\n$/);
    expect(status).not.toBe(0);
    expect([read('key'), read('key.pub')]).toEqual(before);
  });

  test('but the input may be replaced, though not added to while it is read', () => {
    const { run, shell } = workspace();
    expect(shell('ulimit -f 9000; saltworks encrypt -k key plain >> plain').stderr).toContain('is also the input');
    expect(run('encrypt -k key plain -fo plain').status).toBe(0);
    expect(run('decrypt -k key plain').stdout.equals(PLAIN)).toBe(true);
  });
});

test.each([
  ['a shared key', KEY],
  ['a mistyped key', withBitFlipped(PUBLIC_KEY, 10)],
  ['a key with bit 255 set', PUBLIC_KEY.map((byte, index) => (index === 31 ? byte | 0x80 : byte))],
])('nothing is encrypted to %s', (_, bytes) => {
  const { run, shell, write } = workspace();
  const hex = Buffer.from(bytes).toString('hex');
  write('other', hex);
  const results = [
    run('encrypt --to other'),
    run(`encrypt --to ${hex}`),
    run(`seal --key ${hex} x`),
    shell(`echo x | '${process.execPath}' '${join(MAIN, '../crypto-box.main.js')}' other key`),
  ];
  expect(results.map(({ status }) => status)).toEqual([1, 1, 2, 111]);
  for (const { stdout, stderr } of results) {
    expect(stderr).toContain('cannot be a public key');
    expect([stdout.length, stderr.includes(hex)]).toEqual([0, false]);
  }
});

test.each(['encrypt', 'encrypt --raw'])('%s warns of a shared key that may be a public one', (command) => {
  const { run, write } = workspace();
  write('theirs', PUBLIC_KEY);
  expect(run(`${command} -k theirs`)).toMatchObject({ status: 0, stderr: expect.stringMatching(/^warning: .*--to/) });
  expect(run(`${command} -k key`).stderr).toBe('');
});

test.each(['keygen --shared made', 'keygen made'])('%s draws again if its secret may be a public key', (line) => {
  const { shell, write, read } = workspace();
  // The first draws of a key's length are a public key.
  write(
    'draws.cjs',
    `const crypto = require('node:crypto');
    let left = 4;
    for (const [owner, name] of [[Object.getPrototypeOf(globalThis.crypto), 'getRandomValues'], [crypto, 'randomFillSync']]) {
      const draw = owner[name];
      owner[name] = function (bytes, ...rest) {
        draw.call(this, bytes, ...rest);
        if (bytes.length === 32 && left > 0) bytes.set(${JSON.stringify(PUBLIC_KEYS)}[--left]);
        return bytes;
      };
    }
    require('node:module').syncBuiltinESMExports();`,
  );
  expect(shell(`NODE_OPTIONS='-r ./draws.cjs' saltworks ${line}`).status).toBe(0);
  expect(PUBLIC_KEYS).not.toContainEqual([...Buffer.from(`${read('made')}`, 'base64')]);
});

test.each([
  ['-k key', '-k other -k key -k other'],
  ['--raw -k key', '--raw -k key -k other'],
  ['--to key.pub', '--secret-key other --secret-key key --secret-key other'],
  ['--to key.pub', '-k key -k other'],
])('what encrypt %s wrote, decrypt %s opens', (lock, unlock) => {
  const { run, write } = workspace();
  write('key.pub', PUBLIC_KEY);
  write('other', '01'.repeat(32));
  for (const plain of [PLAIN, Buffer.of()]) {
    const { status, stdout } = run(`decrypt ${unlock}`, run(`encrypt ${lock}`, plain).stdout);
    expect([status, stdout.equals(plain)]).toEqual([0, true]);
  }
});

test('unseal tries every key, and encrypt and seal say that they use only the last', () => {
  const { run, write } = workspace();
  write('other', '01'.repeat(32));
  const hex = Buffer.from(PUBLIC_KEY).toString('hex');
  const [sealed, encrypted] = [run(`seal -k first -k ${hex} x`), run('encrypt -k other -k key', 'x')];
  for (const { stderr } of [sealed, encrypted]) expect(stderr).toMatch(/^warning: only the last --key/);
  expect(`${run('unseal -k key -k other', sealed.stdout).stdout}`).toBe('x');
  expect(`${run('decrypt -k key', encrypted.stdout).stdout}`).toBe('x');
  expect(run('decrypt -k other -k other', encrypted.stdout).stderr).toContain('wrong key');
});

test.each([
  ['NFC', 'NFD'],
  ['NFD', 'NFC'],
])('a password in %s opens when it is typed in %s, among others', (written, typed) => {
  const { run, write } = workspace();
  const salt = seededBytes(16, 'salt');
  const header = Buffer.concat([Buffer.from('SALTWRKS'), Buffer.from('0103000100000000000100000008', 'hex'), salt]);
  const key = libsodium.crypto_pwhash(32, 'sälz'.normalize(written), salt, 1, 8192, 2);
  const stream = libsodium.crypto_secretstream_xchacha20poly1305_init_push(key);
  const frame = libsodium.crypto_secretstream_xchacha20poly1305_push(stream.state, 'opened', header, 3);
  write('file', Buffer.concat([header, stream.header, frame]));
  write('typed', 'sälz'.normalize(typed));
  write('wrong', 'sölz');
  expect(`${run('decrypt --password-file typed file').stdout}`).toBe('opened');
  expect(`${run('decrypt --password-file typed --password-file wrong file').stdout}`).toBe('opened');
  expect(run('decrypt --password-file wrong file').stderr).toContain('wrong password');
});

test('seal and unseal say that they take values, when given the name of a file', () => {
  const { run, write } = workspace();
  write('key.pub', PUBLIC_KEY);
  const hex = Buffer.from(PUBLIC_KEY).toString('hex');
  const { status, stdout, stderr } = run(`seal -k ${hex} plain`);
  expect([status, stderr]).toEqual([0, expect.stringMatching(/^warning: .*< FILE\n$/)]);
  expect(`${run('unseal -k key', stdout).stdout}`).toBe('plain');
  for (const name of ['key.pub', 'missing.pub']) expect(run(`seal -k ${name} x`).stderr).toContain('"$(cat FILE)"');
  for (const name of ['sealed.json', 'sealedup']) {
    write(name, stdout);
    expect(run(`unseal -k key ${name}`)).toMatchObject({ status: 1, stderr: expect.stringContaining('< FILE') });
  }
});

test('a device or a pipe is written to, and a directory is refused without false advice', () => {
  const { run, shell } = workspace();
  run('encrypt -k key plain -o sealed');
  for (const flag of ['-o', '-fo']) expect(run(`decrypt -k key sealed ${flag} /dev/null`).status).toBe(0);
  for (const line of [
    'mkfifo fifo; timeout 20 cat fifo & saltworks decrypt -k key sealed -o fifo || : > fifo; wait',
    'saltworks decrypt -k key sealed -o >(cat)',
    'saltworks decrypt -k key sealed -o /dev/stdout',
    'saltworks decrypt -k key sealed -o /dev/stdout > out; cat out',
  ]) {
    expect(shell(line).stdout.equals(PLAIN), line).toBe(true);
  }
  expect(run('decrypt -k key sealed -o .').stderr).toBe('error: cannot write .: it is a directory\n');
});

test("--chunk-size reads libsodium's stream of 4,096-byte chunks, and writes one", () => {
  const { run } = workspace();
  const plain = PLAIN.subarray(0, 5000);
  const { state, header } = libsodium.crypto_secretstream_xchacha20poly1305_init_push(KEY);
  const push = (bytes, tag) => libsodium.crypto_secretstream_xchacha20poly1305_push(state, bytes, null, tag);
  const stream = Buffer.concat([header, push(plain.subarray(0, 4096), 0), push(plain.subarray(4096), 3)]);
  expect(run('decrypt --raw -k key', stream).stderr).toContain('--chunk-size');
  expect(run('decrypt --raw -k key --chunk-size 4096', stream).stdout).toEqual(plain);
  expect(run('encrypt --raw -k key --chunk-size 4096', plain).stdout.length).toBe(stream.length);
  const { stdout } = run('encrypt -k key --chunk-size 4096', plain);
  expect([stdout.readUInt32BE(10), run('decrypt -k key', stdout).stdout]).toEqual([4096, plain]);
});

test('the smallest chunks do not multiply memory', () => {
  const { shell, write } = workspace();
  write('plain', PLAIN.subarray(0, 1 << 20));
  write('peak.cjs', "process.on('exit', () => console.log(process.resourceUsage().maxRSS))");
  const peakOf = (flags = '') =>
    Number(`${shell(`NODE_OPTIONS='-r ./peak.cjs' saltworks encrypt -k key plain -fo out ${flags}`).stdout}`);
  expect(peakOf('--chunk-size 1')).toBeLessThan(3 * peakOf());
});

test.each(['decrypt -k key cut', 'encrypt -k key plain'])('%s does not exit with 0 if the pipe closes', (line) => {
  const { run, shell, write } = workspace();
  write('cut', run('encrypt -k key plain').stdout.subarray(0, -22));
  expect(shell(`set -o pipefail; saltworks ${line} | head -c 1`)).toMatchObject({ status: 141, stderr: '' });
});

// util-linux's `script` provides the terminal.
describe.runIf(process.platform === 'linux' && existsSync('/usr/bin/script'))('on a terminal', () => {
  test('text is shown, and binary is not', async () => {
    const { onTerminal, run } = workspace();
    const refused = { status: 2, screen: expect.stringMatching(/^error: binary output[^\n]*\n$/) };
    run('encrypt --key key -o text', 'héllo');
    run('encrypt --key key -o escape', '\x1b[2J');
    expect(await onTerminal('saltworks decrypt --key key text')).toEqual({ status: 0, screen: 'héllo' });
    expect(await onTerminal('saltworks decrypt --key key escape')).toEqual(refused);
    expect(await onTerminal('saltworks encrypt --key key plain')).toEqual(refused);
  });

  test('the password is hidden and confirmed, while the data comes from standard input', async () => {
    const { onTerminal, run, list } = workspace();
    const line = 'saltworks encrypt --password -o out < plain';
    expect((await onTerminal(line, ['one\r', 'two\r'])).screen).toContain('the passwords differ');
    expect((await onTerminal(line, [Buffer.from('päss\r', 'latin1'), '\r'])).screen).toContain('not UTF-8');
    expect((await onTerminal(line, ['\x03'])).status).toBe(130);
    expect(list()).toEqual(['key', 'plain']);
    const { screen } = await onTerminal(line, ['pässworx\x7fd\r', 'pässword\r']);
    expect(screen).not.toContain('päss');
    expect(run('decrypt --password-env PASSWORD out').stdout.equals(PLAIN)).toBe(true);
  });

  test('decrypt asks for the password that a file needs, but only on a terminal', async () => {
    const { onTerminal, run } = workspace();
    run('encrypt --password-env PASSWORD -o sealed', 'opened');
    const { status, screen } = await onTerminal('saltworks decrypt sealed', ['pässword\r']);
    expect([status, screen.endsWith('opened')]).toEqual([0, true]);
    expect(run('decrypt sealed')).toMatchObject({ status: 2, stderr: expect.stringContaining('--password-file') });
  });

  test.each(['', 'cat |'])('no progress is drawn over what is typed into %s saltworks', async (before) => {
    const { cwd } = workspace();
    const line = `${before} '${process.execPath}' '${MAIN}' encrypt -k key -o out`;
    const child = spawn('script', ['-qec', line, '/dev/null'], { cwd, env: { ...process.env, TERM: 'xterm' } });
    const screen = text(child.stdout);
    while (child.exitCode === null && !readdirSync(cwd).some((name) => name.endsWith('.tmp'))) await setTimeout(10);
    await setTimeout(300);
    child.stdin.write('typed\n\x04');
    expect(await screen).toBe('typed\r\n');
  });

  test('slow work shows its progress', async () => {
    const slowly = '(cat plain; sleep 0.3; cat plain)';
    const { screen } = await workspace().onTerminal(`${slowly} | saltworks encrypt --key key -o out`);
    expect(screen).toMatch(/encrypting: [\d.]+ MiB at [\d.]+ \w+\/s/);
  });
});
