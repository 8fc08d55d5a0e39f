import type { Allocator, Protection } from '@saltworks/core';

/** Where locked memory comes from. A slot holds one Secret at a time. */
export interface SlotSource<Slot> {
  /** Whether the program has permission to call `lock` and `bufferOf` now. */
  permitted(): boolean;
  /** The size of the slot for a Secret of `length` bytes. */
  sizeFor(length: number): number;
  /** Returns new locked slots of this size, or none if the system refuses. */
  lock(size: number): Slot[];
  /** Returns a buffer of exactly `length` bytes in this slot, so that a view of it cannot reach another slot. */
  bufferOf(slot: Slot, length: number): ArrayBuffer;
  /**
   * Takes an abandoned slot for good. A source has this method if each slot owns its buffer, and its library wipes that
   * buffer when it is collected. Without it, the allocator wipes and reuses the slot itself.
   */
  giveUp?(slot: Slot): void;
}

interface Loan<Slot> {
  readonly slot: Slot;
  readonly length: number;
  readonly free: Slot[];
}

/** The allocator reuses slots and never unmaps them, so a view that outlives its Secret cannot crash the process. */
export function slotAllocator<Slot>(source: SlotSource<Slot>): Allocator {
  const freeBySize = new Map<number, Slot[]>();
  const lent = new WeakMap<Uint8Array, Loan<Slot>>();
  let protection: Protection = 'pinned';

  let abandoned: FinalizationRegistry<Loan<Slot>> | undefined;

  /** Wipes and frees an abandoned slot. It runs after the slot's buffer is collected, so no view of it is left. */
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
    // This reports where the latest request went. Each request tries to lock memory afresh, so one Secret that is too
    // large to lock does not send every later key to the heap.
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
      // A buffer that was transferred reads as empty here, but its new owner still points into the slot.
      if (bytes.length !== loan.length) return;
      abandoned ??= new FinalizationRegistry(reclaim);
      abandoned.register(bytes.buffer, loan);
    },
  };
}
