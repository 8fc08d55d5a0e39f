import * as crypto from 'node:crypto';
import { setPlatform } from '@saltworks/core';
import { refuseIgnored } from '@saltworks/core/internal';
import { nativeFrom, type PinningOptions, pinningPlatform } from '@saltworks/host';
import { workerPool } from '@saltworks/node/internal';
import { type KernelPlatform, wideKernelFor } from '@saltworks/primitives/wide';
import { pinnedMemory } from './memory.ts';

export type InstallOptions = PinningOptions;

/**
 * Uses `node:crypto` where it is faster and 128-bit products for curve25519 and Poly1305, and pins later Secrets
 * through `bun:ffi`. If pinning fails they live on the heap, and `secret.protection` and `describePlatform()` say so.
 */
export function install(options?: InstallOptions): void {
  if (arguments.length > 1) refuseIgnored(arguments, 1);
  const offers = { memory: pinnedMemory, native: () => nativeFrom(crypto), background: workerPool };
  const platform: KernelPlatform = { ...pinningPlatform('bun', options, offers), replaceKernel: wideKernelFor };
  setPlatform(platform);
}
