import * as argon2 from '@saltworks/pwhash';
import * as scrypt from '@saltworks/pwhash/scrypt';
import { define, definePlain, unlessRefused } from '../define.ts';
import { bytes, type Parameter, terminated, unsigned } from '../parameters.ts';
import type { Formatted, Input } from '../types.ts';

type Costs = [opsLimit: number, memLimit: number];
type Derivation = [keyLength: number, password: Input, salt: Uint8Array, ...Costs];
type Hash = (password: Input, ...costs: Costs) => string;
type Verify = (hashed_password: string, password: Input) => boolean;

const LENGTH: Parameter = [unsigned, 'keyLength'];
const PASSWORD: Parameter = [bytes, 'password'];
const OPS: Parameter = [unsigned, 'opsLimit'];
const MEMORY: Parameter = [unsigned, 'memLimit'];
const STORED: Parameter = [terminated, 'hashed_password'];
const ALGORITHMS = [undefined, 'argon2i', 'argon2id'] as const;

// libsodium pays whatever a stored hash asks for, up to what a 32-bit heap holds.
const UNCAPPED = { maxOpsLimit: 0x1fffffffffffff, maxMemLimit: 0x80000000 };

/**
 * libsodium accepts fewer strings than `pwhash` does. It needs version 19, the costs in this order, a digest of at
 * least 16 bytes, and nothing wrapped around the string.
 */
const LIBSODIUM_ARGON2 = /^\$argon2id?\$v=19\$m=\d+,t=\d+,p=\d+\$[^$]*\$[+/\dA-Za-z]{22,}$/;
/** Nor does it unwrap a scrypt string. */
const LIBSODIUM_SCRYPT = /^\$7\$[\s\S]*[./\dA-Za-z]$/;

function hash(family: (password: Uint8Array, costs: { opsLimit: number; memLimit: number }) => string): Hash {
  return definePlain([PASSWORD, OPS, MEMORY], (password, opsLimit, memLimit) =>
    family(password, { opsLimit, memLimit }),
  );
}

function verify(family: typeof scrypt.verify): Verify {
  return definePlain([STORED, PASSWORD], (stored, password) =>
    unlessRefused(() => family(stored, password, UNCAPPED), false),
  );
}

export const crypto_pwhash: Formatted<[...Derivation, algorithm: number]> = /* @__PURE__ */ define(
  [LENGTH, PASSWORD, [bytes, 'salt', 16], OPS, MEMORY, [unsigned, 'algorithm']],
  (length, password, salt, opsLimit, memLimit, id) => {
    const algorithm = ALGORITHMS[id];
    if (!algorithm) throw new Error('invalid usage');
    return argon2.deriveKey(password, salt, { length, opsLimit, memLimit, algorithm });
  },
);
export const crypto_pwhash_str: Hash = /* @__PURE__ */ hash(argon2.hash);
export const crypto_pwhash_str_verify: Verify = /* @__PURE__ */ verify(
  (stored, password, caps) => LIBSODIUM_ARGON2.test(stored) && argon2.verify(stored, password, caps),
);
export const crypto_pwhash_str_needs_rehash: (hashed_password: string, ...costs: Costs) => boolean =
  /* @__PURE__ */ definePlain([STORED, OPS, MEMORY], (stored, opsLimit, memLimit) =>
    unlessRefused(() => !LIBSODIUM_ARGON2.test(stored) || argon2.needsRehash(stored, { opsLimit, memLimit }), true),
  );

export const crypto_pwhash_scryptsalsa208sha256: Formatted<Derivation> = /* @__PURE__ */ define(
  [LENGTH, PASSWORD, [bytes, 'salt', 32], OPS, MEMORY],
  (length, password, salt, opsLimit, memLimit) => scrypt.deriveKey(password, salt, { length, opsLimit, memLimit }),
);
export const crypto_pwhash_scryptsalsa208sha256_ll: Formatted<
  [password: Input, salt: Input, opsLimit: number, r: number, p: number, keyLength: number]
> = /* @__PURE__ */ define(
  [PASSWORD, [bytes, 'salt'], OPS, [unsigned, 'r'], [unsigned, 'p'], LENGTH],
  (password, salt, N, r, p, length) => scrypt.deriveKeyRaw(password, salt, { length, N, r, p }),
);
export const crypto_pwhash_scryptsalsa208sha256_str: Hash = /* @__PURE__ */ hash(scrypt.hash);
export const crypto_pwhash_scryptsalsa208sha256_str_verify: Verify = /* @__PURE__ */ verify(
  (stored, password, caps) => LIBSODIUM_SCRYPT.test(stored) && scrypt.verify(stored, password, caps),
);
