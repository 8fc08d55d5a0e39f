// Reads the keys, recipients or password that the flags of `encrypt` and `decrypt` name.
import { existsSync } from 'node:fs';
import { isatty } from 'node:tty';
import {
  type Header,
  type Lock,
  MAX_RECIPIENTS,
  mayBePublicKey,
  passwordForms,
  type Unlock,
} from '@saltworks/file-format';
import { inspectKey } from '@saltworks/keys/internal';
import type { Recipient } from 'saltworks/age';
import { wipe } from 'saltworks/core';
import type { Secret } from 'saltworks/memory';
import { checkRecipients } from './age-keys.ts';
import { Failure, USAGE, warn } from './failure.ts';
import {
  describeKeyFile,
  nameOf,
  PUBLIC_SUFFIX,
  parseKeyFile,
  readKeyFile,
  readSecretKey,
  readSecretKeys,
  readSmallFile,
} from './key-files.ts';
import {
  isVersion1,
  type KeyParser,
  listsAgeKey,
  parsePublicKey,
  parseSecretKey,
  parseSharedKey,
} from './key-formats.ts';
import { checkPublicKey, isSecretKeyOf } from './key-kinds.ts';
import { keyRefusal, OtherFormat, problemOf } from './key-refusals.ts';
import { type PasswordOptions, readNewPassword, readPasswordsToTry } from './password.ts';
import { keyPlace, type Use } from './places.ts';
import { lastOf } from './repeated.ts';

export interface Credentials extends PasswordOptions {
  key?: string[];
  secretKey?: string[];
  to?: string[];
  recipientsFile?: string[];
}

/** The format that a flag asks for. */
export interface Wanted {
  isAge: boolean;
  flag: string;
}

export type AgeLock = { ageRecipients: Recipient[] } | { password: string };

/** One `--to` or `--recipients-file`. */
type NamedRecipient = { name: string } & ({ key: Uint8Array } | { text: Recipient });

export const MAKE_AGE_KEY = 'keygen --format age';
/** Holds the most recipients of the longest kind. */
const MAX_RECIPIENTS_FILE_BYTES = 0x400000;
/** Matches one word with a dot or a comma in it. No key looks like that, so it is a path or a list. */
const PATH_OR_LIST = /^[^\s{[]*[.,]\S*$/;
const PASSWORD_FLAGS = '--password, --password-file FILE or --password-env NAME';
const NEEDS = {
  key: 'with a shared key: it needs --key FILE',
  recipients: "to public keys: it needs --secret-key FILE, a recipient's secret key",
  password: `with a password: it needs ${PASSWORD_FLAGS}`,
};

const hasPassword = ({ password, passwordFile, passwordEnv }: Credentials): boolean =>
  (password ?? passwordFile ?? passwordEnv) !== undefined;

export const needs = (mode: Header['mode']): Failure => new Failure(`this file is encrypted ${NEEDS[mode]}`, USAGE);

/**
 * Without a password flag, the command prompts only if it was given no key and standard error is a terminal, where
 * somebody will see the prompt.
 */
export const mayReadPassword = (credentials: Credentials): boolean =>
  hasPassword(credentials) || (!credentials.key && !credentials.secretKey && isatty(process.stderr.fd));

/** Every key or password file that the flags name. */
export function usesOf({ key, secretKey, to, recipientsFile, passwordFile }: Credentials): Use[] {
  const files = { key, 'secret-key': secretKey, to, 'recipients-file': recipientsFile, 'password-file': passwordFile };
  return Object.entries(files).flatMap(([flag, paths = []]) =>
    paths.map((path) => ({ place: keyPlace(path), purpose: `--${flag}` })),
  );
}

/**
 * Refuses a secret key that was given as a recipient, because nobody could open the result. It recognises `me.key` as
 * secret if `me.key.pub` or `me.pub` holds the matching public key.
 */
async function refuseSecretKey(path: string, key: Uint8Array): Promise<void> {
  for (const name of new Set([path, path.replace(/\.key$/, '')])) {
    const publicPath = name + PUBLIC_SUFFIX;
    // If that file is missing or holds another key, it tells us nothing about this one.
    const beside = await readKeyFile(publicPath, parsePublicKey).catch(() => undefined);
    if (beside && isSecretKeyOf(key, [beside]))
      throw new Failure(`${path} is a secret key: use --to ${publicPath}`, USAGE);
  }
}

function isForAge(content: string | Uint8Array): boolean {
  // An age key that was cut to 43 characters is also valid base64. We tell them apart by case: a real key in base64 has
  // capitals, and an age recipient has none.
  const isLowerCase = typeof content === 'string' && content === content.toLowerCase();
  return listsAgeKey(content) && (isLowerCase || inspectKey(content).format !== 'bare');
}

function ageRecipient(name: string, text: Recipient): NamedRecipient {
  checkRecipients(name, text);
  return { name, text };
}

async function readRecipient(value: string, index: number): Promise<NamedRecipient> {
  if (value === '-' || existsSync(value)) {
    const content = await readSmallFile(value);
    const name = nameOf(value);
    if (isForAge(content)) return ageRecipient(name, content);
    try {
      const key = parseKeyFile(name, content, parsePublicKey);
      await refuseSecretKey(value, key);
      checkPublicKey(key, name);
      return { name, key };
    } finally {
      wipe(content);
    }
  }
  const name = `--to number ${index + 1}`;
  const missing = `${name} is neither an existing file nor a public key`;
  const problem = problemOf(() => parsePublicKey(value));
  if (problem && PATH_OR_LIST.test(value))
    throw new Failure(`${missing}: check the path, and give each recipient its own --to`);
  if (isForAge(value)) return ageRecipient(name, value);
  if (problem) throw new Failure(`${missing}: ${keyRefusal('it', problem).message}`);
  const key = parsePublicKey(value);
  checkPublicKey(key, name);
  return { name, key };
}

async function readRecipientsFile(path: string): Promise<NamedRecipient> {
  const content = await readSmallFile(path, describeKeyFile(path), MAX_RECIPIENTS_FILE_BYTES);
  const name = nameOf(path);
  if (isVersion1(content, parsePublicKey) && !isForAge(content)) {
    throw new Failure(`${name} is a version 1 key, and --recipients-file takes age and SSH keys: use --to`, USAGE);
  }
  return ageRecipient(name, content);
}

/** Reads every recipient. The kind of their keys decides whether the file is age or version 1. */
async function readRecipients({ to = [], recipientsFile = [] }: Credentials, wanted?: Wanted): Promise<Lock | AgeLock> {
  if (to.length > MAX_RECIPIENTS) throw new Failure(`--to may be given at most ${MAX_RECIPIENTS} times`, USAGE);
  const all = [];
  for (const [index, value] of to.entries()) all.push(await readRecipient(value, index));
  for (const path of recipientsFile) all.push(await readRecipientsFile(path));
  const forAge = all.filter((recipient) => 'text' in recipient);
  const others = all.filter((recipient) => 'key' in recipient);
  if (others.length > 0 && (forAge.length > 0 || wanted?.isAge)) {
    const [cause, fix] = forAge.length > 0 ? [forAge[0].name, 'encrypt twice'] : [wanted?.flag, `drop ${wanted?.flag}`];
    throw new Failure(
      `${others[0].name} is a version 1 key, and ${cause} is for age: ${fix}, or ask for a key from ${MAKE_AGE_KEY}`,
      USAGE,
    );
  }
  if (others.length > 0) return { recipients: others.map(({ key }) => key) };
  if (wanted?.isAge === false) throw new Failure(`${forAge[0].name} is an age or SSH key: drop ${wanted.flag}`, USAGE);
  return { ageRecipients: forAge.map(({ text }) => text) };
}

async function readSharedKey(path: string): Promise<Secret<32>> {
  const key = await readSecretKey(path, parseSharedKey);
  if (key.use(mayBePublicKey)) {
    warn(`${nameOf(path)} may be a public key. If so, anyone who has it can open this file: use --to, not --key`);
  }
  return key;
}

export async function readLock(credentials: Credentials, wanted: Wanted | undefined): Promise<Lock | AgeLock> {
  const { key, to, recipientsFile } = credentials;
  if (key !== undefined) {
    if (wanted?.isAge)
      throw new Failure(`age has no shared keys: use --to or --password, or drop ${wanted.flag}`, USAGE);
    return { key: await readSharedKey(lastOf(key, '--key')) };
  }
  if (hasPassword(credentials)) return { password: await readNewPassword(credentials) };
  if (to || recipientsFile) return readRecipients(credentials, wanted);
  throw new Failure(`encrypt needs --key FILE, --to PUBLIC_KEY, --recipients-file FILE, ${PASSWORD_FLAGS}`, USAGE);
}

/** Skips age and SSH keys, so that the user can give one list of keys for files of both formats. */
function readVersion1Keys(paths: string[], parse: KeyParser, mode: Header['mode']): Promise<Secret<32>[]> {
  return readSecretKeys(paths, parse).catch((error) => {
    if (!(error instanceof OtherFormat)) throw error;
    const file = `this is a version 1 file, encrypted ${NEEDS[mode]}`;
    throw new Failure(`${nameOf(paths[0])} is an age or SSH key, and ${file}`, USAGE);
  });
}

/** Everything to try on a file of version 1, in order. */
export async function readUnlocks(mode: Header['mode'], credentials: Credentials): Promise<Unlock[]> {
  const { key, secretKey = key } = credentials;
  if (mode === 'key' && key) return (await readVersion1Keys(key, parseSharedKey, mode)).map((key) => ({ key }));
  if (mode === 'recipients' && secretKey) {
    return (await readVersion1Keys(secretKey, parseSecretKey, mode)).map((secretKey) => ({ secretKey }));
  }
  if (mode === 'password' && mayReadPassword(credentials)) {
    const typed = await readPasswordsToTry(credentials);
    return [...new Set([...typed, ...typed.flatMap(passwordForms)])].map((password) => ({ password }));
  }
  throw needs(mode);
}
