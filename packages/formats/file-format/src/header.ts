// The bytes of the header, which docs/formats.md specifies. Numbers are big-endian.
import { concat, SaltworksError } from '@saltworks/core';
import { mismatch } from '@saltworks/core/internal';

export const MAX_RECIPIENTS = 1024;
export const MAX_CHUNK_BYTES = 0x800000;
const SALT_BYTES = 16;
/** A sealed box of the 32-byte file key. */
const SEALED_KEY_BYTES = 80;

/** "SALTWRKS" */
const MAGIC = Uint8Array.of(0x53, 0x41, 0x4c, 0x54, 0x57, 0x52, 0x4b, 0x53);
const VERSION = 1;
const FIXED_BYTES = 14;
/** Each at its byte less one. */
const MODES = ['key', 'recipients', 'password'] as const;
const MAX_PASSES = 16;
const MAX_KIBIBYTES = 0x100000;

export type Fields = { chunkSize: number } & (
  | { mode: 'key' }
  | { mode: 'recipients'; sealedKeys: Uint8Array[] }
  | { mode: 'password'; passes: number; kibibytes: number; salt: Uint8Array }
);

export type Header = Fields & { bytes: Uint8Array };

/** Returns the next `length` bytes: fewer only at the end of the file. */
export type Read = (length: number) => Promise<Uint8Array>;

const uint32 = (value: number): Uint8Array => Uint8Array.of(value >>> 24, value >>> 16, value >>> 8, value);
const numberOf = (bytes: Uint8Array): number => bytes.reduce((value, byte) => value * 256 + byte, 0);

function within(value: number, what: string, min: number, max: number): number {
  if (Number.isInteger(value) && value >= min && value <= max) return value;
  const code = value > max ? 'LIMIT_EXCEEDED' : 'INVALID_ENCODING';
  throw mismatch(code, { argument: `a file's ${what}`, needed: `from ${min} to ${max}`, given: `${value}` });
}

const unreadable = (reason: string, message: string): SaltworksError =>
  new SaltworksError('INVALID_ENCODING', message, { facts: { argument: 'file', reason } });

const checkChunkSize = (size: number): number => within(size, 'chunk size', 1, MAX_CHUNK_BYTES);
const checkRecipients = (count: number): number => within(count, 'number of recipients', 1, MAX_RECIPIENTS);

function modeBytes(fields: Fields): Uint8Array[] {
  if (fields.mode === 'recipients') return [uint32(checkRecipients(fields.sealedKeys.length)), ...fields.sealedKeys];
  return fields.mode === 'password' ? [uint32(fields.passes), uint32(fields.kibibytes), fields.salt] : [];
}

export function writeHeader(fields: Fields): Header {
  const start = Uint8Array.of(VERSION, MODES.indexOf(fields.mode) + 1);
  return { ...fields, bytes: concat(MAGIC, start, uint32(checkChunkSize(fields.chunkSize)), ...modeBytes(fields)) };
}

/** Reads exactly the header, and refuses one that asks for too much before anything is allocated for it. */
export async function readHeader(read: Read): Promise<Header> {
  const cut = () => new SaltworksError('TRUNCATED', 'the file ends inside its header');
  async function take(length: number): Promise<Uint8Array> {
    const bytes = await read(length);
    if (bytes.length < length) throw cut();
    return Uint8Array.from(bytes);
  }

  const fixed = await read(FIXED_BYTES);
  if (fixed.length === 0) throw unreadable('empty-file', 'this is not a Saltworks file: it is empty');
  if (fixed.subarray(0, MAGIC.length).some((byte, index) => byte !== MAGIC[index])) {
    throw unreadable('not-saltworks', 'this is not a Saltworks file: it does not start with SALTWRKS');
  }
  if (fixed.length < FIXED_BYTES) throw cut();
  const [version, modeByte] = fixed.subarray(MAGIC.length);
  if (version !== VERSION) {
    throw unreadable('other-version', `the file has format version ${version}; this release reads ${VERSION}`);
  }
  const mode = MODES[modeByte - 1];
  if (!mode) throw unreadable('damaged-header', `the file has the unknown mode ${modeByte}`);
  const chunkSize = checkChunkSize(numberOf(fixed.subarray(10)));

  // Every field has one encoding, so writing them again gives the bytes that were read.
  if (mode === 'key') return writeHeader({ mode, chunkSize });
  if (mode === 'password') {
    const passes = within(numberOf(await take(4)), 'number of Argon2id passes', 1, MAX_PASSES);
    const kibibytes = within(numberOf(await take(4)), 'Argon2id memory, in KiB,', 8, MAX_KIBIBYTES);
    return writeHeader({ mode, chunkSize, passes, kibibytes, salt: await take(SALT_BYTES) });
  }
  const sealedKeys = [];
  for (let left = checkRecipients(numberOf(await take(4))); left > 0; left--)
    sealedKeys.push(await take(SEALED_KEY_BYTES));
  return writeHeader({ mode, chunkSize, sealedKeys });
}
