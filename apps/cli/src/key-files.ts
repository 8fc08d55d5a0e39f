// Small files that hold keys and passwords, read as people save them.
import { closeSync, fsyncSync, openSync, rmSync, writeFileSync } from 'node:fs';
import { encodingOf, inspectKey } from '@saltworks/keys/internal';
import { type OwnedBytes, SaltworksError, wipe } from 'saltworks/core';
import { Secret } from 'saltworks/memory';
import { readAll } from './descriptors.ts';
import { codeOf, Failure, failedTo, USAGE, warn } from './failure.ts';
import { type KeyParser, listsAgeKey, parseSecretKey } from './key-formats.ts';
import { keyRefusal, OtherFormat } from './key-refusals.ts';
import { keyPlace, refuseAsOutput, STANDARD_INPUT, STANDARD_OUTPUT } from './places.ts';

export const PUBLIC_SUFFIX = '.pub';
export const MAX_KEY_FILE_BYTES = 65536;

export interface KeyFile {
  path: string;
  bytes: Uint8Array | string;
  secret: boolean;
}

/** Matches a bare key that was cut short or mistyped. No parser accepts it, but it is still a secret. */
const NEARLY_A_KEY = /^(?:(?:0x)?[\da-f]{32,}|[\w+/-]{43}=?)$/i;
/** Text that starts like a public key but is shorter than this, such as age1.key, is a file name. */
const MIN_KEY_LENGTH = 40;

/** Names a key file for a message. It leaves the path out if the user may have given the key itself as the path. */
export function describeKeyFile(path: string): string {
  const { format, half } = inspectKey(path);
  const isKey = format !== 'text' && (half === 'private' || path.length >= MIN_KEY_LENGTH);
  return isKey || NEARLY_A_KEY.test(path.trim())
    ? 'the key file (give its path, not the key itself)'
    : `the key file ${path}`;
}

/** For a message about a key file that has been read. */
export const nameOf = (path: string): string => (keyPlace(path) === STANDARD_INPUT ? 'standard input' : path);

export async function readSmallFile(
  path: string,
  name: string = describeKeyFile(path),
  limit: number = MAX_KEY_FILE_BYTES,
): Promise<Uint8Array> {
  const place = keyPlace(path);
  if (place === '-') warn('the file named - is read, not standard input: for that, give /dev/stdin');
  refuseAsOutput(STANDARD_OUTPUT, [place]);
  return readAll(place, place === STANDARD_INPUT ? 'standard input' : name, limit);
}

/** The result is the caller's to wipe. */
export function parseKeyFile(name: string, content: Uint8Array, parse: KeyParser): OwnedBytes<32> {
  try {
    return parse(content);
  } catch (error) {
    if (!(error instanceof SaltworksError)) throw error;
    if (!listsAgeKey(content)) throw keyRefusal(name, error);
    throw new OtherFormat(`${name} is an age or SSH key, which is only for encrypt --to and decrypt`);
  }
}

/** The result is the caller's to wipe. */
export async function readKeyFile(path: string, parse: KeyParser): Promise<OwnedBytes<32>> {
  const content = await readSmallFile(path);
  try {
    return parseKeyFile(nameOf(path), content, parse);
  } finally {
    wipe(content);
  }
}

/**
 * Refuses a `.pub` file in the place of a secret key. Any 32 bytes make a valid secret key, so only the file's name
 * shows for certain that the key is public, or will be handed out as public.
 */
export function refusePublicName(path: string): void {
  if (path.endsWith(PUBLIC_SUFFIX)) {
    throw new Failure(`${path} is named as a public key, and this is the place for a secret one`, USAGE);
  }
}

export async function readSecretKey(path: string, parse: KeyParser = parseSecretKey): Promise<Secret<32>> {
  refusePublicName(path);
  return Secret.take(await readKeyFile(path, parse));
}

/**
 * Reads the keys to try in turn. An unusable key only gets a warning, unless no key is usable: then it is the error. A
 * file that cannot be read is always an error.
 */
export async function readUsableKeys<Key>(
  paths: readonly string[],
  parse: (name: string, content: Uint8Array) => Key,
): Promise<Key[]> {
  const keys: Key[] = [];
  const refusals: Failure[] = [];
  for (const path of paths) {
    const content = path.endsWith(PUBLIC_SUFFIX) ? undefined : await readSmallFile(path);
    try {
      refusePublicName(path);
      if (content) keys.push(parse(nameOf(path), content));
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      refusals.push(error);
    } finally {
      content?.fill(0);
    }
  }
  const unusable = refusals.filter((refusal) => !(refusal instanceof OtherFormat));
  const fatal = keys.length > 0 ? undefined : (unusable.pop() ?? refusals[0]);
  for (const { message } of unusable) warn(message);
  if (fatal) throw fatal;
  return keys;
}

export const readSecretKeys = (paths: readonly string[], parse: KeyParser = parseSecretKey): Promise<Secret<32>[]> =>
  readUsableKeys(paths, (name, content) => Secret.take(parseKeyFile(name, content, parse)));

/** Decodes UTF-8 or UTF-16, and drops a byte-order mark. */
export function readText(bytes: Uint8Array, name = 'the file'): string {
  try {
    const text = new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
    // A NUL means that the encoding was guessed wrongly, as with UTF-32. Nobody could type the resulting password.
    if (!text.includes('\0')) return text;
  } catch {}
  throw new Failure(`${name} is not UTF-8 or UTF-16 text: save it as UTF-8`);
}

/** Creates all of the files or none, and never overwrites. Secret ones get mode 600, which Windows ignores. */
export function createKeyFiles(files: readonly KeyFile[]): void {
  for (const { path, secret } of files) if (secret) refusePublicName(path);
  const created = [];
  for (const { path, bytes, secret } of files) {
    try {
      const file = openSync(path, 'wx', secret ? 0o600 : 0o644);
      created.push(path);
      try {
        writeFileSync(file, bytes);
        fsyncSync(file);
      } finally {
        closeSync(file);
      }
    } catch (error) {
      for (const made of created) rmSync(made, { force: true });
      if (codeOf(error) === 'EEXIST') throw new Failure(`${path} already exists, and a key file is never overwritten`);
      failedTo(`write ${path}`)(error);
    }
  }
}
