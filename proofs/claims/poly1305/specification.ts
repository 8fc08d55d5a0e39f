// Poly1305, from section 2.5 of RFC 8439. Bytes are little-endian terms, and numbers are integers of any size.
import { exactly, fromLimbs, type Integer, product, sum } from '../../kinds/integers.ts';
import type { Words } from '../../kinds/words.ts';
import { and, constant, lanes, slice, type Term } from '../../wasm/terms.ts';

export const P: bigint = 2n ** 130n - 5n;
export const CLAMP = 0x0ffffffc0ffffffc0ffffffc0fffffffn;

const numberOf = (words: Words, parts: Term[]): Integer =>
  fromLimbs(parts.map(words.unsigned), (index) => index * parts[0].width);

export const rOf = (words: Words, key: Term): Integer =>
  numberOf(words, lanes(and(slice(key, 0, 128), constant(128, CLAMP)), 32));

export const sOf = (words: Words, key: Term): Integer => numberOf(words, lanes(slice(key, 128, 128), 32));

/** The accumulator after `bytes`, before it is reduced modulo P. The tag is that remainder plus s, modulo 2^128. */
export function accumulate(words: Words, key: Term, accumulator: Integer, bytes: Term[]): Integer {
  if (bytes.length === 0) return accumulator;
  const block = bytes.slice(0, 16);
  const padded = sum(numberOf(words, block), exactly(256n ** BigInt(block.length)));
  return accumulate(words, key, product(sum(accumulator, padded), rOf(words, key)), bytes.slice(16));
}
