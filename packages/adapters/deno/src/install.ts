import * as crypto from 'node:crypto';
import { setPlatform } from '@saltworks/core';
import { refuseIgnored } from '@saltworks/core/internal';
import { denoThresholds, nativeFrom, type PinningOptions, pinningPlatform } from '@saltworks/host';
import { workerPool } from '@saltworks/node/internal';
import { pinnedMemory } from './memory.ts';

export type InstallOptions = PinningOptions;

/**
 * Uses `node:crypto` where it is faster, and pins later Secrets where the FFI permission is already granted. It never prompts.
 * If pinning fails they live on the heap, and `secret.protection` and `describePlatform()` say so.
 */
export function install(options?: InstallOptions): void {
  if (arguments.length > 1) refuseIgnored(arguments, 1);
  setPlatform(
    pinningPlatform('deno', options, {
      memory: pinnedMemory,
      native: () => nativeFrom(crypto, denoThresholds()),
      background: workerPool,
    }),
  );
}
