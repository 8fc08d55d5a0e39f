// A stored hash may be malformed, and chooses its own costs. Both algorithms guard against that alike.
import type { Message } from '@saltworks/core';
import { failure, integerArgument, textArgument, withMessage } from '@saltworks/core/internal';

/** The verdict on a malformed hash. A password of the wrong type is still the caller's mistake. */
export function matchesNothing(password: Message): false {
  return withMessage(password, 'password', () => false);
}

/** Salt and digest cost time and memory too, and libsodium's own strings are under 128 characters. */
const MAX_HASH_CHARACTERS = 4096;

/** Jupyter puts `argon2:` in front. OpenLDAP, Dovecot and Spring put the scheme's name in braces. */
const LABEL = /^(?:argon2:|\{argon2(?:id|i|d)?\})(?=[$\\]+argon2)/i;
/** Compose and Make double each `$`. A shell or an `.env` file puts a backslash before it. */
const DOLLAR_ESCAPES = ['$$', '\\$'];

/** Takes off what a file or a setting leaves around a hash. A NUL ends the string, as in C. */
function unwrap(saved: string): string {
  const trimmed = saved.split('\0', 1)[0].trim();
  const isQuoted = /^["']/.test(trimmed) && trimmed.endsWith(trimmed[0]);
  const text = (isQuoted ? trimmed.slice(1, -1).trim() : trimmed).replace(LABEL, '');
  for (const escaped of DOLLAR_ESCAPES) {
    const fields = text.split(escaped);
    if (!fields.some((field) => field.includes('$'))) return fields.join('$');
  }
  return text;
}

/** Parses `hash` as it stands, or else unwrapped. So a string that is already a hash is never changed. */
export function readStoredHash<Hash>(hash: string, parse: (text: string) => Hash | undefined): Hash | undefined {
  if (textArgument(hash, 'hash').length > MAX_HASH_CHARACTERS) {
    throw failure('LIMIT_EXCEEDED', `hash must have at most ${MAX_HASH_CHARACTERS} characters, got ${hash.length}`, {
      argument: 'hash',
      needed: `at most ${MAX_HASH_CHARACTERS} characters`,
      given: `${hash.length}`,
    });
  }
  const parsed = parse(hash);
  if (parsed) return parsed;
  const bare = unwrap(hash);
  return bare === hash ? undefined : parse(bare);
}

/** Checks the option `name`, and refuses a stored hash whose cost, if it has one, is above it. */
export function checkCap(cost: number | undefined, unit: string, cap: number, name: string): void {
  if (integerArgument(cap, name, 1) < (cost ?? 0)) {
    throw failure('LIMIT_EXCEEDED', `hash asks for ${cost} ${unit}, and ${name} allows ${cap}`, {
      argument: 'hash',
      needed: `at most ${cap} ${unit}`,
      given: `${cost}`,
      reason: 'cost-over-cap',
    });
  }
}
