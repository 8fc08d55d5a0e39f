// Memory for the state of a hash between calls. An ArrayBuffer costs more to make than a short message does to hash, so
// states share one. No part is handed out twice, and the buffer is collected with the last of its states.
import { BLOCK_BYTES, STATE_BYTES } from './layout.ts';

const STATES_PER_BUFFER = 16;

let buffer: ArrayBuffer;
let left = 0;

/** Zeroed room for the chaining value and one block. Its `buffer` holds other states, so it must never reach a caller. */
export function allocateSavedState(): Uint8Array {
  const length = STATE_BYTES + BLOCK_BYTES;
  if (left === 0) {
    buffer = new ArrayBuffer(STATES_PER_BUFFER * length);
    left = STATES_PER_BUFFER;
  }
  return new Uint8Array(buffer, --left * length, length);
}
