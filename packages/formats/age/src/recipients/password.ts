//   -> scrypt SALT WORK_FACTOR
//
// wrap key = scrypt(password, salt = label | SALT, N = 2^WORK_FACTOR, r = 8, p = 1)
import { SaltworksError } from '@saltworks/core';
import {
  fillRandom,
  integerArgument,
  invalidArgument,
  mismatch,
  passwordForms,
  secretArgument,
  withMessage,
} from '@saltworks/core/internal';
import { join, type Keep } from '@saltworks/keys/internal';
import { deriveKeyRaw, deriveKeyRawAsync } from '@saltworks/pwhash/scrypt';
import { fromDigits, toDigits } from '../header.ts';
import { malformed } from '../refusals.ts';
import type { Work } from '../work.ts';
import { argumentsOf, openFileKey, type PasswordKind, sealFileKey } from './kind.ts';

const LABEL = 'age-encryption.org/v1/scrypt';
const SALT_BYTES = 16;
const DEFAULT_WORK_FACTOR = 18;
const DEFAULT_MAX_WORK_FACTOR = 20;
/** The next takes 4 GiB, which one call cannot have. */
const HIGHEST_WORK_FACTOR = 21;

function copyOf(password: unknown, keep: Keep): Uint8Array {
  const bytes = keep(withMessage(password, 'password', join));
  if (bytes.length === 0) throw invalidArgument('password', 'at least 1 byte long', 0);
  return bytes;
}

function* withWrapKey<Result>(
  password: Uint8Array,
  salt: Uint8Array,
  workFactor: number,
  use: (key: Uint8Array) => Result,
): Work<Result> {
  const labelled = join(LABEL, salt);
  const costs = { N: 1 << workFactor, r: 8, p: 1 };
  const key = yield {
    now: () => deriveKeyRaw(password, labelled, costs),
    later: (options) => deriveKeyRawAsync(password, labelled, { ...costs, ...options }),
  };
  try {
    return use(secretArgument(key, 'key'));
  } finally {
    key.destroy();
  }
}

export const passwordKind: PasswordKind = {
  wrapper(password, workFactor = DEFAULT_WORK_FACTOR, keep) {
    const factor = integerArgument(workFactor, 'workFactor', 1, HIGHEST_WORK_FACTOR);
    const bytes = copyOf(password, keep);
    return function* (fileKey) {
      const salt = fillRandom(new Uint8Array(SALT_BYTES));
      const body = yield* withWrapKey(bytes, salt, factor, (key) => sealFileKey(fileKey, key));
      return { type: 'scrypt', args: [toDigits(salt), `${factor}`], body };
    };
  },

  unwrapper(password, maxWorkFactor = DEFAULT_MAX_WORK_FACTOR, keep) {
    const max = integerArgument(maxWorkFactor, 'maxWorkFactor', 1, HIGHEST_WORK_FACTOR);
    const forms = (typeof password === 'string' ? passwordForms(password) : [password]).map((form) =>
      copyOf(form, keep),
    );
    return function* (fileKey, stanza) {
      const [digits, decimal] = argumentsOf(stanza, 2);
      const salt = fromDigits(digits, 'its salt', SALT_BYTES);
      if (!/^[1-9]\d*$/.test(decimal)) throw malformed('a damaged header: its work factor is not a plain number');
      const factor = Number(decimal);
      if (factor > max) {
        throw mismatch('LIMIT_EXCEEDED', {
          argument: "the file's work factor",
          needed: `at most ${max}`,
          given: `${factor}`,
          reason: 'work-factor',
          ...(factor <= HIGHEST_WORK_FACTOR && { advice: 'if you trust the file, raise maxWorkFactor' }),
        });
      }
      for (const form of forms) {
        if (yield* withWrapKey(form, salt, factor, (key) => openFileKey(fileKey, stanza.body, key))) return;
      }
      throw new SaltworksError('WRONG_PASSWORD', 'wrong password for this file');
    };
  },
};
