// A file or standard input of any size, read ahead of its consumer.
import { concat } from 'saltworks/core';
import { openSource } from './descriptors.ts';
import type { Place } from './places.ts';

export interface Input {
  name: string;
  /** Unknown for a pipe. */
  size: number | undefined;
  isTerminal: boolean;
  /** The next bytes, up to `most`, which are valid until the next call. None at the end. */
  next(most?: number): Promise<Uint8Array>;
  /** A copy of the next `length` bytes: fewer only at the end. */
  read(length: number): Promise<Uint8Array>;
  /** Puts back what `read` has just returned. */
  unread(bytes: Uint8Array): void;
}

const NOTHING: Uint8Array = new Uint8Array(0);

export function openInput(place: Place, name: string = typeof place === 'string' ? place : 'standard input'): Input {
  const { size, isTerminal, blocks } = openSource(place, name);
  let held = NOTHING;

  async function next(most = Number.POSITIVE_INFINITY): Promise<Uint8Array> {
    if (held.length === 0) held = (await blocks.next()).value ?? NOTHING;
    const bytes = held.subarray(0, most);
    held = held.subarray(bytes.length);
    return bytes;
  }

  return {
    name,
    size,
    isTerminal,
    next,
    unread(bytes) {
      held = concat(bytes, held);
    },
    async read(length) {
      const bytes = new Uint8Array(length);
      let filled = 0;
      while (filled < length) {
        const piece = await next(length - filled);
        if (piece.length === 0) break;
        bytes.set(piece, filled);
        filled += piece.length;
      }
      return bytes.subarray(0, filled);
    },
  };
}
