// Sealed boxes as text. The flags, standard output and exit codes of `seal` are those of salt, the tool for GitHub secrets.
import { existsSync } from 'node:fs';
import { inspectKey } from '@saltworks/keys/internal';
import { type Command, Option } from 'commander';
import { type KeyPair, keyPairFromSecretKey } from 'saltworks/box';
import { SaltworksError, wipe } from 'saltworks/core';
import { toBase64 } from 'saltworks/encoding';
import * as sealedBox from 'saltworks/sealed-box';
import manifest from '../package.json' with { type: 'json' };
import { readAll, writeStandardOutput } from './descriptors.ts';
import { codeOf, Failure, runCommand, warn } from './failure.ts';
import { readSecretKeys, readText } from './key-files.ts';
import { parsePublicKey } from './key-formats.ts';
import { formatSealedJson, isKeyJson, parseKeyJson } from './key-json.ts';
import { checkPublicKey } from './key-kinds.ts';
import { named } from './key-refusals.ts';
import { standardOutput } from './output.ts';
import { keyPlace, refuseSharedInput, STANDARD_INPUT, type Use } from './places.ts';
import { collect, firstThatOpens, lastOf } from './repeated.ts';
import { parseSealedText } from './sealed-text.ts';
import { hideUnknownOption } from './unknown-option.ts';

/** GitHub's limit on a secret. */
const MAX_PLAINTEXT_BYTES = 49152;
const MAX_KEY_BYTES = 16384;
const MAX_KEY_ID_BYTES = 256;
const MAX_SEALED_TEXT_BYTES = 4 << 20;

const EXIT = { input: 1, cryptography: 2, internal: 3, system: 4, signal: 5 };
const EXIT_HELP = 'Exit codes: 1 usage or input, 2 cryptography, 3 internal, 4 reading or writing, 5 interrupted.';

interface SealOptions {
  key: string[];
  keyId?: string;
  output: 'text' | 'json';
  keyFormat: 'auto' | 'base64' | 'json';
}

function exitCodeFor(error: unknown): number {
  if (error instanceof SaltworksError) {
    return ['WEAK_KEY', 'AUTHENTICATION_FAILED', 'TRUNCATED'].includes(error.code) ? EXIT.cryptography : EXIT.input;
  }
  if (error instanceof Failure) return error.cause ? EXIT.system : EXIT.input;
  return codeOf(error) === 'EPIPE' ? EXIT.system : EXIT.internal;
}

function runInterruptibly(main: () => Promise<void>): Promise<void> {
  for (const signal of ['SIGINT', 'SIGTERM']) {
    process.once(signal, () => {
      process.stderr.write(`error: interrupted by ${signal}\n`);
      process.exit(EXIT.signal);
    });
  }
  return runCommand(main, exitCodeFor);
}

const readStandardInput = (limit: number): Promise<Uint8Array> => readAll(STANDARD_INPUT, 'standard input', limit);

/** An argument that is a value reads nothing, unless it is `-`. */
const usesOf = (argument: string, purpose: string): Use[] =>
  argument === '-' ? [{ place: STANDARD_INPUT, purpose }] : [];

async function textOf(argument: string, limit: number): Promise<string> {
  return argument === '-' ? readText(await readStandardInput(limit), 'standard input') : argument;
}

/** For `catch`: an argument that failed as a value may have been meant as a file. */
function unlessFileName(argument: string, advice: string): (error: unknown) => never {
  return (error) => {
    // No key, base64 or JSON ends as a file's extension does, though the comment of an OpenSSH line may.
    const hasExtension = /\.\w+$/.test(argument) && inspectKey(argument).format === 'text';
    if (argument !== '-' && (existsSync(argument) || hasExtension)) throw new Failure(advice);
    throw error;
  };
}

async function readKey(key: string, { keyFormat }: SealOptions): Promise<{ publicKey: Uint8Array; keyId: string }> {
  const parse = (input: string | Uint8Array, keyId = '') => ({
    publicKey: named('the key', () => parsePublicKey(input)),
    keyId,
  });
  const input = key === '-' ? await readStandardInput(MAX_KEY_BYTES) : key;
  if (typeof input !== 'string' && inspectKey(input).format === 'der') return parse(input);
  const text = typeof input === 'string' ? input : readText(input, 'standard input');
  if (keyFormat === 'auto' ? !isKeyJson(text) : keyFormat !== 'json') return parse(text);
  const reply = parseKeyJson(text);
  return parse(reply.key, reply.keyId);
}

async function readRecipient(key: string, options: SealOptions): Promise<{ publicKey: Uint8Array; keyId: string }> {
  const given = await readKey(key, options).catch(
    unlessFileName(key, `--key takes the key itself, not a file's name: use --key "$(cat FILE)"`),
  );
  const keyId = options.keyId || given.keyId;
  if (Buffer.byteLength(keyId) > MAX_KEY_ID_BYTES) throw new Failure(`the key ID is over ${MAX_KEY_ID_BYTES} bytes`);
  if (options.output === 'json' && !keyId) {
    throw new Failure('--output json needs a key ID: give --key-id, or key JSON with "key_id"');
  }
  return { publicKey: given.publicKey, keyId };
}

async function readPlaintext(argument: string): Promise<Uint8Array> {
  // Node has already put this character in place of any bytes of an argument that are not UTF-8.
  if (argument.includes('\ufffd')) throw new Failure('the plaintext argument is not UTF-8: use standard input');
  if (argument !== '-' && existsSync(argument)) {
    warn('the argument names a file, but the name itself is what is sealed. To seal the content, use < FILE');
  }
  const plaintext = argument === '-' ? await readStandardInput(MAX_PLAINTEXT_BYTES) : Buffer.from(argument);
  if (plaintext.length === 0) throw new Failure('the plaintext is empty');
  if (plaintext.length > MAX_PLAINTEXT_BYTES) {
    throw new Failure(`the plaintext is larger than the limit of ${MAX_PLAINTEXT_BYTES} bytes`);
  }
  return plaintext;
}

async function seal(argument: string, options: SealOptions): Promise<void> {
  const key = lastOf(options.key, '--key');
  refuseSharedInput([...usesOf(key, 'the key'), ...usesOf(argument, 'the plaintext')]);
  const { publicKey, keyId } = await readRecipient(key, options);
  const plaintext = await readPlaintext(argument);
  try {
    checkPublicKey(publicKey, 'the key');
    const base64 = toBase64(sealedBox.seal(plaintext, publicKey));
    await writeStandardOutput(`${options.output === 'json' ? formatSealedJson(base64, keyId) : base64}\n`);
  } finally {
    wipe(plaintext);
  }
}

async function unseal(argument: string, options: { key: string[] }): Promise<void> {
  const keyUses = options.key.map((path) => ({ place: keyPlace(path), purpose: '--key' }));
  refuseSharedInput([...usesOf(argument, 'the sealed text'), ...keyUses]);
  const keyPairs: KeyPair[] = [];
  async function open(): Promise<Uint8Array> {
    const sealed = parseSealedText(await textOf(argument, MAX_SEALED_TEXT_BYTES));
    return firstThatOpens(keyPairs, (keyPair) => sealedBox.open(sealed, keyPair));
  }

  try {
    for (const secretKey of await readSecretKeys(options.key)) {
      keyPairs.push(keyPairFromSecretKey(secretKey));
      secretKey.destroy();
    }
    const plaintext = await open().catch(
      unlessFileName(argument, "unseal takes the sealed text itself, not a file's name: use < FILE"),
    );
    await standardOutput()
      .fill((write) => write([plaintext]))
      .finally(() => wipe(plaintext));
  } finally {
    for (const { secretKey } of keyPairs) secretKey.destroy();
  }
}

/** Whatever the other commands do, a usage error here exits with 1, and never repeats what may be the plaintext. */
function addCommand(program: Command, name: string, examples: string[]): Command {
  return hideUnknownOption(program.command(name))
    .addHelpText('after', `\nExamples:\n  ${examples.join('\n  ')}\n\n${EXIT_HELP}`)
    .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : EXIT.input));
}

export function addSealCommands(program: Command): void {
  addCommand(program, 'seal', [
    'saltworks seal --key "$(cat me.key.pub)" < token.txt',
    'saltworks seal --output json --key "$(gh api repos/OWNER/REPO/actions/secrets/public-key)" < token.txt',
  ])
    .description('encrypt a short secret for a public key, as GitHub secrets need')
    .argument('[plaintext]', 'other users can see an argument, so prefer - for standard input', '-')
    .requiredOption(
      '-k, --key <value>',
      'the public key, JSON with "key" and "key_id", or - for standard input',
      collect,
    )
    .option('-i, --key-id <id>', 'the key ID for JSON output, in place of that in the key JSON')
    .addOption(new Option('-o, --output <format>', 'what to print').choices(['text', 'json']).default('text'))
    .addOption(
      new Option('-f, --key-format <format>', 'how to read the key')
        .choices(['auto', 'base64', 'json'])
        .default('auto'),
    )
    .version(manifest.version)
    .action((plaintext, options) => runInterruptibly(() => seal(plaintext, options)));

  addCommand(program, 'unseal', ['saltworks unseal --key me.key < sealed.txt'])
    .description('open what seal made')
    .argument('[sealed]', 'base64, the JSON that seal prints, or - for standard input', '-')
    .requiredOption('-k, --key <file>', 'the file that holds the secret key; repeatable', collect)
    .action((sealed, options) => runInterruptibly(() => unseal(sealed, options)));
}
