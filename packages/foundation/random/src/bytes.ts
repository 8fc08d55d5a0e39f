import type { OwnedBytes } from '@saltworks/core';
import { allocate, bytesArgument, fillRandom, integerArgument, refuseIgnored } from '@saltworks/core/internal';

/**
 * Returns `length` unpredictable bytes.
 *
 * @throws `NO_RANDOM_SOURCE` if the platform has no secure source.
 */
export function randomBytes<const Size extends number>(length: Size): OwnedBytes<Size> {
  if (arguments.length > 1) refuseIgnored(arguments, 1);
  return fillRandom(allocate(integerArgument(length, 'length'))) as OwnedBytes<Size>;
}

/** Overwrites `bytes`, of any length, with unpredictable ones, and returns them. */
export function randomFill<Target extends Uint8Array>(bytes: Target): Target {
  if (arguments.length > 1) refuseIgnored(arguments, 1);
  bytesArgument(bytes, 'bytes');
  return fillRandom(bytes);
}
