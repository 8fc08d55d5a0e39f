import type { Bytes, Message, Secret } from '@saltworks/core';
import { choiceArgument, failure, integerArgument } from '@saltworks/core/internal';
import type { Argon2Parameters } from '@saltworks/primitives/argon2';

export type Algorithm = 'argon2id' | 'argon2i';

export interface Preset {
  readonly opsLimit: number;
  readonly memLimit: number;
}

export interface HashOptions {
  /** Passes over the memory: at least 1, or 3 for Argon2i. By default 2, or 4 for Argon2i. */
  opsLimit?: number | undefined;
  /** Memory in bytes: at least 8192, rounded down to whole KiB. By default 64 MiB, or 32 MiB for Argon2i. */
  memLimit?: number | undefined;
  /** By default `'argon2id'`. */
  algorithm?: Algorithm | undefined;
  /** Other libraries' `parallelism`. The lanes share the memory, at least 8 KiB each, and run in turn. By default 1. */
  lanes?: number | undefined;
  /** A pepper: bytes that are kept apart from the hashes. The hash does not record it, and `verify` needs it again. */
  secret?: Bytes | Secret | undefined;
}

export interface RawOptions {
  /** RFC 9106's t: at least 1. */
  passes: number;
  /** RFC 9106's m, in KiB: at least 8 for each lane. */
  kibibytes: number;
  /** RFC 9106's p. By default 1. */
  lanes?: number | undefined;
  /** By default `'argon2id'`. */
  algorithm?: Algorithm | 'argon2d' | undefined;
  /** Of the key, in bytes: at least 4. By default 32. */
  length?: number | undefined;
  /** RFC 9106's K. */
  secret?: Bytes | Secret | undefined;
  /** RFC 9106's X. */
  associatedData?: Message | undefined;
}

/** 2 passes over 64 MiB, for logins. The default. */
export const INTERACTIVE: Preset = /* @__PURE__ */ Object.freeze({ opsLimit: 2, memLimit: 0x4000000 });
/** 3 passes over 256 MiB. */
export const MODERATE: Preset = /* @__PURE__ */ Object.freeze({ opsLimit: 3, memLimit: 0x10000000 });
/** 4 passes over 1 GiB, for keys that are seldom derived. */
export const SENSITIVE: Preset = /* @__PURE__ */ Object.freeze({ opsLimit: 4, memLimit: 0x40000000 });
const ARGON2I_INTERACTIVE: Preset = { opsLimit: 4, memLimit: 0x2000000 };

export const KIB = 1024;
export const MAX_UINT32 = 0xffffffff;
const MIN_LANE_KIBIBYTES = 8;
const MAX_LANES = 0xffffff;
/** 4 GiB, which no call can have. */
const UNREACHABLE_KIBIBYTES = 0x400000;
/** libsodium's least. */
export const MIN_OUTPUT_BYTES = 16;
/** RFC 9106's least. */
export const MIN_TAG_BYTES = 4;
export const MIN_SALT_BYTES = 8;

export function mostLanes(kibibytes: number): number {
  return Math.min(MAX_LANES, Math.floor(kibibytes / MIN_LANE_KIBIBYTES));
}

function lanesArgument(lanes: number, kibibytes: number): number {
  return integerArgument(lanes, 'lanes (of at least 8 KiB each)', 1, mostLanes(kibibytes));
}

/** Checks the costs of a new hash against libsodium's bounds. */
export function parametersOf({ algorithm = 'argon2id', opsLimit, memLimit, lanes = 1 }: HashOptions): Argon2Parameters {
  const independent = choiceArgument(algorithm, 'algorithm', ['argon2id', 'argon2i']) === 'argon2i';
  const preset = independent ? ARGON2I_INTERACTIVE : INTERACTIVE;
  const passes = opsLimit === undefined ? preset.opsLimit : opsLimit;
  const bytes = memLimit === undefined ? preset.memLimit : memLimit;
  integerArgument(passes, 'opsLimit', independent ? 3 : 1, MAX_UINT32);
  integerArgument(bytes, 'memLimit (in bytes)', MIN_LANE_KIBIBYTES * KIB, MAX_UINT32 * KIB);
  const kibibytes = Math.floor(bytes / KIB);
  return { algorithm, passes, kibibytes, lanes: lanesArgument(lanes, kibibytes) };
}

/** Checks costs against RFC 9106's bounds. */
export function rawParametersOf(options: Partial<RawOptions>): Argon2Parameters {
  const { algorithm = 'argon2id', lanes = 1 } = options;
  choiceArgument(algorithm, 'algorithm', ['argon2id', 'argon2i', 'argon2d']);
  const passes = integerArgument(options.passes, 'passes', 1, MAX_UINT32);
  const kibibytes = integerArgument(options.kibibytes, 'kibibytes', MIN_LANE_KIBIBYTES, MAX_UINT32);
  if (kibibytes >= UNREACHABLE_KIBIBYTES) {
    throw failure('LIMIT_EXCEEDED', `kibibytes must come to under 4 GiB, got ${kibibytes}`, {
      argument: 'kibibytes',
      needed: 'under 4 GiB',
      given: `${kibibytes}`,
      advice: 'if that counts bytes, divide it by 1024',
    });
  }
  return { algorithm, passes, kibibytes, lanes: lanesArgument(lanes, kibibytes) };
}
