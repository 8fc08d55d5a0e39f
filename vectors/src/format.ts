// What a vector file holds, and how bytes are written in it. None of this uses Saltworks, which is what it judges.
import type { ErrorCode } from '@saltworks/core';

/** Hex, pseudo-random bytes, one byte repeated, or several of these joined. */
export type WrittenBytes =
  string | { length: number; seed: number } | { length: number; fill: number } | WrittenBytes[];

/** `null` is a NULL pointer. A string is hex, except in an argument named `str`, where it is text. */
export type WrittenArgument = WrittenBytes | { text: string } | number | null;

export interface Case {
  /** libsodium's name in C or, for what libsodium lacks, `package.function`. */
  fn: string;
  args: Record<string, WrittenArgument>;
  /** Hex (several outputs are joined), a digest of long bytes, text, a number, or a verdict. `false` is a refusal. */
  out: string | { length: number; digest: string } | number | boolean;
  /** The code with which Saltworks must refuse. */
  error?: ErrorCode;
  note?: string;
  /** Password hashing that an interpreter cannot finish in time. */
  heavy?: true;
}

export interface VectorFile {
  name: string;
  cases: Case[];
  /** Made by others: it may name functions that Saltworks lacks, and its refusals name no code. */
  outside?: boolean;
}

export function toHex(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => (byte + 256).toString(16).slice(1)).join('');
}

function fromHex(hex: string): Uint8Array {
  if (hex.length % 2 !== 0 || /[^0-9a-f]/.test(hex)) throw new Error('an argument is not lower-case hex');
  return new Uint8Array(hex.length / 2).map((_, index) => Number.parseInt(hex.slice(2 * index, 2 * index + 2), 16));
}

export function joinBytes(parts: readonly Uint8Array[]): Uint8Array {
  const joined = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    joined.set(part, offset);
    offset += part.length;
  }
  return joined;
}

const { imul } = Math;

/** A permutation of the 32-bit words in which every input bit reaches every output bit. */
function scramble(word: number): number {
  const half = imul(word ^ (word >>> 16), 0x85ebca6b);
  const whole = imul(half ^ (half >>> 13), 0xc2b2ae35);
  return whole ^ (whole >>> 16);
}

export function readBytes(written: WrittenBytes): Uint8Array {
  if (typeof written === 'string') return fromHex(written);
  if (Array.isArray(written)) return joinBytes(written.map(readBytes));
  const bytes = new Uint8Array(written.length);
  if ('fill' in written) return bytes.fill(written.fill);
  const start = scramble(written.seed);
  for (let index = 0, word = 0; index < bytes.length; index++, word >>>= 8) {
    if (index % 4 === 0) word = scramble(start + index);
    bytes[index] = word;
  }
  return bytes;
}

/** 64 bits that catch accidents, not attackers. Each step is a permutation, so one changed byte always shows. */
export function digest(bytes: Uint8Array): string {
  let low = 1;
  let high = 2;
  for (let index = 0; index < bytes.length; index++) {
    low = imul(low ^ bytes[index], 0x9e3779b1) ^ (high >>> 15);
    high = imul(high ^ (low >>> 13), 0x85ebca6b) ^ low;
  }
  return [high, low].map((word) => (word >>> 0).toString(16).padStart(8, '0')).join('');
}
