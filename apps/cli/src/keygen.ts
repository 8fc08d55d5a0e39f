import { drawUnmistakable } from '@saltworks/file-format';
import { type Command, Option } from 'commander';
import * as age from 'saltworks/age';
import * as box from 'saltworks/box';
import { toBase64 } from 'saltworks/encoding';
import type { Secret } from 'saltworks/memory';
import * as secretstream from 'saltworks/secretstream';
import { writeStandardOutput } from './descriptors.ts';
import { Failure, USAGE } from './failure.ts';
import { createKeyFiles, PUBLIC_SUFFIX } from './key-files.ts';

const HELP = `
An age key is an identity file, as age-keygen writes it. Any other is one line of base64.
No file is ever overwritten.

Examples:
  saltworks keygen --format age me.key  writes me.key and me.key.pub, and prints the public key
  saltworks keygen --post-quantum me.key
  saltworks keygen me.key               a version 1 key, also for unseal
  saltworks keygen --shared backup.key  writes one secret key, for encrypt --key`;

interface Flags {
  format?: 'age' | 'v1';
  postQuantum?: boolean;
  shared?: boolean;
}

/** What the two files hold. */
interface KeyTexts {
  secretText: string;
  publicLine: string | undefined;
}

const lineOf = (key: Uint8Array): string => `${toBase64(key)}\n`;

function drawAgeKey({ format, postQuantum, shared }: Flags): KeyTexts {
  if (shared) throw new Failure('age has no shared keys: give --shared alone, or drop it', USAGE);
  if (format === 'v1') throw new Failure('only age has post-quantum keys: drop --format v1', USAGE);
  const { identity, recipient } = age.generateIdentity({ postQuantum });
  const created = new Date().toISOString().replace(/\.\d+/, '');
  const line = identity.use((bytes) => new TextDecoder().decode(bytes));
  identity.destroy();
  return { secretText: `# created: ${created}\n# public key: ${recipient}\n${line}\n`, publicLine: `${recipient}\n` };
}

function drawVersion1Key({ shared }: Flags): KeyTexts {
  const { secretKey, publicKey } = drawUnmistakable<{ secretKey: Secret; publicKey?: Uint8Array }>(() =>
    shared ? { secretKey: secretstream.generateKey() } : box.keyPair(),
  );
  const secretText = secretKey.use(lineOf);
  const publicLine = publicKey && lineOf(publicKey);
  secretKey.destroy();
  return { secretText, publicLine };
}

async function keygen(path: string | undefined, flags: Flags): Promise<void> {
  const { secretText, publicLine } =
    flags.format === 'age' || flags.postQuantum ? drawAgeKey(flags) : drawVersion1Key(flags);
  if (path === undefined || path === '-') {
    await writeStandardOutput(secretText);
    if (publicLine) process.stderr.write(`public key: ${publicLine}`);
    return;
  }
  const publicFiles = publicLine ? [{ path: path + PUBLIC_SUFFIX, bytes: publicLine, secret: false }] : [];
  createKeyFiles([{ path, bytes: secretText, secret: true }, ...publicFiles]);
  if (publicLine) await writeStandardOutput(publicLine);
}

export function addKeygenCommand(program: Command): void {
  program
    .command('keygen')
    .description('make a key pair, or a shared secret key')
    .argument('[FILE]', 'for the secret key, with mode 600 (default: standard output)')
    .addOption(
      new Option('--format <FORMAT>', 'the file format that the key is for (default: v1)').choices(['age', 'v1']),
    )
    .option('--post-quantum', 'make an age key that also resists a quantum computer')
    .option('--shared', 'make one secret key that both encrypts and decrypts')
    .addHelpText('after', HELP)
    .action(keygen);
}
