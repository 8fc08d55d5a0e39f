import type { Allocator, Protection } from '@saltworks/core';

/** Where locked memory comes from. A slot holds one Secret at a time. */
export interface SlotSource<Slot> {
  /** Whether the rest may be called now. */
  permitted(): boolean;
  /** The size of the slot for a Secret of `length` bytes. */
  sizeFor(length: number): number;
  /** New locked slots of this size, or none if the system refuses. */
  lock(size: number): Slot[];
  /** A buffer of exactly `length` bytes in this slot, so that it shows no neighbour. */
  bufferOf(slot: Slot, length: number): ArrayBuffer;
  /** Lets go of a slot that owns its buffer, and that its maker wipes when it is collected. Others are reclaimed. */
  giveUp?(slot: Slot): void;
}

interface Loan<Slot> {
  readonly slot: Slot;
  readonly length: number;
  readonly free: Slot[];
}

/** Slots are reused and never unmapped, so a view that outlives its Secret cannot crash the process. */
export function slotAllocator<Slot>(source: SlotSource<Slot>): Allocator {
  const freeBySize = new Map<number, Slot[]>();
  const lent = new WeakMap<Uint8Array, Loan<Slot>>();
  let protection: Protection = 'pinned';

  let abandoned: FinalizationRegistry<Loan<Slot>> | undefined;

  /** No view of the slot is left, because its buffer has been collected. */
  function reclaim({ slot, length, free }: Loan<Slot>): void {
    try {
      if (source.permitted()) new Uint8Array(source.bufferOf(slot, length)).fill(0);
    } catch {
      // A throw here would end the process. `allocate` wipes the slot before its next use.
    }
    free.push(slot);
  }

  const freeSlots = (size: number): Slot[] => {
    const free = freeBySize.get(size) ?? [];
    if (free.length === 0) free.push(...source.lock(size));
    if (free.length > 0) freeBySize.set(size, free);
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
      if (!source.permitted()) return undefined;
      const free = freeSlots(source.sizeFor(length));
      const slot = free.pop();
      if (slot === undefined) return undefined;
      try {
        // A stale view may have written here since the slot was wiped.
        const bytes = new Uint8Array(source.bufferOf(slot, length)).fill(0);
        lent.set(bytes, { slot, length, free });
        protection = 'pinned';
        return bytes;
      } catch {
        // An engine may refuse a buffer of this size.
        free.push(slot);
        return undefined;
      }
    },
    release(bytes) {
      const loan = lent.get(bytes);
      lent.delete(bytes);
      loan?.free.push(loan.slot);
    },
    abandon(bytes) {
      const loan = lent.get(bytes);
      lent.delete(bytes);
      if (!loan) return;
      if (source.giveUp) return source.giveUp(loan.slot);
      abandoned ??= new FinalizationRegistry(reclaim);
      abandoned.register(bytes.buffer, loan);
    },
  };
}
