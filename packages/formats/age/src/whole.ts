// Files that are in memory whole.
import { type Message, type OwnedBytes, SaltworksError } from '@saltworks/core';
import { allocate, bytesArgument, copy, messageArgument, refuseIgnored } from '@saltworks/core/internal';
import { createScratch } from '@saltworks/keys/internal';
import { createArmorReader, createArmorWriter, startsArmor } from './armor.ts';
import { beginFile, createUnlocker, payloadKeyOf } from './file-key.ts';
import { createHeaderReader, FORMAT_NAME, type Header } from './header.ts';
import { NONCE_BYTES, openChunks, openedLength, sealChunks, sealedLength } from './payload.ts';
import type { Suite } from './recipients/kind.ts';
import { malformed, noHeader } from './refusals.ts';
import type { DecryptOptions, EncryptOptions, Inspection } from './types.ts';
import type { Work } from './work.ts';

/** Armor is decoded this much at a time, until it has given the header. */
const INSPECTED_LENGTH = 4096;

function armored(file: Uint8Array): string {
  try {
    return createArmorWriter()(file, true);
  } catch (cause) {
    const facts = { argument: 'message', advice: 'use encryptStream' };
    throw new SaltworksError('LIMIT_EXCEEDED', `the armor is too long for a string: ${facts.advice}`, { cause, facts });
  }
}

/** `waits` says that the caller's code runs during a password's hash, and so could change the message. */
export function* encrypting(
  suite: Suite,
  message: Message,
  options: Partial<EncryptOptions>,
  waits: boolean,
): Work<OwnedBytes | string> {
  const { keep, wipe } = createScratch();
  try {
    const checked = messageArgument(message, 'message');
    let own = typeof message === 'string' ? keep(checked) : undefined;
    if (waits && options.password !== undefined) own ??= keep(copy(checked));
    const { start, key } = yield* beginFile(suite, options, keep);
    // The random source has run since the check.
    const plaintext = own ?? messageArgument(message, 'message');
    const file = allocate(start.length + sealedLength(plaintext.length));
    file.set(start);
    sealChunks(file.subarray(start.length), plaintext, key, 0, true);
    return options.armor ? armored(file) : file;
  } finally {
    wipe();
  }
}

function fileArgument(file: unknown): { input: string | Uint8Array; isArmor: boolean } {
  const input = typeof file === 'string' ? file : bytesArgument(file, 'file');
  if (input.length === 0) throw noHeader(true);
  if (typeof input !== 'string') return { input, isArmor: startsArmor(input[0]) };
  if (input.startsWith(FORMAT_NAME))
    throw malformed('a binary file that was read as text', 'saved-as-text', 'read it as bytes');
  return { input, isArmor: true };
}

function binaryOf(file: unknown): Uint8Array {
  const { input, isArmor } = fileArgument(file);
  if (!isArmor) return input as Uint8Array;
  const armor = createArmorReader();
  const binary = armor.add(input);
  armor.finish();
  return binary;
}

export function* decrypting(suite: Suite, file: unknown, options: DecryptOptions, waits: boolean): Work<OwnedBytes> {
  const { keep, wipe } = createScratch();
  try {
    const unlock = createUnlocker(suite, options, keep);
    const found = createHeaderReader().add(binaryOf(file));
    if (!found) throw noHeader(false);
    const hashes = found.header.stanzas[0].type === 'scrypt';
    const payload = waits && hashes ? keep(copy(found.rest)) : found.rest;
    const { length } = payload;
    const fileKey = yield* unlock(found.header);
    // The allocator may have run since the check.
    bytesArgument(payload, 'file', length);
    const message = allocate(openedLength(Math.max(0, length - NONCE_BYTES)));
    const key = payloadKeyOf(fileKey, payload.subarray(0, NONCE_BYTES), keep);
    openChunks(message, payload.subarray(NONCE_BYTES), key, 0, true);
    return message;
  } finally {
    wipe();
  }
}

function headerOfArmor(input: string | Uint8Array): Header | undefined {
  const armor = createArmorReader();
  const reader = createHeaderReader();
  for (let at = 0; at < input.length; at += INSPECTED_LENGTH) {
    const found = reader.add(armor.add(input.slice(at, at + INSPECTED_LENGTH)));
    if (found) return found.header;
  }
  return undefined;
}

/**
 * Tells what a file needs, without a key. Its start is enough.
 *
 * @throws `INVALID_ENCODING` if it is not an age file; `TRUNCATED` if the header is not all there.
 */
export function inspect(file: Uint8Array | string): Inspection {
  if (arguments.length > 1) refuseIgnored(arguments, 1);
  const { input, isArmor } = fileArgument(file);
  const header = isArmor ? headerOfArmor(input) : createHeaderReader().add(input as Uint8Array)?.header;
  if (!header) throw noHeader(false);
  const recipientTypes = header.stanzas.map(({ type }) => type);
  return { armored: isArmor, needsPassword: recipientTypes[0] === 'scrypt', recipientTypes };
}
