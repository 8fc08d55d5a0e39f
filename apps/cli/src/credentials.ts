// From the flags of `encrypt` and `decrypt` to what locks or unlocks a file.
import { existsSync } from 'node:fs';
import { type Header, type Lock, MAX_RECIPIENTS, type Unlock } from '@saltworks/file-format';
import * as box from 'saltworks/box';
import { equal } from 'saltworks/core';
import { parseKey } from 'saltworks/encoding';
import { Secret } from 'saltworks/memory';
import { KEY_BYTES } from 'saltworks/secretstream';
import { Failure, reasonOf, USAGE } from './failure.ts';
import { readKeyFile } from './key-files.ts';
import { PUBLIC_SUFFIX } from './keygen.ts';
import { type PasswordOptions, readPassword } from './password.ts';

export interface Credentials extends PasswordOptions {
  key?: string;
  secretKey?: string;
  to?: string[];
}

const PASSWORD_FLAGS = '--password, --password-file FILE or --password-env NAME';
const NEEDS = {
  key: 'with a shared key: it needs --key FILE',
  recipients: "to public keys: it needs --secret-key FILE, a recipient's secret key",
  password: `with a password: it needs ${PASSWORD_FLAGS}`,
};

const hasPassword = ({ password, passwordFile, passwordEnv }: Credentials): boolean =>
  (password ?? passwordFile ?? passwordEnv) !== undefined;

/** Any 32 bytes would work, so only the name can show that a file would be locked with a key that everyone has. */
export async function readSecretKey(path: string): Promise<Secret<32>> {
  if (path.endsWith(PUBLIC_SUFFIX)) {
    throw new Failure(`${path} is named as a public key, which goes with encrypt --to; a secret key is needed`, USAGE);
  }
  return Secret.take(await readKeyFile(path, KEY_BYTES));
}

/** Nobody could open a file encrypted to a secret key. One from `keygen` is known by the public key beside it. */
async function refuseSecretKey(path: string, key: Uint8Array): Promise<void> {
  const publicPath = path + PUBLIC_SUFFIX;
  if (!existsSync(publicPath)) return;
  const { publicKey, secretKey } = box.keyPairFromSecretKey(key);
  secretKey.destroy();
  if (equal(publicKey, await readKeyFile(publicPath, box.PUBLIC_KEY_BYTES))) {
    throw new Failure(`${path} is a secret key: use --to ${publicPath}`, USAGE);
  }
}

async function readRecipient(value: string, index: number): Promise<Uint8Array> {
  if (existsSync(value)) {
    const key = await readKeyFile(value, box.PUBLIC_KEY_BYTES);
    await refuseSecretKey(value, key);
    return key;
  }
  try {
    return parseKey(value, box.PUBLIC_KEY_BYTES);
  } catch (error) {
    throw new Failure(`--to number ${index + 1} is neither an existing file nor a public key: ${reasonOf(error)}`);
  }
}

export async function readLock(credentials: Credentials): Promise<Lock> {
  const { key, to } = credentials;
  if (key !== undefined) return { key: await readSecretKey(key) };
  if (hasPassword(credentials)) return { password: await readPassword(credentials, { confirm: true }) };
  if (!to) throw new Failure(`encrypt needs --key FILE, --to PUBLIC_KEY, ${PASSWORD_FLAGS}`, USAGE);
  if (to.length > MAX_RECIPIENTS) throw new Failure(`--to may be given at most ${MAX_RECIPIENTS} times`, USAGE);
  const recipients = [];
  for (const [index, value] of to.entries()) recipients.push(await readRecipient(value, index));
  return { recipients };
}

export async function readUnlock({ mode }: Header, credentials: Credentials): Promise<Unlock> {
  const { key, secretKey = key } = credentials;
  if (mode === 'key' && key !== undefined) return { key: await readSecretKey(key) };
  if (mode === 'recipients' && secretKey !== undefined) return { secretKey: await readSecretKey(secretKey) };
  if (mode === 'password' && hasPassword(credentials)) {
    return { password: await readPassword(credentials, { confirm: false }) };
  }
  throw new Failure(`this file is encrypted ${NEEDS[mode]}`, USAGE);
}
