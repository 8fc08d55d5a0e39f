import type { Bytes, Message, OwnedBytes, Secret } from '@saltworks/core';
import {
  bytesArgument,
  copy,
  failure,
  fillRandom,
  messageArgument,
  optionsArgument,
  refuseIgnored,
  secretArgument,
} from '@saltworks/core/internal';
import { ARGON2_VERSION, type Argon2Parameters, argon2, argon2AtOnce } from '@saltworks/primitives/argon2';
import { inBackground } from './background.ts';
import {
  type HashOptions,
  KIB,
  MIN_OUTPUT_BYTES,
  MIN_SALT_BYTES,
  MIN_TAG_BYTES,
  parametersOf,
  type RawOptions,
  rawParametersOf,
} from './costs.ts';
import { type HashReader, keyJob, keyLengthArgument, verifyJob } from './jobs.ts';
import { withOwnUnit } from './memory-unit.ts';
import { type Stretch, stretchInto } from './password.ts';
import { formatHash, parseHash } from './phc.ts';
import { type AsyncOptions, type Job, run, runAsync } from './run.ts';

export {
  type Algorithm,
  type HashOptions,
  INTERACTIVE,
  MODERATE,
  type Preset,
  type RawOptions,
  SENSITIVE,
} from './costs.ts';
export type { AsyncOptions };

export const SALT_BYTES = 16;
export type Salt = Bytes<16, 'salt'>;

export interface DeriveOptions extends Omit<HashOptions, 'lanes' | 'secret'> {
  /** Of the key, in bytes: at least 16. By default 32. */
  length?: number | undefined;
}

/** A stored hash chooses its own costs, so whoever can write one could otherwise stall the process. */
export interface VerifyOptions {
  /** The most passes that the hash may ask for. By default 32. */
  maxOpsLimit?: number | undefined;
  /** The most memory that the hash may ask for, in bytes. By default 2 GiB. */
  maxMemLimit?: number | undefined;
  /** The `secret` that the hash was made with. With another, or none, no password matches. */
  secret?: Bytes | Secret | undefined;
}

const DIGEST_BYTES = 32;
const DERIVE_OPTIONS = ['opsLimit', 'memLimit', 'algorithm'] as const;
const HASH_OPTIONS = ['opsLimit', 'memLimit', 'algorithm', 'lanes', 'secret'] as const;
const RAW_OPTIONS = ['passes', 'kibibytes', 'lanes', 'algorithm', 'secret', 'associatedData'] as const;

/** An empty secret is the same as none, so for a stored hash it can only be a setting that failed to load. */
function checkPepper(secret: HashOptions['secret']): HashOptions['secret'] {
  if (secret !== undefined) secretArgument(secret, 'secret', 1, Infinity);
  return secret;
}

/** The secret is read in place, in the same step as the password. */
function argon2With(
  salt: Uint8Array,
  costs: Argon2Parameters,
  atOnce: boolean,
  secret?: HashOptions['secret'],
): Stretch {
  return (out, password) => {
    const parameters = secret === undefined ? costs : { ...costs, secret: secretArgument(secret, 'secret') };
    if (atOnce) return argon2AtOnce(out, password, salt, parameters);
    return inBackground(argon2, out, { kind: 'argon2', password, salt, parameters });
  };
}

function deriving(password: Message, salt: Salt): Job<DeriveOptions, Secret> {
  return keyJob<DeriveOptions>(password, DERIVE_OPTIONS, (options, atOnce) => ({
    length: keyLengthArgument(options.length),
    stretch: argon2With(copy(bytesArgument(salt, 'salt', SALT_BYTES)), parametersOf(options), atOnce),
  }));
}

function derivingRaw(password: Message, salt: Bytes): Job<RawOptions, Secret> {
  return keyJob<RawOptions>(password, RAW_OPTIONS, (options, atOnce) => {
    const { length, secret, associatedData = '' } = options;
    const parameters = {
      ...rawParametersOf(options),
      associatedData: copy(messageArgument(associatedData, 'associatedData')),
    };
    return {
      length: keyLengthArgument(length, MIN_TAG_BYTES),
      stretch: argon2With(copy(bytesArgument(salt, 'salt', MIN_SALT_BYTES, Infinity)), parameters, atOnce, secret),
    };
  });
}

function hashing(password: Message): Job<HashOptions, string> {
  return {
    known: HASH_OPTIONS,
    *start(options, atOnce) {
      const parameters = parametersOf(options);
      const secret = checkPepper(options.secret);
      const salt = generateSalt();
      const digest = new Uint8Array(DIGEST_BYTES);
      yield* stretchInto(digest, password, argon2With(salt, parameters, atOnce, secret));
      return formatHash({ ...parameters, salt, digest });
    },
  };
}

const READER: HashReader<Pick<VerifyOptions, 'secret'>> = {
  known: ['secret'],
  opsUnit: 'passes',
  defaultMaxOpsLimit: 32,
  read(hash, atOnce, options) {
    const secret = checkPepper(options.secret);
    const stored = parseHash(hash);
    if (!stored) return undefined;
    const { salt, digest, needsSecret, ...parameters } = stored;
    if (needsSecret && secret === undefined) {
      throw failure('INVALID_ARGUMENT', 'hash has a keyid, so it was made with a secret', {
        argument: 'secret',
        advice: 'pass that as secret',
        reason: 'missing-secret',
      });
    }
    const { passes, kibibytes } = parameters;
    return {
      opsLimit: passes,
      memLimit: kibibytes * KIB,
      digest,
      stretch: argon2With(salt, parameters, atOnce, secret),
    };
  },
};

/** Draws a salt for {@link deriveKey}. It is not secret: store it beside what the key protects. */
export function generateSalt(): OwnedBytes<16, 'salt'> {
  if (arguments.length > 0) refuseIgnored(arguments, 0);
  return fillRandom(new Uint8Array(SALT_BYTES)) as OwnedBytes<16, 'salt'>;
}

/**
 * Derives a key from a password. Matches `crypto_pwhash`. The same salt and options are needed to derive it again.
 *
 * @throws `LIMIT_EXCEEDED` if the memory cannot be had.
 */
export function deriveKey(password: Message, salt: Salt, options?: DeriveOptions): Secret {
  if (arguments.length > 3) refuseIgnored(arguments, 3);
  return run(deriving(password, salt), withOwnUnit(options, 'memLimit'));
}

/** {@link deriveKey} on an adapter's other threads, or else in slices between which timers and events run. */
export async function deriveKeyAsync(
  password: Message,
  salt: Salt,
  options?: DeriveOptions & AsyncOptions,
): Promise<Secret> {
  if (arguments.length > 3) refuseIgnored(arguments, 3);
  return runAsync(deriving(password, salt), withOwnUnit(options, 'memLimit'));
}

/**
 * Argon2 as RFC 9106 has it, for keys that another program derives too. The salt has at least 8 bytes.
 *
 * @throws `LIMIT_EXCEEDED` if the memory cannot be had.
 */
export function deriveKeyRaw(password: Message, salt: Bytes, options: RawOptions): Secret {
  if (arguments.length > 3) refuseIgnored(arguments, 3);
  return run(derivingRaw(password, salt), withOwnUnit(options, 'kibibytes'));
}

/** {@link deriveKeyRaw}, while timers and events run. */
export async function deriveKeyRawAsync(
  password: Message,
  salt: Bytes,
  options: RawOptions & AsyncOptions,
): Promise<Secret> {
  if (arguments.length > 3) refuseIgnored(arguments, 3);
  return runAsync(derivingRaw(password, salt), withOwnUnit(options, 'kibibytes'));
}

/**
 * Hashes a password for storage, to a PHC string that holds a random salt and the costs. Matches `crypto_pwhash_str_alg`.
 *
 * @throws `LIMIT_EXCEEDED` if the memory cannot be had.
 */
export function hash(password: Message, options?: HashOptions): string {
  if (arguments.length > 2) refuseIgnored(arguments, 2);
  return run(hashing(password), withOwnUnit(options, 'memLimit'));
}

/** {@link hash} on an adapter's other threads, or else in slices between which timers and events run. */
export async function hashAsync(password: Message, options?: HashOptions & AsyncOptions): Promise<string> {
  if (arguments.length > 2) refuseIgnored(arguments, 2);
  return runAsync(hashing(password), withOwnUnit(options, 'memLimit'));
}

/**
 * Tells whether `hash` was made from `password`; false too if it is no Argon2 hash. It reads all that
 * `crypto_pwhash_str_verify` does, and what other libraries write.
 *
 * @throws `INVALID_ARGUMENT` if the hash has a `keyid` and no `secret` is given.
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
 * Tells whether `hash` has other costs than `options`, as `crypto_pwhash_str_needs_rehash` does, or another
 * `algorithm` or number of `lanes`, if one is given. Argon2d, version 16 and a digest under 16 bytes always need it.
 *
 * @throws `INVALID_ENCODING` if it is malformed.
 */
export function needsRehash(hash: string, options?: HashOptions): boolean {
  if (arguments.length > 2) refuseIgnored(arguments, 2);
  const given = optionsArgument(withOwnUnit(options, 'memLimit'), HASH_OPTIONS);
  checkPepper(given.secret);
  const { algorithm, passes, kibibytes, lanes } = parametersOf(given);
  const stored = parseHash(hash);
  if (!stored)
    throw failure('INVALID_ENCODING', 'hash must be a PHC string of Argon2', {
      argument: 'hash',
      needed: 'a PHC string of Argon2',
    });
  const otherAlgorithm = given.algorithm !== undefined && stored.algorithm !== algorithm;
  const otherLanes = given.lanes !== undefined && stored.lanes !== lanes;
  const unfit =
    stored.algorithm === 'argon2d' || stored.version !== ARGON2_VERSION || stored.digest.length < MIN_OUTPUT_BYTES;
  return unfit || otherAlgorithm || otherLanes || stored.passes !== passes || stored.kibibytes !== kibibytes;
}
