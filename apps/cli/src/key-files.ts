// Small files that hold keys and passwords, read as people save them.
import { closeSync, fsyncSync, openSync, rmSync, writeFileSync } from 'node:fs';
import { type OwnedBytes, SaltworksError, wipe } from 'saltworks/core';
import { Secret } from 'saltworks/memory';
import { looksLikeAgeKey } from './age-marks.ts';
import { readAll } from './descriptors.ts';
import { codeOf, Failure, failedTo, USAGE, warn } from './failure.ts';
import { type KeyParser, parseSecretKey } from './key-formats.ts';
import { keyPlace, refuseAsOutput, STANDARD_INPUT, STANDARD_OUTPUT } from './places.ts';

export const PUBLIC_SUFFIX = '.pub';
export const MAX_KEY_FILE_BYTES = 65536;

export interface KeyFile {
  path: string;
  bytes: Uint8Array | string;
  secret: boolean;
}

/** A path that may be a key, given in place of its file, is not repeated in messages. */
export function describeKeyFile(path: string): string {
  return /^(?:(?:0x)?[\da-f]{32,}|[\w+/-]{43}=?)$|-----BEGIN|AGE-SECRET-KEY-|^age1\w{50,}$|^ssh-\w+ AAAA|"kty"|^M[CF]\w{2}AQ[AE]wBQYDK2V|^\[[\d\s,]{63,}\]$/i.test(
    path.trim(),
  )
    ? 'the key file (give its path, not the key itself)'
    : `the key file ${path}`;
}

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

/** An age or SSH key, where one of version 1 is needed. */
export class AgeKeyRefusal extends Failure {}

/** The result is the caller's to wipe. */
export function parseKeyFile(name: string, content: Uint8Array, parse: KeyParser): OwnedBytes<32> {
  try {
    return parse(content);
  } catch (error) {
    if (!(error instanceof SaltworksError)) throw error;
    if (!looksLikeAgeKey(content)) throw new Failure(`${name}: ${error.message}`);
    throw new AgeKeyRefusal(`${name} is an age or SSH key, which is only for encrypt --to and decrypt`);
  }
}

/** The result is the caller's to wipe. */
export async function readKeyFile(path: string, parse: KeyParser): Promise<OwnedBytes<32>> {
  const content = await readSmallFile(path);
  try {
    return parseKeyFile(path, content, parse);
  } finally {
    wipe(content);
  }
}

/** Any 32 bytes make a secret key, so only a file's name can show for sure that it is one that everyone has, or will be given. */
export function refusePublicName(path: string): void {
  if (path.endsWith(PUBLIC_SUFFIX)) {
    throw new Failure(`${path} is named as a public key, and this is the place for a secret one`, USAGE);
  }
}

export async function readSecretKey(path: string, parse: KeyParser = parseSecretKey): Promise<Secret<32>> {
  refusePublicName(path);
  return Secret.take(await readKeyFile(path, parse));
}

/** Without a byte-order mark, UTF-16 shows in the zero half of an ASCII first character. */
export function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || first === 0 ? 'utf-16be' : 'utf-8';
}

/** Decodes UTF-8 or UTF-16, and drops a byte-order mark. */
export function readText(bytes: Uint8Array, name = 'the file'): string {
  try {
    const text = new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
    // A NUL shows a wrong guess, as for UTF-32. It would make a password that nobody can type.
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
