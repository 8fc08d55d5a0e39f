import { expect, test } from 'vitest';
import * as terms from '../wasm/terms.ts';
import { named, wordOf } from './mixing.ts';

const { add, and, concat, constant, evaluator, input, mul, not, or, rotateLeft, shiftLeft, shiftRight, slice, xor } =
  terms;

test('terms that are read as one word agree for every input', () => {
  const [x, y] = [input(3, 'x'), input(3, 'y')];
  const everyInput = Array.from({ length: 64 }, (_, bits) =>
    evaluator([
      [x, BigInt(bits % 8)],
      [y, BigInt(bits >> 3)],
    ]),
  );
  const splice = (a, b) => concat([slice(a, 1, 2), slice(b, 0, 1)]);
  const grown = (known, others) => [
    ...known.flatMap((a) => [not(a), rotateLeft(a, 1), shiftLeft(a, 1), shiftRight(a, 2)]),
    ...known.flatMap((a) =>
      others.flatMap((b) => [add, and, mul, or, xor, splice].map((operation) => operation(a, b))),
    ),
  ];
  const leaves = [x, y, constant(3, 5)];
  const small = [...new Set(grown(leaves, leaves))];
  for (const term of small.slice(0, 8)) named(wordOf(term));
  const all = new Set([...leaves, ...small, ...grown(small, [...leaves, ...small.slice(0, 24)])]);
  const tables = new Map();
  for (const term of all) {
    const table = everyInput.map((evaluate) => evaluate(term)).join();
    expect(tables.get(wordOf(term)) ?? table).toBe(table);
    tables.set(wordOf(term), table);
  }
  // Many different terms did share a word.
  expect(all.size - tables.size).toBeGreaterThan(500);
});
