import type { Allocator, NativePrimitives, Platform } from '@saltworks/core';
import { booleanArgument, optionsArgument } from '@saltworks/core/internal';

export interface PinningOptions {
  /** Where Secrets live, instead of pinned memory. */
  memory?: Allocator;
  /** Whether to keep Secrets in locked memory where that is possible. Default: `true`. */
  pin?: boolean;
  /** Whether to use `node:crypto` where it is faster. Default: `true`. */
  native?: boolean;
}

/** What an adapter can offer. Neither is called if the options turn it down. */
interface Offers {
  memory(): Allocator | undefined;
  native(): NativePrimitives;
}

/** The platform that `options` ask of an adapter that can pin. */
export function pinningPlatform(name: string, options: PinningOptions | undefined, offers: Offers): Platform {
  const { memory, pin = true, native = true } = optionsArgument(options, ['memory', 'pin', 'native']);
  return {
    name,
    memory: booleanArgument(pin, 'options.pin') && memory === undefined ? offers.memory() : memory,
    native: booleanArgument(native, 'options.native') ? offers.native() : undefined,
  };
}
