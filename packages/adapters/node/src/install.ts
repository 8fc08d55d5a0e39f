import * as crypto from 'node:crypto';
import { type Allocator, setPlatform } from '@saltworks/core';
import { booleanArgument, optionsArgument } from '@saltworks/core/internal';
import { nativeFrom } from '@saltworks/host';
import { nodeSource } from '@saltworks/random/node';

export interface InstallOptions {
  /** Where Secrets made from now on live. By default the heap. */
  memory?: Allocator;
  /** Whether to use `node:crypto` where it is faster. By default true. */
  native?: boolean;
}

/** Sets the platform for this thread. No result changes: only speed, the source of randomness and where Secrets live. */
export function install(options?: InstallOptions): void {
  const { memory, native = true } = optionsArgument(options, ['memory', 'native']);
  booleanArgument(native, 'native');
  setPlatform({ name: 'node', random: nodeSource, memory, native: native ? nativeFrom(crypto) : undefined });
}
