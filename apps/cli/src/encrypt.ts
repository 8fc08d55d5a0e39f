// The `encrypt` and `decrypt` commands.
import { lockFile, readHeader, unlockFile, type WaitOptions } from '@saltworks/file-format';
import { type Command, Option } from 'commander';
import { wipe } from 'saltworks/core';
import { Secret } from 'saltworks/memory';
import type { StreamOptions } from 'saltworks/secretstream';
import { type ChunkedCipher, createChunkedDecryptor, createChunkedEncryptor } from 'saltworks/secretstream';
import { type Credentials, readLock, readUnlock } from './credentials.ts';
import { codeOf, Failure, reasonOf, USAGE } from './failure.ts';
import { type Input, openInput } from './input.ts';
import { readSecretKey } from './key-files.ts';
import { type Output, prepareOutput, TERMINAL_ADVICE } from './output.ts';
import { describeBytes, describeFraction, startProgress } from './progress.ts';
import { refuseTerminal } from './standard-streams.ts';

interface Flags extends Credentials {
  output?: string;
  force?: boolean;
  raw?: boolean;
}

interface Ends {
  input: Input;
  output: Output;
}

/** A bare stream has no header, and the default options. */
interface Stream {
  key: Secret<32>;
  header?: Uint8Array;
  options?: StreamOptions;
}

const ENCRYPT_EXAMPLES = `
Examples:
  saltworks encrypt --to alice.key.pub --to bob.key.pub report.pdf -o report.enc
  saltworks encrypt --password notes.txt -o notes.enc
  tar c photos | saltworks encrypt --key backup.key -o photos.enc`;

const DECRYPT_EXAMPLES = `
Examples:
  saltworks decrypt --secret-key alice.key report.enc -o report.pdf
  saltworks decrypt --password notes.enc
  saltworks decrypt --key backup.key photos.enc | tar x`;

const pathOf = (argument: string | undefined): string | undefined => (argument === '-' ? undefined : argument);

function openEnds(file: string | undefined, { output, force = false, password }: Flags): Ends {
  if (output === '') throw new Failure('--output needs a file name', USAGE);
  // In `--password hunter2`, the file's name is a secret.
  const name = password ? 'the input (--password takes no value: it asks)' : undefined;
  return { input: openInput(pathOf(file), name), output: prepareOutput(pathOf(output), force) };
}

async function bareStream({ key }: Flags): Promise<Stream> {
  if (key === undefined) throw new Failure('--raw needs --key FILE', USAGE);
  return { key: await readSecretKey(key) };
}

/** Shows the progress of a derivation from a password, and then destroys the key that `credential` holds, if any. */
async function findKey<Credential extends object>(
  credential: Credential,
  find: (credential: Credential, wait: WaitOptions) => Promise<Stream>,
): Promise<Stream> {
  const progress = startProgress('deriving the key', describeFraction);
  try {
    return await find(credential, { onProgress: progress.update });
  } finally {
    progress.end();
    for (const value of Object.values(credential)) if (value instanceof Secret) value.destroy();
  }
}

/** While the cipher works on one block, the next is being read and the last is being written. */
async function transfer(
  label: string,
  createCipher: (key: Stream['key'], options?: StreamOptions) => ChunkedCipher,
  { key, header, options }: Stream,
  { input, output }: Ends,
): Promise<void> {
  const cipher = createCipher(key, options);
  key.destroy();
  const progress = output.isTerminal ? undefined : startProgress(label, describeBytes(input.size));
  try {
    await output.fill(async (write) => {
      if (header) await write([header]);
      let writing = Promise.resolve();
      for (let done = 0, ended = false; !ended; ) {
        // A failed write ends the wait for input, which may be long.
        const reading = input.next();
        const block = await Promise.race([reading, writing.then(() => reading)]);
        ended = block.length === 0;
        const pieces = ended ? cipher.finish() : cipher.update(block);
        await writing;
        writing = write(pieces).finally(() => {
          for (const piece of pieces) wipe(piece);
        });
        done += block.length;
        progress?.update(done);
      }
      await writing;
    });
  } finally {
    progress?.end();
    cipher.destroy();
  }
}

async function encrypt(file: string | undefined, flags: Flags): Promise<void> {
  const ends = openEnds(file, flags);
  if (ends.output.isTerminal) refuseTerminal(TERMINAL_ADVICE);
  const stream = flags.raw ? await bareStream(flags) : await findKey(await readLock(flags), lockFile);
  await transfer('encrypting', createChunkedEncryptor, stream, ends);
}

async function unlockedStream(input: Input, flags: Flags): Promise<Stream> {
  const header = await readHeader(input.read).catch((error) => {
    if (!reasonOf(error).includes('not a Saltworks file')) throw error;
    throw new Failure(`${reasonOf(error)} (a bare libsodium stream needs --raw)`);
  });
  return findKey(await readUnlock(header, flags), (unlock, wait) => unlockFile(header, unlock, wait));
}

async function decrypt(file: string | undefined, flags: Flags): Promise<void> {
  const ends = openEnds(file, flags);
  const stream = await (flags.raw ? bareStream(flags) : unlockedStream(ends.input, flags));
  await transfer('decrypting', createChunkedDecryptor, stream, ends).catch((error) => {
    if (codeOf(error) === 'TRUNCATED') throw new Failure('the file was cut short');
    if (codeOf(error) !== 'AUTHENTICATION_FAILED') throw error;
    const secret = (flags.key ?? flags.secretKey) === undefined ? 'password' : 'key';
    const rawHint = flags.raw ? ', or is not a bare stream and needs no --raw' : '';
    throw new Failure(`wrong ${secret}, or the file was changed or cut short${rawHint}`);
  });
}

/** Adds what both commands take. Of `keyOptions` and the password options, only one may be given. */
function withOptions(command: Command, keyOptions: Option[]): Command {
  const choices = [
    ...keyOptions,
    new Option('-p, --password', 'ask for a password on the terminal'),
    new Option('--password-file <FILE>', 'read the password from a file, less its final line ending'),
    new Option('--password-env <NAME>', 'read the password from an environment variable'),
  ];
  for (const choice of choices) {
    const others = choices.filter((other) => other !== choice);
    command.addOption(choice.conflicts(others.map((other) => other.attributeName())));
  }
  return command
    .argument('[FILE]', 'the input (default: standard input)')
    .option('-o, --output <FILE>', 'a file that appears whole or not at all (default: standard output)')
    .option('-f, --force', 'replace the output file if it exists')
    .option('--raw', 'with --key: a bare libsodium secretstream of 64 KiB chunks, without our header');
}

export function addEncryptCommands(program: Command): void {
  withOptions(program.command('encrypt').description('encrypt a file of any size'), [
    new Option('-k, --key <FILE>', 'a shared secret key, from keygen --shared'),
    new Option('-t, --to <PUBLIC_KEY>', "a recipient's public key, or its file; repeatable").argParser<string[]>(
      (value, earlier = []) => [...earlier, value],
    ),
  ])
    .addHelpText('after', ENCRYPT_EXAMPLES)
    .action(encrypt);

  withOptions(program.command('decrypt').description('decrypt what encrypt wrote'), [
    new Option('-k, --key <FILE>', "the shared secret key, or a recipient's secret key"),
    new Option('--secret-key <FILE>', "a recipient's secret key, for a file encrypted with --to"),
  ])
    .addHelpText('after', DECRYPT_EXAMPLES)
    .action(decrypt);
}
