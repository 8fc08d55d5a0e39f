import { allocate } from '@saltworks/core/internal';

/** Cuts bytes that arrive split anywhere into groups of one size. */
export interface Regrouper {
  /** Lends each group that `input` completes to `onGroup`, and holds what is left over. */
  add(input: Uint8Array, onGroup: (group: Uint8Array) => void): void;
  /** What is held: less than a group. */
  rest(): Uint8Array;
  /** Forgets what is held, without wiping it. */
  clear(): void;
  wipe(): void;
}

export function createRegrouper(size: number): Regrouper {
  // It grows with what it must hold, so that a large size costs nothing until that much has come.
  let buffer = allocate(0);
  let held = 0;

  function hold(bytes: Uint8Array): void {
    if (held + bytes.length > buffer.length) {
      const larger = allocate(Math.min(size, 2 * (held + bytes.length)));
      larger.set(buffer);
      buffer.fill(0);
      buffer = larger;
    }
    buffer.set(bytes, held);
    held += bytes.length;
  }

  return {
    add(input, onGroup) {
      for (let at = 0; at < input.length; ) {
        const piece = input.subarray(at, at + size - held);
        at += piece.length;
        if (piece.length === size) {
          onGroup(piece);
          continue;
        }
        hold(piece);
        if (held === size) {
          held = 0;
          onGroup(buffer);
        }
      }
    },
    rest: () => buffer.subarray(0, held),
    clear() {
      held = 0;
    },
    wipe: () => void buffer.fill(0),
  };
}
