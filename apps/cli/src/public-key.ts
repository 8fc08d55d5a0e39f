import { mayBePublicKey } from '@saltworks/file-format';
import type { Command } from 'commander';
import * as box from 'saltworks/box';
import { wipe } from 'saltworks/core';
import { toBase64 } from 'saltworks/encoding';
import { parseIdentities } from './age-keys.ts';
import { hasMark, looksLikeAgeKey } from './age-marks.ts';
import { readAll, writeStandardOutput } from './descriptors.ts';
import { warn } from './failure.ts';
import { MAX_KEY_FILE_BYTES, parseKeyFile, readSmallFile, refusePublicName } from './key-files.ts';
import { attempt, parseSecretKey } from './key-formats.ts';
import { STANDARD_INPUT } from './places.ts';

const HELP = `
It reads an age identity file, an SSH private key or a version 1 secret key, and prints a line for each key.

Examples:
  saltworks public-key me.key
  saltworks public-key ~/.ssh/id_ed25519`;

function publicKeysOf(name: string, content: Uint8Array): string[] {
  const parsed = attempt(() => parseSecretKey(content));
  if (!parsed && (looksLikeAgeKey(content) || hasMark(content, ['PRIVATE KEY-']))) {
    const { identities, recipients } = parseIdentities(name, content);
    identities.destroy();
    return recipients;
  }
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
