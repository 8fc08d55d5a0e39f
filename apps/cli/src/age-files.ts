// `encrypt` and `decrypt` for the age format.

import { encodingOf } from '@saltworks/keys/internal';
import { install } from '@saltworks/node';
import * as age from 'saltworks/age';
import { concat } from 'saltworks/core';
import type { Secret } from 'saltworks/memory';
import { parseIdentities, skippingUnusable } from './age-keys.ts';
import { type AgeLock, type Credentials, MAKE_AGE_KEY, mayReadPassword, needs } from './credentials.ts';
import { BLOCK_BYTES } from './descriptors.ts';
import { codeOf, Failure, factsOf, USAGE } from './failure.ts';
import type { Input } from './input.ts';
import { readUsableKeys } from './key-files.ts';
import { isVersion1, parseSecretKey } from './key-formats.ts';
import { OtherFormat, problemOf } from './key-refusals.ts';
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
  if (problemOf(() => age.inspect(Buffer.from(text)))?.reason === 'not-age') return undefined;
  // A binary file that was saved as text cannot be restored, and the library says so.
  if ((encoding === 'utf-8' && start[0] < 0x80) || text.startsWith('age')) return (block) => block;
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
    return age.createChunkedEncryptor({ ...skippingUnusable(lock.ageRecipients), armor });
  } catch (error) {
    const { reason, needed } = factsOf(error);
    if (reason !== 'mixed-post-quantum') throw error;
    throw new Failure(
      `recipients must be ${needed}, or a quantum computer would open the file by the others. ` +
        'Encrypt twice, or ask the others for keys from keygen --post-quantum',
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
  const found = await readUsableKeys(secretKey, (name, content) => {
    if (!isVersion1(content, parseSecretKey)) return parseIdentities(name, content);
    const fix = `give a recipient's identity file (from ${MAKE_AGE_KEY}) or SSH private key`;
    throw new OtherFormat(`this is an age file, and ${name} is a version 1 key: ${fix}`, USAGE);
  });
  await refuseReplacingSecret(outputPath, [{ ageRecipients: found.flatMap(({ recipients }) => recipients) }, ...found]);
  return found.map(({ identities }) => identities);
}

/** The library's advice names its own options and functions, so the command gives its own. */
const FILE_ADVICE: Record<string, string> = {
  'work-factor': 'more would take too much memory or time',
  'not-age': 'give the file as it was written, or its armor alone',
  'saved-as-text': 'copy it again as binary',
  'damaged-armor': 'copy it again whole, with nothing around it, no blanks added, and LF or CRLF line ends',
};

function explained(error: unknown): never {
  const { argument, needed, given, reason = '' } = factsOf(error);
  // The library would go on to number the unusable identities, which have had their warnings by name.
  if (codeOf(error) === 'NO_MATCHING_IDENTITY' && given)
    throw new Failure(`no identity matches this file: it was ${given}`);
  if (!(reason in FILE_ADVICE)) throw error;
  const subject = reason === 'work-factor' ? argument : 'the file';
  throw new Failure(`${subject} must be ${needed}, got ${given}: ${FILE_ADVICE[reason]}`);
}

export const decryptAge = (decode: Decode, credentials: Credentials, ends: Ends): Promise<void> =>
  openAge(decode, credentials, ends).catch(explained);

async function openAge(decode: Decode, credentials: Credentials, ends: Ends): Promise<void> {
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
  ).finally(() => {
    for (const identity of identities) identity.destroy();
  });
  await transfer('decrypting', withReusedOutput(cipher, decode), opened, ends);
}
