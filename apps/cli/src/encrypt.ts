// The `encrypt` and `decrypt` commands.
import {
  type Header,
  type Lock,
  lockFile,
  MAX_CHUNK_BYTES,
  readHeader,
  type Unlock,
  unlockFile,
  type WaitOptions,
} from '@saltworks/file-format';
import { type Command, Option } from 'commander';
import { wipe } from 'saltworks/core';
import { Secret } from 'saltworks/memory';
import {
  createChunkedDecryptor,
  createChunkedEncryptor,
  DEFAULT_CHUNK_BYTES,
  HEADER_BYTES,
  OVERHEAD_BYTES,
  type StreamOptions,
} from 'saltworks/secretstream';
import { decryptAge, encryptAge, recogniseAge } from './age-files.ts';
import { type Credentials, MAKE_AGE_KEY, readLock, readUnlocks, usesOf, type Wanted } from './credentials.ts';
import { codeOf, Failure, factsOf, USAGE, warn } from './failure.ts';
import { type Input, openInput } from './input.ts';
import { PUBLIC_SUFFIX } from './key-files.ts';
import { namesStandardOutput, prepareOutput, TERMINAL_ADVICE } from './output.ts';
import { refuseAsOutput, refuseSharedInput, STANDARD_INPUT, STANDARD_OUTPUT, statsOf } from './places.ts';
import { terminalRefusal } from './printable.ts';
import { describeFraction, startProgress } from './progress.ts';
import { collect, firstThatOpens } from './repeated.ts';
import { refuseReplacingSecret } from './replaced-secret.ts';
import { type Cipher, type Ends, transfer } from './transfer.ts';

interface Flags extends Credentials {
  output?: string;
  force?: boolean;
  raw?: boolean;
  chunkSize?: string;
  format?: 'age' | 'v1';
  armor?: boolean;
}

/** A bare stream has no header. */
interface Stream {
  key: Secret<32>;
  header?: Uint8Array;
  options: StreamOptions & { chunkSize: number };
}

/** secretstream's own limit. */
const MAX_RAW_CHUNK_BYTES = 0x40000000;

const ENCRYPT_EXAMPLES = `
The file is in the age format if a recipient is an age or SSH key, or with --format age or --armor.
Otherwise it is in version 1 of Saltworks' own format.

Examples:
  saltworks encrypt --to alice.key.pub --to ~/.ssh/id_ed25519.pub report.pdf -o report.age
  saltworks encrypt --recipients-file team.txt --armor notes.txt
  saltworks encrypt --format age --password notes.txt -o notes.age
  tar c photos | saltworks encrypt --key backup.key -o photos.enc`;

const DECRYPT_EXAMPLES = `
Examples:
  saltworks decrypt --secret-key alice.key report.age -o report.pdf
  saltworks decrypt --secret-key ~/.ssh/id_ed25519 report.age -o report.pdf
  saltworks decrypt notes.age  (asks for the password)
  saltworks decrypt --key backup.key photos.enc | tar x`;

const pathOf = (argument: string | undefined): string | undefined => (argument === '-' ? undefined : argument);

function openEnds(file: string | undefined, flags: Flags): Ends {
  const { output, force = false, password } = flags;
  if (output === '') throw new Failure('--output needs a file name', USAGE);
  if (flags.raw && !flags.key) throw new Failure('--raw needs --key FILE', USAGE);
  const outputPath = output && namesStandardOutput(output) ? undefined : pathOf(output);
  const [source, target] = [pathOf(file) ?? STANDARD_INPUT, outputPath ?? STANDARD_OUTPUT];
  const uses = usesOf(flags);
  refuseSharedInput([{ place: source, purpose: 'the data' }, ...uses]);
  refuseAsOutput(
    target,
    uses.map(({ place }) => place),
  );
  // The output may be the input only if it is a named file, which is replaced at the end. With any other output, the
  // command would read what it writes and never finish.
  if (outputPath === undefined || statsOf(outputPath)?.isFIFO()) refuseAsOutput(target, [source], 'the input');
  // In `--password hunter2`, the file's name is a secret.
  const name = password ? 'the input (--password takes no value: it asks)' : undefined;
  return { input: openInput(source, name), output: prepareOutput(outputPath, force), outputPath };
}

function chunkSizeOf({ chunkSize = `${DEFAULT_CHUNK_BYTES}`, raw }: Flags): number {
  const most = raw ? MAX_RAW_CHUNK_BYTES : MAX_CHUNK_BYTES;
  if (/^[1-9]\d*$/.test(chunkSize) && Number(chunkSize) <= most) return Number(chunkSize);
  throw new Failure(`--chunk-size takes a number of bytes from 1 to ${most}, such as 4096`, USAGE);
}

/** `--raw` comes only with `--key`. */
function bareStream(credential: Lock | Unlock, chunkSize: number): Stream {
  const { key } = credential as { key: Secret<32> };
  return { key: key.use(Secret.from) as Secret<32>, options: { chunkSize } };
}

/** Shows the progress of a derivation from a password, and then destroys the keys that `credentials` hold. */
async function findKey(
  credentials: (Lock | Unlock)[],
  { input, outputPath }: Ends,
  find: (wait: WaitOptions) => Stream | Promise<Stream>,
): Promise<Stream> {
  const progress = input.isTerminal ? undefined : startProgress('deriving the key', describeFraction);
  try {
    await refuseReplacingSecret(outputPath, credentials);
    return await find({ onProgress: progress?.update });
  } finally {
    progress?.end();
    for (const value of credentials.flatMap(Object.values)) if (value instanceof Secret) value.destroy();
  }
}

/** Destroys the stream's key, of which the cipher has a copy. */
function cipherOf(create: (key: Stream['key'], options?: StreamOptions) => Cipher, { key, options }: Stream): Cipher {
  const cipher = create(key, options);
  key.destroy();
  return cipher;
}

function wantedFormat({ format, armor, raw, chunkSize }: Flags): Wanted | undefined {
  const asked = [
    format && { isAge: format === 'age', flag: `--format ${format}` },
    armor && { isAge: true, flag: '--armor' },
    raw && { isAge: false, flag: '--raw' },
    chunkSize && { isAge: false, flag: '--chunk-size' },
  ].filter((wanted) => typeof wanted === 'object');
  const [forAge, other] = [true, false].map((isAge) => asked.find((wanted) => wanted.isAge === isAge));
  if (forAge && other) throw new Failure(`${forAge.flag} is for age, and ${other.flag} is not: drop one`, USAGE);
  return forAge ?? other;
}

async function encrypt(file: string | undefined, flags: Flags): Promise<void> {
  const { armor = false } = flags;
  const chunkSize = chunkSizeOf(flags);
  const wanted = wantedFormat(flags);
  const ends = openEnds(file, flags);
  if (ends.output.isTerminal && !armor) throw terminalRefusal(TERMINAL_ADVICE);
  const lock = await readLock(flags, wanted);
  // The shell expands `--to *.pub` to several paths, and the second one then becomes the file to encrypt.
  if ((flags.to || flags.recipientsFile) && file?.endsWith(PUBLIC_SUFFIX)) {
    warn(`${file} is the file being encrypted, not a recipient: give each recipient its own --to`);
  }
  if ('ageRecipients' in lock) return encryptAge(lock, armor, ends);
  if ('password' in lock && wanted?.isAge) return encryptAge({ password: lock.password as string }, armor, ends);
  if (flags.output?.endsWith('.age')) {
    const fix = 'password' in lock ? 'use --format age' : `use --to with a key from ${MAKE_AGE_KEY}`;
    warn(`${flags.output} will not be an age file, and age cannot open it: for that, ${fix}`);
  }
  const stream = await findKey([lock], ends, (wait) =>
    flags.raw ? bareStream(lock, chunkSize) : lockFile(lock, { ...wait, chunkSize }),
  );
  await transfer('encrypting', cipherOf(createChunkedEncryptor, stream), stream.header ? [stream.header] : [], ends);
}

async function refuseEmpty(input: Input): Promise<void> {
  const first = await input.read(1);
  if (first.length === 0)
    throw new Failure(`${input.name} is empty, and an encrypted file never is: check what wrote it`);
  input.unread(first);
}

function headerOf(input: Input): Promise<Header> {
  return readHeader(input.read).catch((error) => {
    if (factsOf(error).reason !== 'not-saltworks') throw error;
    throw new Failure(
      'this is not a Saltworks file or an age file (armor must have no text before it, and a bare libsodium stream needs --raw)',
    );
  });
}

/** Throws, and destroys the key, unless it opens the first frame. The input is left as it was. */
async function tryFirstFrame({ key, options }: Stream, input: Input): Promise<void> {
  const cipher = createChunkedDecryptor(key, options);
  try {
    const length = HEADER_BYTES + options.chunkSize + OVERHEAD_BYTES;
    const start = await input.read(length);
    input.unread(start);
    wipe(...cipher.update(start));
    if (start.length < length) wipe(...cipher.finish());
  } catch (error) {
    key.destroy();
    throw error;
  } finally {
    cipher.destroy();
  }
}

/** Says what a failure of the stream itself means to the user. */
function explained(error: unknown, { key, secretKey, raw }: Flags): unknown {
  if (codeOf(error) === 'TRUNCATED') return new Failure('the file was cut short');
  if (codeOf(error) !== 'AUTHENTICATION_FAILED') return error;
  const rawHint = raw ? ', or has another --chunk-size, or is not a bare stream and needs no --raw' : '';
  return new Failure(
    `wrong ${(key ?? secretKey) ? 'key' : 'password'}, or the file was changed or cut short${rawHint}`,
  );
}

async function decrypt(file: string | undefined, flags: Flags): Promise<void> {
  if (flags.chunkSize !== undefined && !flags.raw) {
    throw new Failure('decrypt takes --chunk-size only with --raw: any other file states its own', USAGE);
  }
  const chunkSize = chunkSizeOf(flags);
  const ends = openEnds(file, flags);
  await refuseEmpty(ends.input);
  const decode = flags.raw ? undefined : await recogniseAge(ends.input);
  if (decode) return decryptAge(decode, flags, ends);
  const header = flags.raw ? undefined : await headerOf(ends.input);
  const unlocks = await readUnlocks(header?.mode ?? 'key', flags);
  const stream = await findKey(unlocks, ends, (wait) =>
    firstThatOpens(unlocks, async (unlock, isLast) => {
      const candidate: Stream = header ? await unlockFile(header, unlock, wait) : bareStream(unlock, chunkSize);
      // Two cases need no trial of the first frame. A recipient's key has already opened its sealed box, and the
      // transfer itself will test the last key.
      if (isLast || header?.mode === 'recipients') return candidate;
      await tryFirstFrame(candidate, ends.input).catch((error) => {
        throw codeOf(error) === 'TRUNCATED' ? explained(error, flags) : error;
      });
      return candidate;
    }),
  );
  await transfer('decrypting', cipherOf(createChunkedDecryptor, stream), [], ends).catch((error) => {
    throw explained(error, flags);
  });
}

const namesRecipients = (option: Option): boolean => ['to', 'recipientsFile'].includes(option.attributeName());

/** Adds what both commands take. Of `keyOptions` and the password options, only one kind may be given. */
function withOptions(command: Command, keyOptions: Option[]): Command {
  const choices = [
    ...keyOptions,
    new Option('-p, --password', 'ask for a password on the terminal'),
    new Option('--password-file <FILE>', 'read the password from a file, less its final line ending'),
    new Option('--password-env <NAME>', 'read the password from an environment variable'),
  ];
  for (const choice of choices) {
    const others = choices.filter((other) => other !== choice && ![other, choice].every(namesRecipients));
    if (choice.required) choice.argParser(collect);
    command.addOption(choice.conflicts(others.map((other) => other.attributeName())));
  }
  return command
    .argument('[FILE]', 'the input (default: standard input)')
    .option('-o, --output <FILE>', 'a file that appears whole or not at all (default: standard output)')
    .option('-f, --force', 'replace the output file if it exists')
    .option('--raw', 'with --key: a bare libsodium secretstream, without our header')
    .option(
      '--chunk-size <BYTES>',
      'plaintext in each chunk, but not for age; decrypt takes it only with --raw (default: 65536)',
    );
}

export function addEncryptCommands(program: Command): void {
  withOptions(program.command('encrypt').description('encrypt a file of any size'), [
    new Option('-t, --to <PUBLIC_KEY>', "a recipient's age, SSH or version 1 public key, or its file; repeatable"),
    new Option('-R, --recipients-file <FILE>', 'age or SSH public keys, one to a line, with # comments; repeatable'),
    new Option('-k, --key <FILE>', 'a shared secret key, from keygen --shared'),
  ])
    .option('-a, --armor', 'write the age format as text')
    .addOption(new Option('--format <FORMAT>', 'the format to write (default: by the keys)').choices(['age', 'v1']))
    .addHelpText('after', ENCRYPT_EXAMPLES)
    .action(encrypt);

  withOptions(program.command('decrypt').description('decrypt an age or version 1 file'), [
    new Option('-k, --key <FILE>', "the shared secret key, or a recipient's secret key; repeatable"),
    new Option('-i, --secret-key <FILE>', 'an age identity file, SSH private key or version 1 secret key; repeatable'),
  ])
    .addHelpText('after', DECRYPT_EXAMPLES)
    .action(decrypt);
}
