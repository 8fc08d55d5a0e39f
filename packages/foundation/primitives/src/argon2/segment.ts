// Which blocks each new block is made from (RFC 9106, section 3.4).
import type { OwnKernel } from '../memory-hard/own-memory.ts';
import { encodeWords } from './hashes.ts';
import { ADDRESSES, BLOCK_BYTES, type Exports, MATRIX, POSITION, ZEROS } from './layout.ts';

export const SLICES = 4;
export const ARGON2I = 1;
export const ARGON2ID = 2;
const ADDRESSES_PER_BLOCK = 128;

export interface Shape {
  readonly type: number;
  readonly passes: number;
  readonly lanes: number;
  readonly segmentLength: number;
}

function wordAt(bytes: Uint8Array, at: number): number {
  return (bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16) | (bytes[at + 3] << 24)) >>> 0;
}

/** The high half of an unsigned product. The double is within 2^11 of it, and `imul` gives the exact low half. */
function multiplyHigh(a: number, b: number): number {
  return ((a * b - (Math.imul(a, b) >>> 0)) / 0x100000000 + 0.5) >>> 0;
}

/** Computes a segment's blocks `from` up to `to`, which lie within one multiple of 128 and the next. */
export function fillRun(
  { bytes, compress }: OwnKernel<Exports>,
  { type, passes, lanes, segmentLength }: Shape,
  pass: number,
  slice: number,
  lane: number,
  from: number,
  to: number,
): void {
  const laneLength = SLICES * segmentLength;
  const opening = pass === 0 && slice === 0;
  const independent = type === ARGON2I || (pass === 0 && slice < SLICES / 2);
  if (independent && from % ADDRESSES_PER_BLOCK === 0) {
    const counter = from / ADDRESSES_PER_BLOCK + 1;
    const position = [pass, 0, lane, 0, slice, 0, lanes * laneLength, 0, passes, 0, type, 0, counter];
    bytes.set(encodeWords(...position), POSITION * BLOCK_BYTES);
    compress(ADDRESSES, ZEROS, POSITION, ZEROS);
    compress(ADDRESSES, ZEROS, ADDRESSES, ZEROS);
  }

  // The finished segments of a lane that may be referred to: where they start, and how many blocks they hold.
  const oldest = pass === 0 ? 0 : (slice + 1) * segmentLength;
  const finished = (pass === 0 ? slice : SLICES - 1) * segmentLength;
  const segment = MATRIX + lane * laneLength + slice * segmentLength;
  for (let index = opening ? Math.max(from, 2) : from; index < to; index++) {
    const block = segment + index;
    const previous = slice === 0 && index === 0 ? block + laneLength - 1 : block - 1;
    const address = independent ? ADDRESSES * BLOCK_BYTES + 8 * (index % ADDRESSES_PER_BLOCK) : previous * BLOCK_BYTES;
    const j1 = wordAt(bytes, address);
    const referenceLane = opening || lanes === 1 ? lane : wordAt(bytes, address + 4) % lanes;
    const choices = finished + (referenceLane === lane ? index - 1 : index === 0 ? -1 : 0);
    const column = (oldest + choices - 1 - multiplyHigh(choices, multiplyHigh(j1, j1))) % laneLength;
    compress(block, previous, MATRIX + referenceLane * laneLength + column, pass === 0 ? ZEROS : block);
  }
}
