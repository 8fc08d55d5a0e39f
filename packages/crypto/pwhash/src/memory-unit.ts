// Other libraries count Argon2's memory in KiB. Their number under the name `memLimit` would be accepted, and give a
// hash 1,024 times weaker, so the error for their name states the unit.
import { failure } from '@saltworks/core/internal';

const NAMES_FOR_KIB = ['memoryCost', 'memory_cost', 'memorySize', 'memory', 'mem', 'm', 'kibibytes'];

/** Returns `options`, unless they give the memory in another unit than `own` counts, or under another name. */
export function withOwnUnit<Options>(options: Options, own: 'memLimit' | 'kibibytes'): Options {
  for (const name of [...NAMES_FOR_KIB, 'memLimit']) {
    if (name === own || !Object.hasOwn(options ?? {}, name) || options[name as keyof Options] === undefined) continue;
    const value = own === 'memLimit' ? `${name} * 1024` : name === 'memLimit' ? 'memLimit / 1024' : name;
    const unit = own === 'memLimit' ? 'bytes, not KiB' : 'KiB, not bytes';
    throw failure('INVALID_ARGUMENT', `options must give the memory as ${own}, got ${name}`, {
      argument: 'options',
      needed: own,
      given: name,
      advice: `${own} counts ${unit}, so pass ${own}: ${value}`,
      reason: 'unknown-option',
    });
  }
  return options;
}
