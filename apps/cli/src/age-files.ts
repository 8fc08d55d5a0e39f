// `encrypt` and `decrypt` for the age format.
import { install } from '@saltworks/node';
import * as age from 'saltworks/age';
import { concat } from 'saltworks/core';
import type { Secret } from 'saltworks/memory';
import { readIdentities } from './age-keys.ts';
import { type AgeLock, type Credentials, MAKE_AGE_KEY, mayReadPassword, needs } from './credentials.ts';
import { BLOCK_BYTES } from './descriptors.ts';
import { codeOf, Failure, reasonOf, USAGE } from './failure.ts';
import type { Input } from './input.ts';
import { encodingOf } from './key-files.ts';
import { readPasswordsToTry } from './password.ts';
import { firstThatOpens } from './repeated.ts';
import { refuseReplacingSecret } from './replaced-secret.ts';
import { type Cipher, type Ends, transfer } from './transfer.ts';

/** Gives the bytes that the library reads for each block of the input. */
type Decode = (block: Uint8Array) => Uint8Array;

/** Fewer than any file of either format has. */
const SNIFFED_BYTES = 16;
const OUTPUT_BYTES = BLOCK_BYTES + 2 * age.CHUNK_BYTES;

/** Nothing unless the input starts as an age file does. The input is left as it was. */
export async function recogniseAge(input: Input): Promise<Decode | undefined> {
  const start = await input.read(SNIFFED_BYTES);
  input.unread(start);
  const encoding = encodingOf(start);
  const text = new TextDecoder(encoding).decode(start, { stream: true });
  const isArmor = /^(\s*-----|\s+-*$)/.test(text);
  if (!isArmor && !text.startsWith('age-enc')) return undefined;
  if (!isArmor || (encoding === 'utf-8' && start[0] < 0x80)) return (block) => block;
  // Windows saves armor with a byte-order mark, or as UTF-16.
  const decoder = new TextDecoder(encoding);
  return (block) => Buffer.from(decoder.decode(block, { stream: true }));
}

/** Fresh memory costs as much as the cipher, so two buffers take turns: one is filled while the other is written. */
function withReusedOutput(cipher: age.ChunkedCipher, decode: Decode = (block) => block): Cipher {
  const buffers = [new Uint8Array(OUTPUT_BYTES), new Uint8Array(OUTPUT_BYTES)];
  return {
    update: (block) => cipher.update(decode(block), { out: buffers.reverse()[0] }),
    finish: () => cipher.finish(),
    // `transfer` wipes each piece once it is written. After an error, one may still be on its way out.
    destroy: () => cipher.destroy(),
  };
}

function encryptorFor(lock: AgeLock, armor: boolean): age.ChunkedCipher {
  if ('password' in lock) return age.createChunkedEncryptor({ password: lock.password, armor });
  try {
    return age.createChunkedEncryptor({ recipients: lock.ageRecipients, armor });
  } catch (error) {
    if (!reasonOf(error).includes('all post-quantum')) throw error;
    throw new Failure(
      `${reasonOf(error)}. Encrypt twice, or ask the others for keys from keygen --post-quantum`,
      USAGE,
    );
  }
}

export async function encryptAge(lock: AgeLock, armor: boolean, ends: Ends): Promise<void> {
  install({ workers: 0 });
  await refuseReplacingSecret(ends.outputPath, [lock]);
  const cipher = encryptorFor(lock, armor);
  // This hashes a password before there is a temporary file, while Ctrl-C still ends the command at once.
  const header = cipher.update(new Uint8Array(0));
  await transfer('encrypting', withReusedOutput(cipher), header, ends);
}

/** Reads at least the header. */
async function readStart(input: Input, decode: Decode): Promise<{ start: Uint8Array; needsPassword: boolean }> {
  for (let start = new Uint8Array(0); ; ) {
    const block = await input.next();
    start = concat(start, decode(block));
    // A prompt would take the rest of what is being pasted for the password.
    if (input.isTerminal && block.length > 0) continue;
    try {
      return { start, needsPassword: age.inspect(start).needsPassword };
    } catch (error) {
      if (codeOf(error) !== 'TRUNCATED' || block.length === 0) throw error;
    }
  }
}

async function passwordsFor(credentials: Credentials, { outputPath }: Ends): Promise<age.DecryptOptions[]> {
  if (!mayReadPassword(credentials)) throw needs('password');
  const passwords = [...new Set(await readPasswordsToTry(credentials))].map((password) => ({ password }));
  await refuseReplacingSecret(outputPath, passwords);
  return passwords;
}

/** Keys of version 1 are passed over, so that one list of keys opens files of both formats. */
async function identitiesFor({ key, secretKey = key }: Credentials, { outputPath }: Ends): Promise<Secret[]> {
  if (!secretKey) throw needs('recipients');
  const found = (await Promise.all(secretKey.map(readIdentities))).flatMap((file) => file ?? []);
  if (found.length === 0) {
    const fix = `give a recipient's identity file (from ${MAKE_AGE_KEY}) or SSH private key`;
    throw new Failure(`this is an age file, and ${secretKey[0]} is a version 1 key: ${fix}`, USAGE);
  }
  await refuseReplacingSecret(outputPath, [{ ageRecipients: found.flatMap(({ recipients }) => recipients) }]);
  return found.map(({ identities }) => identities);
}

export async function decryptAge(decode: Decode, credentials: Credentials, ends: Ends): Promise<void> {
  install({ workers: 0 });
  const { start, needsPassword } = await readStart(ends.input, decode);
  const identities = needsPassword ? [] : await identitiesFor(credentials, ends);
  const candidates = needsPassword ? await passwordsFor(credentials, ends) : [{ identities }];
  const { cipher, opened } = await firstThatOpens(
    candidates,
    (options) => {
      const cipher = age.createChunkedDecryptor(options);
      return { cipher, opened: cipher.update(start) };
    },
    'WRONG_PASSWORD',
  )
    .catch((error) => {
      // The command line has no such option.
      throw codeOf(error) === 'LIMIT_EXCEEDED' ? new Failure(reasonOf(error).replace(/: if you trust.*/, '')) : error;
    })
    .finally(() => {
      for (const identity of identities) identity.destroy();
    });
  await transfer('decrypting', withReusedOutput(cipher, decode), opened, ends);
}
