// A stored hash may be malformed, and chooses its own costs. Both algorithms guard against that alike.
import { type Message, SaltworksError } from '@saltworks/core';
import { integerArgument, textArgument, withMessage } from '@saltworks/core/internal';

/** The verdict on a malformed hash. A password of the wrong type is still the caller's mistake. */
export function matchesNothing(password: Message): false {
  return withMessage(password, 'password', () => false);
}

/** Salt and digest cost time and memory too, and libsodium's own strings are under 128 characters. */
const MAX_HASH_CHARACTERS = 4096;

export function storedHashArgument(hash: string): string {
  if (textArgument(hash, 'hash').length <= MAX_HASH_CHARACTERS) return hash;
  throw new SaltworksError(
    'LIMIT_EXCEEDED',
    `hash must have at most ${MAX_HASH_CHARACTERS} characters, got ${hash.length}`,
  );
}

/** Checks the option `name`, and refuses a stored hash whose cost, if it has one, is above it. */
export function checkCap(cost: number | undefined, unit: string, cap: number, name: string): void {
  if (integerArgument(cap, name, 1) < (cost ?? 0)) {
    throw new SaltworksError('LIMIT_EXCEEDED', `hash asks for ${cost} ${unit}, and ${name} allows ${cap}`);
  }
}
