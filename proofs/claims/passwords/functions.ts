// The functions that fill the memory of Argon2 and of scrypt.
import { add, concat, literal, mul, named, shiftLeft, slice, type Word, xor } from '../../kinds/mixing.ts';
import { round } from '../hashes/blake2b.ts';
import { core, SALSA20 } from '../stream/ciphers.ts';
import { range } from '../stream/words.ts';

export const xorEach = (a: readonly Word[], b: readonly Word[]): Word[] => a.map((word, index) => xor(word, b[index]));

const low = (word: Word): Word => concat([slice(word, 0, 32), literal(32, 0)]);

/** Argon2's G, on 128 words of 64 bits (RFC 9106, sections 3.5 and 3.6). P is BLAKE2b's round with another sum. */
export function argon2Compress(x: readonly Word[], y: readonly Word[]): Word[] {
  const r = xorEach(x, y).map(named);
  const z = [...r];
  const rows = range(8).map((row) => range(16).map((index) => 16 * row + index));
  const columns = range(8).map((column) => rows.flatMap((row) => row.slice(2 * column, 2 * column + 2)));
  for (const places of [...rows, ...columns]) {
    const v = places.map((place) => z[place]);
    round(v, (a, b) => add(a, b, shiftLeft(mul(low(a), low(b)), 1)));
    for (const [index, place] of places.entries()) z[place] = v[index];
  }
  return xorEach(z, r);
}

/** Step 2 of scryptBlockMix, on 16 words of 32 bits (RFC 7914, sections 3 and 4). */
export const scryptStep = (x: readonly Word[], cell: readonly Word[]): Word[] =>
  core(SALSA20, xorEach(x, cell).map(named), 8);
