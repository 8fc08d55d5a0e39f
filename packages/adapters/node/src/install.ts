import * as crypto from 'node:crypto';
import { type Allocator, setPlatform } from '@saltworks/core';
import { booleanArgument, optionsArgument, refuseIgnored, wrongType } from '@saltworks/core/internal';
import { nativeFrom } from '@saltworks/host';
import { nodeSource } from '@saltworks/random/node';
import { ffiMemory } from './ffi-memory.ts';
import { workerPool } from './pool/pool.ts';
import { isSodiumNative, type SodiumNative, sodiumMemory } from './sodium-memory.ts';

export interface InstallOptions {
  /** Where Secrets made from now on live. By default the heap. */
  memory?: Allocator;
  /**
   * Keeps Secrets made from now on in locked memory, unless `memory` is given: `true` through `node:ffi`, or else through
   * the `sodium-native` module given here. By default false. If pinning fails they live on the heap, and
   * `secret.protection` and `describePlatform()` say so.
   */
  pin?: boolean | SodiumNative;
  /** Whether to use `node:crypto` where it is faster. By default true. */
  native?: boolean;
  /** How many threads may hash passwords at once. By default one for each core, up to 4. With 0 the calling thread does. */
  workers?: number;
}

function pinnedMemory(pin: boolean | SodiumNative): Allocator | undefined {
  if (pin === false) return undefined;
  return pin === true ? ffiMemory() : sodiumMemory(pin);
}

/** Sets the platform for this thread. No result changes: only speed, the source of randomness and where Secrets live. */
export function install(options?: InstallOptions): void {
  if (arguments.length > 1) refuseIgnored(arguments, 1);
  const {
    memory,
    pin = false,
    native = true,
    workers,
  } = optionsArgument(options, ['memory', 'pin', 'native', 'workers']);
  booleanArgument(native, 'native');
  if (typeof pin !== 'boolean' && !isSodiumNative(pin)) {
    throw wrongType('pin', "a boolean, or the module that require('sodium-native') returns", pin);
  }
  setPlatform({
    name: 'node',
    random: nodeSource,
    memory: memory === undefined ? pinnedMemory(pin) : memory,
    native: native ? nativeFrom(crypto) : undefined,
    background: workerPool(workers),
  });
}
