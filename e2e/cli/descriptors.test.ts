import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { constants } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { expectSameBytes, folderUntil, seededBytes } from '#testing';
import { ROOT } from '../../tools/workspace.ts';
import { INTERPRETERS, isLanguageLeftOut } from '../engines/availability.ts';

const DIST = join(ROOT, 'apps/cli/dist');
const PROGRAMS = {
  saltworks: 'main.js',
  'crypto-box': 'crypto-box.main.js',
  'crypto-box-open': 'crypto-box-open.main.js',
};
/** More than a pipe or a socket holds, and a whole number of a disk's sectors. */
const PLAIN = Buffer.alloc(1 << 19, Buffer.from(seededBytes(1021, 'plain')));
const IS_LINUX = process.platform === 'linux';

const cwd = folderUntil(afterAll);
const read = (name) => readFileSync(join(cwd, name));
const write = (name, content) => writeFileSync(join(cwd, name), content);
function argumentsOf(line) {
  const [program, ...words] = line.split(' ');
  return [join(DIST, PROGRAMS[program]), ...words];
}
function launch(program, args, input) {
  const { status, stdout, stderr } = spawnSync(program, args, { cwd, input, maxBuffer: 1 << 24, timeout: 60_000 });
  return { status, stdout, stderr: `${stderr}` };
}
/** Node gives the command a socket for standard input. */
const run = (line, input) => launch(process.execPath, argumentsOf(line), input);
const FUNCTIONS = Object.entries(PROGRAMS).map(
  ([name, file]) => `${name}() { '${process.execPath}' '${join(DIST, file)}' "$@"; }`,
);
const shell = (line) => launch('bash', ['-c', [...FUNCTIONS, line].join('\n')]);
function output({ status, stdout, stderr }) {
  expect([status, stderr]).toEqual([0, '']);
  return stdout;
}
function expectRefusal({ status, stderr }, message) {
  expect(stderr).toMatch(/^error: .*\n$/);
  expect(stderr).toContain(message);
  expect(status).toBeGreaterThan(0);
}

beforeAll(() => {
  write('plain', PLAIN);
  write('note', 'hello');
  write('password', 'salt marsh 🧂\n');
  write('password.enc', readFileSync(join(ROOT, 'apps/cli/fixtures/v1/password.enc')));
  for (const line of ['--shared key', 'box', '--format age me']) output(run(`saltworks keygen ${line}`));
  output(run('saltworks encrypt -k key plain -o sealed'));
  output(run('saltworks encrypt -R me.pub note -o note.age'));
});

describe.skipIf(!IS_LINUX || (await isLanguageLeftOut('python')))('a non-blocking descriptor', () => {
  const through = (kind, side, line, input) =>
    launch(
      INTERPRETERS.python.command,
      [join(import.meta.dirname, 'descriptors.py'), kind, side, process.execPath, ...argumentsOf(line)],
      input,
    );

  test.each(['pipe', 'SOCK_STREAM'])('carries the data if it is a %s', (kind) => {
    const encrypted = output(through(kind, 'in', 'saltworks encrypt -k key', PLAIN));
    expectSameBytes(output(through(kind, 'out', 'saltworks decrypt -k key', encrypted)), PLAIN);
  });

  test.each([
    ['SOCK_SEQPACKET', 'in', 'saltworks encrypt -k key'],
    ['SOCK_SEQPACKET', 'in', 'saltworks encrypt -k key /dev/stdin'],
    ['SOCK_SEQPACKET', 'in', 'crypto-box-open box.pub box'],
    ['SOCK_DGRAM', 'in', 'crypto-box box.pub box'],
    ['SOCK_SEQPACKET', 'out', 'saltworks decrypt -k key sealed'],
    ['SOCK_SEQPACKET', 'out', 'crypto-box box.pub box'],
    ['SOCK_DGRAM', 'out', 'saltworks keygen'],
  ])('fails if it is a %s for std%s of %s', (kind, side, line) => {
    expectRefusal(through(kind, side, line, 'data'), 'socket for messages');
  });
});

test('a block device carries the data', ({ skip }) => {
  write('disk', PLAIN);
  const { status, stdout } = launch('losetup', ['--find', '--show', 'disk']);
  skip(status !== 0, 'this user cannot attach a loop device');
  const device = `${stdout}`.trim();
  onTestFinished(() => void launch('losetup', ['--detach', device]));
  expect(statSync(device).isBlockDevice()).toBe(true);
  expectSameBytes(output(shell(`saltworks encrypt -k key < ${device} | saltworks decrypt -k key`)), PLAIN);
  expectSameBytes(output(shell(`crypto-box box.pub box < ${device} | crypto-box-open box.pub box`)), PLAIN);
  expectRefusal(shell(`saltworks encrypt -k key < ${device} > ${device}`), 'is also the input');
  expect(`${output(shell(`saltworks decrypt -i me note.age > ${device}; head -c 5 ${device}`))}`).toBe('hello');
});

test.each([
  ['saltworks encrypt -k key < .', 'it is a directory'],
  ['crypto-box box.pub box < .', 'it is a directory'],
  ['saltworks encrypt -k key 0> write-only', 'cannot read standard input'],
  ['saltworks encrypt -k key 0> >(cat)', 'cannot read standard input'],
  ['saltworks encrypt -k key note 1< .', 'cannot write standard output'],
  ['saltworks encrypt -k key note 1< plain', 'cannot write standard output'],
  ['saltworks decrypt -k key < /dev/null', 'standard input is empty'],
  [': > none; saltworks decrypt -i me none', 'none is empty'],
  [': | saltworks decrypt --raw -k key', 'standard input is empty'],
])('%s fails', (line, message) => expectRefusal(shell(line), message));

test('a closed descriptor gives a warning, and a redirection to /dev/null gives none', () => {
  expect(shell('saltworks encrypt -k key <&-').stderr).toMatch(/^warning: standard input is closed/);
  expect(shell('saltworks encrypt -k key note >&-').stderr).toMatch(/^warning: standard output is closed/);
  output(shell('saltworks encrypt -k key < /dev/null > /dev/null'));
});

describe('standard input in place of a file', () => {
  test.each([
    ['decrypt -i - note.age', 'me'],
    ['decrypt -i /dev/stdin note.age', 'me'],
    ['decrypt -k /dev/fd/0 sealed', 'key'],
    ['decrypt -k - sealed', 'key'],
    ['decrypt --password-file - password.enc', 'password'],
    ['decrypt -i me /dev/stdin', 'note.age'],
    ['public-key /dev/stdin', 'me'],
  ])('%s', (line, file) => {
    const named = line.replace(/ (-|\/dev\/\S+)( |$)/, ` ${file} `).trim();
    expectSameBytes(output(run(`saltworks ${line}`, read(file))), output(run(`saltworks ${named}`)));
  });

  test.each(['-R -', '--to -', '--to /dev/stdin'])('encrypt %s', (flag) => {
    const encrypted = output(run(`saltworks encrypt ${flag} note`, read('me.pub')));
    expect(`${output(run('saltworks decrypt -i me', encrypted))}`).toBe('hello');
  });

  test('unseal --key -', () => {
    expect(`${output(shell('saltworks unseal -k - "$(saltworks seal -k - hello < box.pub)" < box'))}`).toBe('hello');
  });

  test('a file named - is still read, with a warning', () => {
    const { stdout, stderr } = shell('mkdir dash; cd dash; cp ../me ./-; saltworks decrypt -i - ../note.age');
    expect([`${stdout}`, stderr]).toEqual(['hello', expect.stringMatching(/^warning: the file named -/)]);
  });
});

describe('one input is never used for two things', () => {
  test.each([
    'echo data | saltworks encrypt --password-file /dev/stdin -o x',
    'echo data | saltworks encrypt --password-file - /dev/fd/0 -o x',
    'echo data | saltworks encrypt --password-file /dev/fd/3 -o x 3<&0',
    'ln -s /dev/stdin link; saltworks encrypt --password-file link -o x < note',
    'saltworks encrypt --password-file /dev/fd/3 /dev/fd/3 -o x 3< <(echo data)',
    'mkfifo fifo; saltworks encrypt --password-file fifo ./fifo -o x',
    'saltworks encrypt -R - --to - note -o x < me.pub',
    'saltworks decrypt -i - -o x < me',
    'saltworks unseal -k /dev/stdin < box',
    'cat box | crypto-box box.pub /dev/stdin',
    'cat box.pub | crypto-box-open - box',
  ])('%s', (line) => {
    expectRefusal(shell(line), 'but not both');
    expect(readdirSync(cwd)).not.toContain('x');
  });

  test('but a file under its own name is read afresh, and two pipes are two inputs', () => {
    expect(output(shell('saltworks encrypt -k key < key | saltworks decrypt -k <(cat key)'))).toEqual(read('key'));
  });
});

describe.runIf(IS_LINUX)('no plaintext stays after', () => {
  const NAMES = 'HUP INT QUIT ILL TRAP ABRT BUS FPE KILL USR1 SEGV USR2 ALRM TERM STKFLT XCPU VTALRM PROF IO PWR SYS';
  const signals = [...NAMES.split(' ').map((name) => [name, constants.signals[`SIG${name}`]]), ['RTMAX', 64]];

  test.for(signals)('SIG%s', async ([name, number]) => {
    const folder = join(cwd, name);
    mkdirSync(folder);
    const command = [process.execPath, ...argumentsOf(`saltworks decrypt -k key -o ${name}/out`)];
    const child = spawn('bash', ['-c', 'ulimit -c 0; exec "$@"', 'bash', ...command], { cwd });
    onTestFinished(() => void child.kill('SIGKILL'));
    child.stdin.on('error', () => {}).write(read('sealed').subarray(0, 100_000));
    const holdsPlaintext = () => readdirSync(folder).some((file) => statSync(join(folder, file)).size > 0);
    while (child.exitCode === null && !holdsPlaintext()) await setTimeout(10);
    process.kill(child.pid, number);
    const [, signal] = await once(child, 'close');
    // Node has no name for a real-time signal.
    if (name !== 'RTMAX') expect(constants.signals[signal]).toBe(number);
    expect(readdirSync(folder)).toEqual([]);
  });
});
