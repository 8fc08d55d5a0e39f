import { expect, test } from 'vitest';
import * as t from '../wasm/terms.ts';
import { demandOfEveryValue, everyValue } from './every-value.ts';

const [a, b] = [t.input(4, 'a'), t.input(4, 'b')];

test('each operation has the values that its meaning gives, at each width', () => {
  const terms = [4, 13, 32].flatMap((width) => {
    const [x, y] = [t.signExtend(a, width), t.rotateRight(t.zeroExtend(b, width), 1)];
    const binary = [t.add, t.sub, t.mul, t.and, t.or, t.xor, t.equal, t.below, t.less].map((join) => join(x, y));
    return [...binary, t.slice(t.xor(x, y), 1, 3), t.slice(t.mul(x, y), 1, 3), t.select(t.less(x, y), x, t.not(y))];
  });
  terms.push(t.lookUp(t.zeroExtend(a, 8), t.concat([b, t.constant(60, 0x123456789abcdefn)])));
  for (const term of terms) {
    const meant = (_: unknown, n: number) =>
      Number(t.evaluator([a, b].map((one, place) => [one, BigInt((n >> (4 * place)) & 15)]))(term));
    expect([...everyValue(term, [a, b])]).toEqual(Array.from({ length: 256 }, meant));
  }
});

test('refuses a term that depends on another input, or is wrong for one value', () => {
  const word = t.input(64, 'word');
  expect(everyValue(t.slice(word, 9, 2), [t.slice(word, 8, 3)])).toEqual(Uint32Array.of(0, 0, 1, 1, 2, 2, 3, 3));
  expect(() => everyValue(t.slice(word, 9, 3), [t.slice(word, 8, 3)])).toThrow('depends on word');
  expect(() => everyValue(t.add(a, b), [a])).toThrow('depends on b');
  const isSum = (sum: number, x: number, y: number) => sum === (x + y) % 16;
  demandOfEveryValue(t.add(a, b), [a, b], isSum, 'the sum');
  const faulty = t.select(t.equal(t.concat([a, b]), t.constant(8, 0x75)), a, t.add(a, b));
  expect(() => demandOfEveryValue(faulty, [a, b], isSum, 'the sum')).toThrow('the sum is wrong for 5,7');
});
