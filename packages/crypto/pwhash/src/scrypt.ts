import type { Bytes, Message, OwnedBytes, Secret } from '@saltworks/core';
import { bytesArgument, copy, failure, fillRandom, optionsArgument, refuseIgnored } from '@saltworks/core/internal';
import { type ScryptParameters, scrypt } from '@saltworks/primitives/scrypt';
import { inBackground } from './background.ts';
import { type HashReader, keyJob, keyLengthArgument, verifyJob } from './jobs.ts';
import { type Stretch, stretchInto } from './password.ts';
import { type AsyncOptions, type Job, run, runAsync } from './run.ts';
import { type HashOptions, inRange, limitsOf, parametersOf, rawParametersOf } from './scrypt-costs.ts';
import { FIELD_DIGITS, formatHash, parseHash, writeDigits } from './scrypt-string.ts';

export type { Preset } from './costs.ts';
export { type HashOptions, INTERACTIVE, SENSITIVE } from './scrypt-costs.ts';
export type { AsyncOptions };

export const SALT_BYTES = 32;
export type Salt = Bytes<32, 'salt'>;

export interface DeriveOptions extends HashOptions {
  /** Of the key, in bytes: at least 16. By default 32. */
  length?: number | undefined;
}

export interface RawOptions {
  /** Of the key, in bytes: at least 1. By default 32. */
  length?: number | undefined;
  /** Blocks in the table: a power of two, at least 2. */
  N: number;
  /** The size of a block, in units of 128 bytes. */
  r: number;
  /** How many times the table is filled. `r` * `p` must be below 2^30. */
  p: number;
}

/** Caps on the costs that a stored hash chooses for itself. */
export interface VerifyOptions {
  /** The most work, counted as 4 * N * r * p. By default 2^28. */
  maxOpsLimit?: number | undefined;
  /** The most memory, in bytes. By default 2 GiB. */
  maxMemLimit?: number | undefined;
}

const DIGEST_BYTES = 32;
const LIMITS = ['opsLimit', 'memLimit'] as const;

function scryptWith(salt: Uint8Array, { N, r, p }: ScryptParameters, atOnce: boolean): Stretch {
  const parameters = { N, r, p };
  return (out, password) =>
    atOnce
      ? scrypt(out, password, salt, parameters)
      : inBackground(scrypt, out, { kind: 'scrypt', password, salt, parameters });
}

/** Gives the digest as a hash string has it, so that a stored one need never be decoded. */
function digitsWith(salt: Uint8Array, parameters: ScryptParameters, atOnce: boolean): Stretch {
  return function* (digits, password) {
    const digest = new Uint8Array(DIGEST_BYTES);
    try {
      yield* scryptWith(salt, parameters, atOnce)(digest, password);
      writeDigits(digits, digest);
    } finally {
      digest.fill(0);
    }
  };
}

function deriving(password: Message, salt: Salt): Job<DeriveOptions, Secret> {
  return keyJob<DeriveOptions>(password, LIMITS, (options, atOnce) => ({
    stretch: scryptWith(copy(bytesArgument(salt, 'salt', SALT_BYTES)), parametersOf(options), atOnce),
    length: keyLengthArgument(options.length),
  }));
}

function derivingRaw(password: Message, salt: Bytes): Job<RawOptions, Secret> {
  return keyJob<RawOptions>(password, ['N', 'r', 'p'], (options, atOnce) => ({
    stretch: scryptWith(copy(bytesArgument(salt, 'salt')), rawParametersOf(options), atOnce),
    length: keyLengthArgument(options.length, 1),
  }));
}

function hashing(password: Message): Job<HashOptions, string> {
  return {
    known: LIMITS,
    *start(options, atOnce) {
      const parameters = parametersOf(options);
      const salt = writeDigits(new Uint8Array(FIELD_DIGITS), generateSalt());
      const digest = new Uint8Array(FIELD_DIGITS);
      yield* stretchInto(digest, password, digitsWith(salt, parameters, atOnce));
      return formatHash(parameters, salt, digest);
    },
  };
}

const READER: HashReader = {
  opsUnit: 'operations',
  defaultMaxOpsLimit: 0x10000000,
  read(hash, atOnce) {
    const stored = parseHash(hash);
    if (!stored?.digest || !inRange(stored)) return undefined;
    return { ...limitsOf(stored), digest: stored.digest, stretch: digitsWith(stored.salt, stored, atOnce) };
  },
};

/** Draws a salt for {@link deriveKey}. It is not secret: store it beside what the key protects. */
export function generateSalt(): OwnedBytes<32, 'salt'> {
  if (arguments.length > 0) refuseIgnored(arguments, 0);
  return fillRandom(new Uint8Array(SALT_BYTES)) as OwnedBytes<32, 'salt'>;
}

/**
 * Derives a key from a password. Matches `crypto_pwhash_scryptsalsa208sha256`.
 *
 * @throws `LIMIT_EXCEEDED` if the memory cannot be had.
 */
export function deriveKey(password: Message, salt: Salt, options?: DeriveOptions): Secret {
  if (arguments.length > 3) refuseIgnored(arguments, 3);
  return run(deriving(password, salt), options);
}

/** {@link deriveKey} on an adapter's other threads, or else in slices between which timers and events run. */
export async function deriveKeyAsync(
  password: Message,
  salt: Salt,
  options?: DeriveOptions & AsyncOptions,
): Promise<Secret> {
  if (arguments.length > 3) refuseIgnored(arguments, 3);
  return runAsync(deriving(password, salt), options);
}

/**
 * scrypt as RFC 7914 has it, with a salt of any length. Matches `crypto_pwhash_scryptsalsa208sha256_ll`.
 *
 * @throws `LIMIT_EXCEEDED` if the memory cannot be had.
 */
export function deriveKeyRaw(password: Message, salt: Bytes, options: RawOptions): Secret {
  if (arguments.length > 3) refuseIgnored(arguments, 3);
  return run(derivingRaw(password, salt), options);
}

/** {@link deriveKeyRaw} on an adapter's other threads, or else in slices between which timers and events run. */
export async function deriveKeyRawAsync(
  password: Message,
  salt: Bytes,
  options: RawOptions & AsyncOptions,
): Promise<Secret> {
  if (arguments.length > 3) refuseIgnored(arguments, 3);
  return runAsync(derivingRaw(password, salt), options);
}

/**
 * Hashes a password for storage, to a `$7$` string. Matches `crypto_pwhash_scryptsalsa208sha256_str`.
 *
 * @throws `LIMIT_EXCEEDED` if the memory cannot be had.
 */
export function hash(password: Message, options?: HashOptions): string {
  if (arguments.length > 2) refuseIgnored(arguments, 2);
  return run(hashing(password), options);
}

/** {@link hash} on an adapter's other threads, or else in slices between which timers and events run. */
export async function hashAsync(password: Message, options?: HashOptions & AsyncOptions): Promise<string> {
  if (arguments.length > 2) refuseIgnored(arguments, 2);
  return runAsync(hashing(password), options);
}

/**
 * Tells whether `hash` was made from `password`; false too if it is malformed. Matches
 * `crypto_pwhash_scryptsalsa208sha256_str_verify`.
 *
 * @throws `LIMIT_EXCEEDED` if the hash asks for more than {@link VerifyOptions} allow, or the memory cannot be had.
 */
export function verify(hash: string, password: Message, options?: VerifyOptions): boolean {
  if (arguments.length > 3) refuseIgnored(arguments, 3);
  return run(verifyJob(READER, hash, password), options);
}

/** {@link verify} on an adapter's other threads, or else in slices between which timers and events run. */
export async function verifyAsync(
  hash: string,
  password: Message,
  options?: VerifyOptions & AsyncOptions,
): Promise<boolean> {
  if (arguments.length > 3) refuseIgnored(arguments, 3);
  return runAsync(verifyJob(READER, hash, password), options);
}

/**
 * Tells whether `hash` has another N, r or p than `options` choose. Matches
 * `crypto_pwhash_scryptsalsa208sha256_str_needs_rehash`.
 *
 * @throws `INVALID_ENCODING` if its length, prefix or costs are malformed.
 */
export function needsRehash(hash: string, options?: HashOptions): boolean {
  if (arguments.length > 2) refuseIgnored(arguments, 2);
  const { N, r, p } = parametersOf(optionsArgument(options, LIMITS));
  const stored = parseHash(hash);
  if (!stored)
    throw failure('INVALID_ENCODING', 'hash must be a $7$ string of scrypt, of 101 characters', {
      argument: 'hash',
      needed: 'a $7$ string of scrypt',
    });
  return stored.N !== N || stored.r !== r || stored.p !== p;
}
