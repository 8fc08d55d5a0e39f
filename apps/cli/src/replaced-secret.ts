// Stops the output from overwriting the key or password that opens the data. Comparing paths is not enough: the secret
// may have come through a pipe or a variable, or the command may have been given only its public key. So this reads the
// file that would be replaced, and compares its content.
import type { Lock, Unlock } from '@saltworks/file-format';
import { equal, wipe } from 'saltworks/core';
import type { Secret } from 'saltworks/memory';
import { type Identities, isIdentityOf } from './age-keys.ts';
import type { AgeLock } from './credentials.ts';
import { readKeyFile, readSmallFile } from './key-files.ts';
import { parseSecretKey } from './key-formats.ts';
import { isSecretKeyOf } from './key-kinds.ts';
import { passwordInFile } from './password.ts';
import { outputRefusal, statsOf } from './places.ts';

type Credential = Lock | Unlock | AgeLock | Identities;

async function holds(path: string, credential: Credential): Promise<boolean> {
  // A file that cannot be read as a password or a key is not one.
  const nothing = () => undefined;
  if ('password' in credential) return credential.password === (await passwordInFile(path).catch(nothing));
  if ('ageRecipients' in credential || 'identities' in credential) {
    const content = await readSmallFile(path).catch(nothing);
    if (!content) return false;
    try {
      if ('ageRecipients' in credential) return isIdentityOf(content, credential.ageRecipients);
      return credential.identities.use((bytes) => bytes.length === content.length && equal(bytes, content));
    } finally {
      wipe(content);
    }
  }
  const held = await readKeyFile(path, parseSecretKey).catch(nothing);
  if (!held) return false;
  try {
    if ('recipients' in credential) return isSecretKeyOf(held, credential.recipients);
    const key = ('key' in credential ? credential.key : credential.secretKey) as Secret;
    return key.use((bytes) => equal(bytes, held));
  } finally {
    wipe(held);
  }
}

export async function refuseReplacingSecret(path: string | undefined, credentials: Credential[]): Promise<void> {
  if (path === undefined || !statsOf(path)?.isFile()) return;
  for (const credential of credentials) {
    if (await holds(path, credential)) throw outputRefusal('holds the key or password that opens the data');
  }
}
