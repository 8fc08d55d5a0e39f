// Inputs that remember how they were made, so that a file holds the recipe instead of the bytes. Never change one.
import { readBytes, toHex, type WrittenBytes } from '../src/format.ts';

const LONGEST_HEX_INPUT = 32;
const recipes = new WeakMap<Uint8Array, WrittenBytes>();

function made(recipe: WrittenBytes): Uint8Array {
  const bytes = readBytes(recipe);
  if (bytes.length > LONGEST_HEX_INPUT) recipes.set(bytes, recipe);
  return bytes;
}

export function writeBytes(bytes: Uint8Array): WrittenBytes {
  return recipes.get(bytes) ?? toHex(bytes);
}

export type Random = (length: number) => Uint8Array;

export function seededRandom(firstSeed: number): Random {
  let seed = firstSeed;
  return (length) => made({ length, seed: seed++ });
}

export function filled(length: number, fill: number): Uint8Array {
  return made({ length, fill });
}

export function joined(...parts: Uint8Array[]): Uint8Array {
  return made(parts.map(writeBytes));
}

export function flipped(bytes: Uint8Array, bit: number): Uint8Array {
  return bytes.map((byte, index) => (index === bit >> 3 ? byte ^ (1 << (bit & 7)) : byte));
}

export function range(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index);
}

/** Each of `edges` and its two neighbours, in order. */
export function around(...edges: number[]): number[] {
  const lengths = new Set(edges.flatMap((edge) => [edge - 1, edge, edge + 1]));
  return [...lengths].filter((length) => length >= 0).sort((a, b) => a - b);
}

/** Long input passes through a kernel's scratch area in windows of this size. */
export const WINDOW_BYTES = 16_384;

/** Long enough for many windows, and ends in a part of a block. */
export const MEGABYTE_AND_MORE = 1_048_593;
