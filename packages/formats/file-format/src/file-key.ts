// The key of a file's stream, in each of the three modes.
import * as box from '@saltworks/box';
import { type Message, SaltworksError, type SecretInput } from '@saltworks/core';
import { secretArgument } from '@saltworks/core/internal';
import { Secret } from '@saltworks/memory';
import { createSecret } from '@saltworks/memory/internal';
import * as pwhash from '@saltworks/pwhash';
import * as sealedBox from '@saltworks/sealed-box';
import * as secretstream from '@saltworks/secretstream';
import { type Header, writeHeader } from './header.ts';

export type Lock = { key: SecretInput } | { recipients: readonly Uint8Array[] } | { password: Message };
export type Unlock = { key: SecretInput } | { secretKey: SecretInput } | { password: Message };

/** For the derivation of a key from a password. */
export interface WaitOptions {
  signal?: AbortSignal;
  onProgress?(fraction: number): void;
}

/** What secretstream needs for the rest of the file. The key is the caller's to destroy. */
export interface Stream {
  key: Secret;
  options: { chunkSize: number; associatedData: Uint8Array };
}

const KIB = 1024;

const streamOf = ({ chunkSize, bytes }: Header, key: Secret): Stream => ({
  key,
  options: { chunkSize, associatedData: bytes },
});
const copyOf = (key: SecretInput): Secret =>
  key instanceof Secret
    ? createSecret(key.length, (own) => own.set(secretArgument(key, 'secret')))
    : Secret.from(key as Uint8Array);

function keyFromPassword(
  password: Message,
  { passes, kibibytes, salt }: { passes: number; kibibytes: number; salt: Uint8Array },
  { signal, onProgress }: WaitOptions,
): Promise<Secret> {
  const costs = { algorithm: 'argon2id', opsLimit: passes, memLimit: kibibytes * KIB } as const;
  return pwhash.deriveKeyAsync(password, salt, { ...costs, length: secretstream.KEY_BYTES, signal, onProgress });
}

function keyForRecipient(sealedKeys: Uint8Array[], secretKey: SecretInput): Secret {
  const keyPair = box.keyPairFromSecretKey(secretKey as box.SecretKey);
  try {
    for (const sealed of sealedKeys) {
      try {
        return Secret.take(sealedBox.open(sealed, keyPair));
      } catch (error) {
        // Another recipient's.
        if (!(error instanceof SaltworksError)) throw error;
      }
    }
  } finally {
    keyPair.secretKey.destroy();
  }
  throw new SaltworksError('AUTHENTICATION_FAILED', 'the file is not encrypted to this key, or its header was changed');
}

/** Makes the header of a new file. */
export async function lockFile(
  lock: Lock,
  { chunkSize = secretstream.DEFAULT_CHUNK_BYTES, ...wait }: WaitOptions & { chunkSize?: number } = {},
): Promise<Stream & { header: Uint8Array }> {
  const locked = (header: Header, key: Secret) => ({ header: header.bytes, ...streamOf(header, key) });
  if ('key' in lock) return locked(writeHeader({ mode: 'key', chunkSize }), copyOf(lock.key));
  if ('password' in lock) {
    const { opsLimit, memLimit } = pwhash.MODERATE;
    const costs = { passes: opsLimit, kibibytes: memLimit / KIB, salt: pwhash.generateSalt() };
    return locked(
      writeHeader({ mode: 'password', chunkSize, ...costs }),
      await keyFromPassword(lock.password, costs, wait),
    );
  }
  const key = secretstream.generateKey();
  try {
    const sealedKeys = lock.recipients.map((publicKey) => sealedBox.seal(key, publicKey));
    return locked(writeHeader({ mode: 'recipients', chunkSize, sealedKeys }), key);
  } catch (error) {
    key.destroy();
    throw error;
  }
}

/** Finds a file's key. A wrong shared key or password shows only when the first frame fails to open. */
export async function unlockFile(header: Header, unlock: Unlock, wait: WaitOptions = {}): Promise<Stream> {
  if (header.mode === 'key' && 'key' in unlock) return streamOf(header, copyOf(unlock.key));
  if (header.mode === 'password' && 'password' in unlock)
    return streamOf(header, await keyFromPassword(unlock.password, header, wait));
  if (header.mode === 'recipients' && 'secretKey' in unlock)
    return streamOf(header, keyForRecipient(header.sealedKeys, unlock.secretKey));
  const needs = { key: 'a shared key', recipients: 'the secret key of a recipient', password: 'a password' };
  const facts = { needed: needs[header.mode] };
  throw new SaltworksError('INVALID_ARGUMENT', `this file needs ${facts.needed}`, { facts });
}
