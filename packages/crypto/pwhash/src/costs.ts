import { choiceArgument, integerArgument } from '@saltworks/core/internal';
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
export const MIN_LANE_KIBIBYTES = 8;
export const MIN_OUTPUT_BYTES = 16;

/** Checks the costs of a new hash against libsodium's bounds. It always uses one lane. */
export function parametersOf({ algorithm = 'argon2id', opsLimit, memLimit }: HashOptions): Argon2Parameters {
  const independent = choiceArgument(algorithm, 'algorithm', ['argon2id', 'argon2i']) === 'argon2i';
  const preset = independent ? ARGON2I_INTERACTIVE : INTERACTIVE;
  const passes = opsLimit === undefined ? preset.opsLimit : opsLimit;
  const bytes = memLimit === undefined ? preset.memLimit : memLimit;
  integerArgument(passes, 'opsLimit', independent ? 3 : 1, MAX_UINT32);
  integerArgument(bytes, 'memLimit (in bytes)', MIN_LANE_KIBIBYTES * KIB, MAX_UINT32 * KIB);
  return { algorithm, passes, kibibytes: Math.floor(bytes / KIB), lanes: 1 };
}
