// A dropped Secret is wiped when the view of its bytes is collected. Watching the Secret itself would wipe too early,
// because a running job may hold only the view. A subarray does not keep that view alive, so Saltworks never keeps one
// across a turn of the event loop. A caller might keep one, so once the bytes have been lent, the view's collection no
// longer wipes them.
import { type Allocator, type Protection, wipe } from '@saltworks/core';
import { allocateUnmoving, bytesArgument, currentPlatform } from '@saltworks/core/internal';
import { canWatch, destroyWhenCollected, noLongerPending, type Remains } from './collected.ts';

/** The memory behind one Secret. */
export interface Storage {
  readonly bytes: Uint8Array;
  readonly protection: Protection;
  /** Notes that a caller has seen the bytes, and may have views of its own. */
  markLent(): void;
  /** Wipes the bytes and gives them back. Call it once. */
  release(): void;
}

interface HeapStorage extends Storage {
  readonly watched: boolean;
}

/**
 * Keeps the wiped memory of the last heap Secret for the next one, because making and registering an ArrayBuffer costs
 * more than deriving a key does.
 */
let spare: HeapStorage | undefined;
let zeros: Uint8Array | undefined;
const MAX_SPARE_BYTES = 64;

/** It holds the buffer and not the view, so the view can be collected. One exists for each key, so it is kept small. */
class HeapRemains implements Remains {
  declare private buffer: ArrayBufferLike | undefined;

  constructor(buffer: ArrayBufferLike) {
    this.buffer = buffer;
  }

  destroy(): void {
    // A detached buffer has no length, and no view can be made of it.
    if (this.buffer?.byteLength) new Uint8Array(this.buffer).fill(0);
  }

  forget(): void {
    noLongerPending(this.buffer?.byteLength ?? 0);
    this.buffer = undefined;
  }
}

function heapStorage(length: number): Storage {
  // A spare that was made while the collector could not be watched would never be wiped if this Secret were dropped.
  if (spare?.bytes.length === length && (spare.watched || !canWatch())) {
    const reused = spare;
    spare = undefined;
    return reused;
  }
  const bytes = allocateUnmoving(length);
  const remains = canWatch() ? new HeapRemains(bytes.buffer) : undefined;
  if (remains) destroyWhenCollected(bytes, remains, length);
  let lent = false;
  const storage: HeapStorage = {
    bytes,
    watched: remains !== undefined,
    protection: 'heap',
    markLent() {
      lent = true;
      remains?.forget();
    },
    release() {
      if (lent || length > MAX_SPARE_BYTES || bytes.length < length) {
        remains?.forget();
        return wipe(bytes);
      }
      // On V8 this is quicker than `fill`.
      if (zeros?.length !== length) zeros = new Uint8Array(length);
      bytes.set(zeros);
      spare = storage;
    },
  };
  return storage;
}

/** Memory that an allocator wants back. */
interface Loan {
  readonly allocator: Allocator;
  readonly allocated: Uint8Array;
  lent: boolean;
}

let loans: FinalizationRegistry<Loan> | undefined;

function repay({ allocator, allocated }: Loan): void {
  wipe(allocated);
  allocator.release(allocated);
}

function onLoanDropped(loan: Loan): void {
  if (loan.lent) loan.allocator.abandon?.(loan.allocated);
  else repay(loan);
}

/** Takes zeroed memory from the platform's allocator, or else from the heap. */
export function allocateStorage(length: number): Storage {
  const allocator = currentPlatform().memory;
  const allocated = allocator?.allocate(length);
  if (!allocator || !allocated) return heapStorage(length);
  bytesArgument(allocated, 'what platform.memory.allocate returns', length);
  // The loan holds the allocator's view, so the Secret needs another, which can be collected.
  const bytes = new Uint8Array(allocated.buffer, allocated.byteOffset, length);
  const loan: Loan = { allocator, allocated, lent: false };
  if (typeof FinalizationRegistry === 'function') loans ??= new FinalizationRegistry(onLoanDropped);
  loans?.register(bytes, loan, loan);
  return {
    bytes,
    protection: allocator.protection,
    markLent() {
      loan.lent = true;
    },
    release() {
      loans?.unregister(loan);
      repay(loan);
    },
  };
}
