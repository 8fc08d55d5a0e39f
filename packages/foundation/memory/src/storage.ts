import { type Protection, wipe } from '@saltworks/core';
import { allocate, bytesArgument, currentPlatform } from '@saltworks/core/internal';

/** The memory behind one Secret. */
export interface Storage {
  readonly bytes: Uint8Array;
  readonly protection: Protection;
  /** Wipes the bytes and gives them back. Call it once. */
  release(): void;
}

/** Returns an allocator's memory when a Secret is collected without having been destroyed. */
let abandoned: FinalizationRegistry<Storage> | undefined;

function heapStorage(length: number): Storage {
  // Asking for the buffer moves a small array out of the collected heap, where each move would leave a copy behind.
  const bytes = new Uint8Array(allocate(length).buffer);
  return { bytes, protection: 'heap', release: () => wipe(bytes) };
}

/** Takes zeroed memory from the platform's allocator, or else from the heap, for as long as `owner` lives. */
export function allocateStorage(length: number, owner: object): Storage {
  const allocator = currentPlatform().memory;
  const bytes = allocator?.allocate(length);
  if (!allocator || !bytes) return heapStorage(length);
  bytesArgument(bytes, 'what platform.memory.allocate returns', length);

  const storage: Storage = {
    bytes,
    protection: allocator.protection,
    release() {
      abandoned?.unregister(storage);
      wipe(bytes);
      allocator.release(bytes);
    },
  };
  if (typeof FinalizationRegistry === 'function') abandoned ??= new FinalizationRegistry((held) => held.release());
  abandoned?.register(owner, storage, storage);
  return storage;
}
