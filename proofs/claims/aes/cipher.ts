// AES (FIPS 197). A block is a term of 128 bits with its first byte lowest, so byte 4c + r lies in row r of column c.
import { concat, constant, lanes, lookUp, rotateRight, type Term, xor } from '../../wasm/terms.ts';

/** Section 4.2: a product modulo x^8 + x^4 + x^3 + x + 1. */
const times = (a: number, b: number): number =>
  b ? (b & 1 ? a : 0) ^ times((a << 1) ^ ((a >> 7) * 0x11b), b >> 1) : 0;

const BYTES = Array.from({ length: 256 }, (_, byte) => byte);

/** Section 5.1.1: the inverse, and then an affine map. */
function sBox(byte: number): number {
  const inverse = BYTES.find((other) => times(byte, other) === 1) ?? 0;
  return [0, 1, 2, 3, 4].reduce((sum, bits) => sum ^ (inverse << bits) ^ (inverse >> (8 - bits)), 0x63) & 255;
}

const tables = new Map<string, Term>();

/** Passes each byte of a term through the map called `name`. */
function eachByte(term: Term, name: string, entries: () => number[]): Term {
  const table = tables.get(name) ?? concat(entries().map((entry) => constant(8, entry)));
  tables.set(name, table);
  return concat(lanes(term, 8).map((byte) => lookUp(byte, table)));
}

const subBytes = (term: Term): Term => eachByte(term, 'S-box', () => BYTES.map(sBox));
const invSubBytes = (term: Term): Term =>
  eachByte(term, 'inverse S-box', () => BYTES.map(sBox).map((_, byte, all) => all.indexOf(byte)));

/** Row r moves r columns to the left, or with a direction of -1 to the right. */
const shiftRows = (block: Term, direction = 1): Term =>
  concat(lanes(block, 8).map((_, at, bytes) => bytes[(at + 4 * direction * (at % 4)) & 15]));

/** Sections 5.1.3 and 5.3.3: `row` is the first row of the matrix. */
function mixColumns(block: Term, row = [2, 3, 1, 1]): Term {
  const scaled = (term: Term, factor: number): Term =>
    factor === 1 ? term : eachByte(term, `times ${factor}`, () => BYTES.map((byte) => times(byte, factor)));
  const mixed = (column: Term): Term =>
    row.map((factor, at) => scaled(rotateRight(column, 8 * at), factor)).reduce(xor);
  return concat(lanes(block, 32).map(mixed));
}

export const round = (block: Term, key: Term): Term => xor(mixColumns(shiftRows(subBytes(block))), key);

/** Section 5.2: the round keys of a key of 128 or 256 bits. */
export function keyExpansion(key: Term): Term[] {
  const words = lanes(key, 32);
  const { length } = words;
  for (let index = length, power = 1; index < 4 * (length + 7); index++) {
    let word = words[index - 1];
    if (index % length === 0) {
      word = xor(subBytes(rotateRight(word, 8)), constant(32, power));
      power = times(power, 2);
    } else if (index % length === 4) word = subBytes(word);
    words.push(xor(words[index - length], word));
  }
  return lanes(concat(words), 128);
}

/** Section 5.1. */
export function cipher(block: Term, keys: readonly Term[]): Term {
  const state = keys.slice(1, -1).reduce(round, xor(block, keys[0]));
  return xor(shiftRows(subBytes(state)), keys[keys.length - 1]);
}

/** Section 5.3. */
export function invCipher(block: Term, keys: readonly Term[]): Term {
  const undo = (state: Term, key: Term): Term => xor(invSubBytes(shiftRows(state, -1)), key);
  const first = xor(block, keys[keys.length - 1]);
  const state = keys.slice(1, -1).reduceRight((later, key) => mixColumns(undo(later, key), [14, 11, 13, 9]), first);
  return undo(state, keys[0]);
}
