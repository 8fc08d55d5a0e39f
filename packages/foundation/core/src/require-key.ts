import { secretArgument } from './internal/arguments.ts';
import { refuseIgnored } from './internal/surplus.ts';
import type { SecretInput } from './types.ts';

/**
 * Returns `key` itself, for a parameter that would otherwise accept a missing or empty key and run without one.
 *
 * @throws `INVALID_ARGUMENT` unless `key` is a Secret or bytes, and has at least one byte.
 */
export function requireKey<Key extends SecretInput>(key: Key | null | undefined): Key {
  if (arguments.length > 1) refuseIgnored(arguments, 1);
  secretArgument(key, 'key', 1, Infinity);
  return key as Key;
}
