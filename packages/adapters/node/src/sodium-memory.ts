import type { Allocator } from '@saltworks/core';
import { slotAllocator } from '@saltworks/host';

/** The part of the `sodium-native` module that pinning uses. */
export interface SodiumNative {
  sodium_malloc(size: number): Uint8Array;
  sodium_mlock(bytes: Uint8Array): void;
  sodium_free(bytes: Uint8Array): void;
}

// sodium-native does not check that an allocation succeeded, so it must never be asked for one that could fail. Each takes
// up to four of the 65,530 mappings that Linux allows a process.
const MAX_ALLOCATIONS = 2048;
const MAX_BYTES = 0x100000;
const KEY_BYTES = 32;

export function isSodiumNative(value: unknown): value is SodiumNative {
  const { sodium_malloc, sodium_mlock, sodium_free } = Object(value);
  return [sodium_malloc, sodium_mlock, sodium_free].every((member) => typeof member === 'function');
}

/** A slot is one allocation of a Secret's exact length: JavaScript cannot cut a buffer into smaller ones. */
function createSodiumMemory(sodium: SodiumNative): Allocator {
  let allocations = 0;
  let largestSize = MAX_BYTES;
  const givenUp = new FinalizationRegistry<undefined>(() => allocations--);
  const allocator = slotAllocator<Uint8Array>({
    permitted: () => true,
    sizeFor: (length) => length,
    lock(size) {
      if (size > largestSize || allocations === MAX_ALLOCATIONS) return [];
      allocations++;
      const slot = sodium.sodium_malloc(size);
      try {
        // `sodium_malloc` tries to lock too, but does not tell whether it could.
        sodium.sodium_mlock(slot);
        return [slot];
      } catch {
        sodium.sodium_free(slot);
        // Slots are never unlocked, so this size would be refused again.
        largestSize = size - 1;
        return [];
      }
    },
    bufferOf: (slot) => slot.buffer as ArrayBuffer,
    // sodium-native wipes and frees an allocation when its buffer is collected.
    giveUp: (slot) => givenUp.register(slot.buffer, undefined),
  });
  // A trial, so that `protection` is true before the first Secret is made.
  const trial = allocator.allocate(KEY_BYTES);
  if (trial) allocator.release(trial);
  return allocator;
}

let shared: { sodium: SodiumNative; allocator: Allocator } | undefined;

/** Pins through the caller's `sodium-native`. Installing again must not strand its pages. */
export function sodiumMemory(sodium: SodiumNative): Allocator {
  if (shared?.sodium !== sodium) shared = { sodium, allocator: createSodiumMemory(sodium) };
  return shared.allocator;
}
