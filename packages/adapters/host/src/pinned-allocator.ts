import type { Allocator, Protection } from '@saltworks/core';
import { type Ffi, openLockedPages } from './locked-pages.ts';

const MIN_SLOT_BYTES = 32;
/** Slots up to this size are cut from one mapping of it. Small, because RLIMIT_MEMLOCK can be as low as 64 KiB. */
const SLAB_BYTES = 4096;

function slotSize(length: number): number {
  let size = MIN_SLOT_BYTES;
  while (size < length) size *= 2;
  return size;
}

/** Slots are reused and never unmapped, so a view that outlives its Secret cannot crash the process. */
function createPinnedAllocator(ffi: Ffi, operatingSystem: string): Allocator | undefined {
  const lockPages = ffi.permitted() && openLockedPages(ffi, operatingSystem);
  if (!lockPages) return undefined;

  const freeBySize = new Map<number, bigint[]>();
  const lent = new WeakMap<Uint8Array, { address: bigint; free: bigint[] }>();
  let protection: Protection = 'pinned';

  const freeSlots = (size: number): bigint[] => {
    const free = freeBySize.get(size) ?? [];
    if (free.length > 0) return free;
    freeBySize.set(size, free);
    const slabBytes = Math.max(size, SLAB_BYTES);
    const slab = lockPages(slabBytes);
    if (slab !== undefined) for (let offset = 0; offset < slabBytes; offset += size) free.push(slab + BigInt(offset));
    return free;
  };

  return {
    // It follows the latest request: one Secret too large to lock must not send every later key to the heap.
    get protection() {
      return protection;
    },
    allocate(length) {
      if (length === 0) return new Uint8Array(0);
      protection = 'heap';
      if (!ffi.permitted()) return undefined;
      const free = freeSlots(slotSize(length));
      const address = free.pop();
      if (address === undefined) return undefined;
      try {
        // A buffer of its own shows no neighbour. A stale view may have written here since the slot was wiped.
        const bytes = new Uint8Array(ffi.bufferAt(address, length)).fill(0);
        lent.set(bytes, { address, free });
        protection = 'pinned';
        return bytes;
      } catch {
        // An engine may refuse a buffer of this size.
        free.push(address);
        return undefined;
      }
    },
    release(bytes) {
      const slot = lent.get(bytes);
      lent.delete(bytes);
      slot?.free.push(slot.address);
    },
  };
}

let shared: Allocator | undefined;

/** The allocator of locked memory, or `undefined` where there is none. Installing again must not strand its pages. */
export function pinnedAllocator(ffi: Ffi, operatingSystem: string): Allocator | undefined {
  shared ??= createPinnedAllocator(ffi, operatingSystem);
  return shared;
}
