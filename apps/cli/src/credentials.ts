// From the flags of `encrypt` and `decrypt` to what locks or unlocks a file.
import { existsSync } from 'node:fs';
import { type Header, type Lock, MAX_RECIPIENTS, type Unlock } from '@saltworks/file-format';
import * as box from 'saltworks/box';
import { equal } from 'saltworks/core';
import { parseKey } from 'saltworks/encoding';
import { Failure, reasonOf, USAGE } from './failure.ts';
import { PUBLIC_SUFFIX, readKeyFile, readSecretKey } from './key-files.ts';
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

/** Nobody could open a file encrypted to a secret key. One is known by the public key beside it: `me.key.pub` or `me.pub`. */
async function refuseSecretKey(path: string, key: Uint8Array): Promise<void> {
  for (const name of new Set([path, path.replace(/\.key$/, '')])) {
    const publicPath = name + PUBLIC_SUFFIX;
    // A missing or unrelated file shows nothing.
    const beside = await readKeyFile(publicPath, box.PUBLIC_KEY_BYTES).catch(() => undefined);
    if (!beside) continue;
    const { publicKey, secretKey } = box.keyPairFromSecretKey(key);
    secretKey.destroy();
    if (equal(publicKey, beside)) throw new Failure(`${path} is a secret key: use --to ${publicPath}`, USAGE);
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
