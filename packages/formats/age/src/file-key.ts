// From the caller's options to the payload's key, by way of the file key that the header wraps.
import { concat, type OwnedBytes, SaltworksError } from '@saltworks/core';
import {
  allocateUnmoving,
  booleanArgument,
  fillRandom,
  invalidArgument,
  optionsArgument,
  wrongType,
} from '@saltworks/core/internal';
import type { Keep } from '@saltworks/keys/internal';
import { deriveKey, FILE_KEY_BYTES, KEY_BYTES } from './derive.ts';
import { type Header, type Stanza, verifyHeader, writeHeader } from './header.ts';
import { NEEDS_MAIN_ENTRY, readIdentities, readRecipients } from './key-lists.ts';
import { NONCE_BYTES } from './payload.ts';
import type { ParsedIdentity, PasswordKind, Suite } from './recipients/kind.ts';
import type { AsyncOptions, DecryptOptions, EncryptOptions } from './types.ts';
import type { Work } from './work.ts';

/** Reads each option once. A key or a password in the place of the options is the likeliest slip. */
function readOptions<Options extends object>(
  options: Options,
  known: readonly (keyof Options & string)[],
): Partial<Options> {
  if (Object(options) !== options || 'length' in options || 'byteLength' in options) {
    throw wrongType('options', `an object, { ${known[0]} } or { password }`, options);
  }
  const checked = optionsArgument(options, known);
  const values: Partial<Options> = {};
  for (const name of known) values[name] = checked[name];
  return values;
}

type Extra = readonly (keyof AsyncOptions)[];

export function encryptOptions(options: EncryptOptions, extra: Extra = []): Partial<EncryptOptions> & AsyncOptions {
  const values = readOptions<EncryptOptions & AsyncOptions>(options, [
    'recipients',
    'password',
    'workFactor',
    'armor',
    'onSkippedRecipient',
    ...extra,
  ]);
  if (values.armor !== undefined) booleanArgument(values.armor, 'armor');
  return values;
}

export function decryptOptions(options: DecryptOptions, extra: Extra = []): DecryptOptions & AsyncOptions {
  return readOptions<DecryptOptions & AsyncOptions>(options, ['identities', 'password', 'maxWorkFactor', ...extra]);
}

function passwordsOf({ passwords }: Suite): PasswordKind {
  if (passwords) return passwords;
  throw invalidArgument('options', 'keys', `a password, ${NEEDS_MAIN_ENTRY}`);
}

export function payloadKeyOf(fileKey: Uint8Array, nonce: Uint8Array, keep: Keep): Uint8Array {
  const key = keep(allocateUnmoving(KEY_BYTES));
  deriveKey(key, fileKey, nonce, 'payload');
  return key;
}

/** The header and the nonce, and the key of the chunks that follow them. */
export interface Opening {
  readonly start: OwnedBytes;
  readonly key: Uint8Array;
}

/** Checks and copies the keys at once. Only a password's hash is left to the work that it returns. */
export function beginFile(suite: Suite, options: Partial<EncryptOptions>, keep: Keep): Work<Opening> {
  const { recipients, password, workFactor } = options;
  if ((recipients === undefined) === (password === undefined)) {
    const got = password === undefined ? 'neither' : 'both: age allows nothing beside a password';
    throw invalidArgument('options', '{ recipients } or { password }', got);
  }
  if (password === undefined && workFactor !== undefined)
    throw invalidArgument('workFactor', 'given with a password', 'recipients');
  const wrap = password === undefined ? undefined : passwordsOf(suite).wrapper(password, workFactor, keep);
  const parsed = wrap ? [] : readRecipients(suite, recipients, keep, options.onSkippedRecipient);
  const fileKey = fillRandom(keep(allocateUnmoving(FILE_KEY_BYTES)));
  const nonce = fillRandom(new Uint8Array(NONCE_BYTES));
  const stanzas = parsed.map((recipient) => recipient.wrap(fileKey));
  return (function* () {
    if (wrap) stanzas.push(yield* wrap(fileKey));
    return { start: concat(writeHeader(stanzas, fileKey), nonce), key: payloadKeyOf(fileKey, nonce, keep) };
  })();
}

/** The error's cause has every unusable identity, and its message the first few. */
const MAX_NAMED = 8;

function noMatch(stanzas: readonly Stanza[], hasIdentities: boolean, unusable: SaltworksError[]): SaltworksError {
  const has = (wanted: string): boolean => stanzas.some(({ type }) => type === wanted);
  let reason = hasIdentities ? 'other-recipients' : 'needs-identity';
  let given = hasIdentities
    ? 'encrypted to other recipients than those tried'
    : 'encrypted to recipients, not with a password';
  if (unusable[0]) reason = 'unusable-identities';
  if (has('scrypt')) [reason, given] = ['needs-password', 'encrypted with a password'];
  else if (has('ssh-rsa')) given += ', and its ssh-rsa recipient is not supported';
  const facts = { argument: 'file', given, reason };
  let message = `no identity matches this file: it was ${given}`;
  for (const error of unusable.slice(0, MAX_NAMED)) message += `. Not tried: ${error.message}`;
  if (unusable.length > MAX_NAMED) message += `. ${unusable.length - MAX_NAMED} more were not tried`;
  return new SaltworksError('NO_MATCHING_IDENTITY', message, { facts, ...(unusable[0] && { cause: unusable }) });
}

/** Parses before it unwraps: a malformed stanza must be refused even if an earlier one opens. */
function unwrapWithAny(
  identities: readonly ParsedIdentity[],
  fileKey: Uint8Array,
  stanzas: readonly Stanza[],
): boolean {
  const shares = stanzas.map((stanza) => identities.find(({ type }) => type === stanza.type)?.shareOf(stanza));
  return identities.some((own) =>
    shares.some((share, at) => share && stanzas[at].type === own.type && own.unwrap(fileKey, share, stanzas[at])),
  );
}

/** Checks and copies the keys at once. What it returns finds a header's file key, and verifies the header. */
export function createUnlocker(
  suite: Suite,
  options: DecryptOptions,
  keep: Keep,
): (header: Header) => Work<Uint8Array> {
  const { identities, password, maxWorkFactor } = options;
  if (identities === undefined && password === undefined) {
    throw invalidArgument('options', '{ identities } or { password }', 'neither');
  }
  const unwrap = password === undefined ? undefined : passwordsOf(suite).unwrapper(password, maxWorkFactor, keep);
  const [parsed, unusable] =
    identities === undefined ? [[], []] : readIdentities(suite, identities, 'identities', keep, true);
  return function* (header) {
    const { stanzas } = header;
    const fileKey = keep(allocateUnmoving(FILE_KEY_BYTES));
    if (unwrap && stanzas[0].type === 'scrypt') yield* unwrap(fileKey, stanzas[0]);
    else if (!unwrapWithAny(parsed, fileKey, stanzas)) throw noMatch(stanzas, parsed.length > 0, unusable);
    verifyHeader(header, fileKey);
    return fileKey;
  };
}
