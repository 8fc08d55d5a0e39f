// Gathers the output of one call. An array costs some 200 bytes besides its contents, so many tiny ones are joined.
import { concat, type OwnedBytes, wipe } from '@saltworks/core';

const TINY_CHUNK_BYTES = 256;
const TINY_FRAMES_PER_PIECE = 1024;

/** How many frames a stream takes in one call: of tiny ones, enough to be joined. */
export const framesPerCall = (chunkSize: number): number =>
  chunkSize < TINY_CHUNK_BYTES ? 2 * TINY_FRAMES_PER_PIECE : 1;

export type Emit = (piece: OwnedBytes) => void;

/** Returns what `produce` emits. If it throws, all of that is wiped. */
export function gatherPieces(chunkSize: number, produce: (emit: Emit) => void): OwnedBytes[] {
  const pieces: OwnedBytes[] = [];
  let joined = 0;

  function joinRest(): void {
    const parts = pieces.slice(joined);
    pieces.splice(joined++, parts.length, concat(...parts));
    wipe(...parts);
  }

  try {
    produce((piece) => {
      if (pieces.push(piece) - joined === TINY_FRAMES_PER_PIECE && chunkSize < TINY_CHUNK_BYTES) joinRest();
    });
    if (joined > 0 && pieces.length > joined) joinRest();
    return pieces;
  } catch (error) {
    for (const piece of pieces) wipe(piece);
    throw error;
  }
}
