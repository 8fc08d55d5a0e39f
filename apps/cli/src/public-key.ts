import { mayBePublicKey } from '@saltworks/file-format';
import { inspectKey } from '@saltworks/keys/internal';
import type { Command } from 'commander';
import * as age from 'saltworks/age';
import * as box from 'saltworks/box';
import { wipe } from 'saltworks/core';
import { toBase64 } from 'saltworks/encoding';
import { readAll, writeStandardOutput } from './descriptors.ts';
import { warn } from './failure.ts';
import { MAX_KEY_FILE_BYTES, parseKeyFile, readSmallFile, refusePublicName } from './key-files.ts';
import { attempt, listsAgeKey, parseSecretKey } from './key-formats.ts';
import { named } from './key-refusals.ts';
import { STANDARD_INPUT } from './places.ts';

const HELP = `
It reads an age identity file, an SSH private key or a version 1 secret key, and prints a line for each key.

Examples:
  saltworks public-key me.key
  saltworks public-key ~/.ssh/id_ed25519`;

function publicKeysOf(name: string, content: Uint8Array): string[] {
  const parsed = attempt(() => parseSecretKey(content));
  // age also reads an Ed25519 key in PEM, as an SSH key.
  const { format, half } = inspectKey(content);
  if (!parsed && (listsAgeKey(content) || (format === 'pem' && half === 'private')))
    return named(name, () => age.recipientsOf(content));
  const key = parsed ?? parseKeyFile(name, content, parseSecretKey);
  if (mayBePublicKey(key)) warn(`${name} may be a public key already. If so, do not use the key that is printed`);
  const { publicKey, secretKey } = box.keyPairFromSecretKey(key);
  secretKey.destroy();
  wipe(key);
  return [toBase64(publicKey)];
}

async function printPublicKey(path = '-'): Promise<void> {
  refusePublicName(path);
  const content = await (path === '-'
    ? readAll(STANDARD_INPUT, 'standard input', MAX_KEY_FILE_BYTES)
    : readSmallFile(path));
  try {
    await writeStandardOutput(`${publicKeysOf(path === '-' ? 'standard input' : path, content).join('\n')}\n`);
  } finally {
    wipe(content);
  }
}

export function addPublicKeyCommand(program: Command): void {
  program
    .command('public-key')
    .description("print a secret key's public key")
    .argument('[FILE]', 'the secret key (default: standard input)')
    .addHelpText('after', HELP)
    .action(printPublicKey);
}
