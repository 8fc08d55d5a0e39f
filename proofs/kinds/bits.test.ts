import { expect, test } from 'vitest';
import * as t from '../wasm/terms.ts';
import { diagrams, polynomials, sameBits } from './bits.ts';
import { sameBytes } from './byte-tables.ts';

const [a, b] = [t.input(3, 'a'), t.input(3, 'b')];
const both = t.zeroExtend(t.concat([a, b]), 8);
const CASES = Array.from({ length: 64 }, (_, n) => BigInt(n));

/** The values of a term of up to eight bits, as a table. */
function tableOf(term: t.Term): bigint {
  const valueIn = (n: bigint) => t.evaluator([a, b].map((one, place) => [one, (n >> BigInt(3 * place)) & 7n]))(term);
  return CASES.reduce((table, n) => table | (valueIn(n) << (8n * n)), 0n);
}

test.each([
  ['diagrams', () => sameBits(diagrams())],
  ['polynomials', () => sameBits(polynomials())],
])('%s find each operation equal to the table of its values, and to no other', (_, create) => {
  const same = create();
  const terms = [t.add, t.sub, t.and, t.or, t.xor, t.equal, t.below, t.less].map((join) => join(a, b));
  terms.push(t.signExtend(a, 7), t.select(t.slice(a, 1, 1), a, b), t.lookUp(both, t.signExtend(t.concat([b, a]), 24)));
  for (const term of terms) {
    const isTable = (table: bigint) => same(t.zeroExtend(term, 8), t.lookUp(both, t.constant(512, table)));
    expect(isTable(tableOf(term))).toBe(true);
    expect(isTable(tableOf(term) ^ (1n << (8n * 45n)))).toBe(false);
  }
});

test('byte tables see through a split into nibbles, and tell sums, constants and products apart', () => {
  const same = sameBytes();
  const [x, y, z] = [...'xyz'].map((name) => t.input(8, name));
  const through = (byte: t.Term, entry: (value: number) => number) =>
    t.lookUp(byte, t.concat(Array.from({ length: 256 }, (_, value) => t.constant(8, entry(value)))));
  const sum = t.xor(t.xor(x, t.constant(8, 5)), y);
  const swapped = (value: number) => (value >> 4) | (value << 4);
  expect(
    same(
      t.rotateLeft(sum, 4),
      through(t.xor(x, y), (value) => swapped(value ^ 5)),
    ),
  ).toBe(true);
  expect(
    same(
      t.rotateLeft(sum, 4),
      through(sum, (value) => (value === 77 ? 0 : swapped(value))),
    ),
  ).toBe(false);
  const square = (byte: t.Term) => through(byte, (value) => value * value);
  expect(same(square(sum), square(t.xor(x, y)))).toBe(false);
  expect(same(square(t.xor(x, y)), square(t.xor(x, z)))).toBe(false);
  expect(same(t.and(sum, z), t.and(z, t.xor(x, t.xor(y, t.constant(8, 5)))))).toBe(true);
  expect(same(t.and(sum, z), t.and(t.xor(x, y), z))).toBe(false);
});
