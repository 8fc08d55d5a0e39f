import { expect, test } from 'vitest';
import { refusalOf } from '../cells.ts';
import { ALWAYS, Conditions } from '../kinds/conditions.ts';
import { exactly } from '../kinds/integers.ts';
import { wordsAsIntegers } from '../kinds/words.ts';
import { editText, shipped } from '../test/plant.ts';
import { add, and, below, concat, constant, equal, evaluator, less, or, slice, sub, xor } from '../wasm/terms.ts';
import { claims as cipherClaims } from './fused.claims.ts';
import { accumulate, P, sOf } from './poly1305/specification.ts';
import { claims as macClaims } from './poly1305.claims.ts';

const numberIn = (hex) => BigInt(`0x${Buffer.from(hex, 'hex').reverse().toString('hex')}`);

test('the specification gives the tag of RFC 8439, section 2.5.2', () => {
  const key = constant(256, numberIn('85d6be7857556d337f4452fe42d506a80103808afb0db2fd4abff6af4149f51b'));
  const bytes = [...Buffer.from('Cryptographic Forum Research Group')].map((byte) => constant(8, byte));
  const words = wordsAsIntegers();
  const tag = (accumulate(words, key, exactly(0), bytes).min % P) + sOf(words, key).min;
  expect(BigInt.asUintN(128, tag)).toBe(numberIn('a8061dc1305136c6c22b8baf0c0127a9'));
});

test.each(Object.entries({ add, sub, and, or, xor, equal, below, less }))(
  'conditions agree with %s on every pair of 4-bit words',
  (_, operation) => {
    const conditions = new Conditions();
    const [a, b] = [conditions.word(4, 'a'), conditions.word(4, 'b')];
    const result = operation(a, b);
    for (const [pair, when] of conditions.valuesOf(ALWAYS, concat([a, b]), 256)) {
      const value = evaluator([
        [a, BigInt(pair & 15)],
        [b, BigInt(pair >> 4)],
      ])(result);
      expect(conditions.valuesOf(when, result, 2)).toEqual([[Number(value), when]]);
      const isOdd = slice(result, 0, 1);
      expect(conditions.implies(when, isOdd)).toBe(value % 2n === 1n);
    }
    expect.assertions(512);
  },
);

/** Replaces the last match, in the kernel's text on one line. The fused loop comes last. */
const last = (pattern, replacement) => (text) =>
  text.replace(/\s+/g, ' ').replace(new RegExp(`^(.*)${pattern.source}`), `$1${replacement}`);
/** The word `operand`, or one more if it is `value`. */
const slipping = (operand, value) => `(i32.add ${operand} (i32.eq ${operand} (i32.const ${value})))`;

async function refusal(claims, kernel, about, edit) {
  const claim = claims.find((each) => each.kernel === kernel && each.says.includes(about));
  const bytes = editText(shipped(kernel), (text) => {
    expect(edit(text)).not.toBe(text.replace(/\s+/g, ' '));
    return edit(text);
  });
  return (await refusalOf(claim, bytes)) ?? 'it passed';
}

test.each([
  [
    'a bit of r that is not clamped',
    'poly1305',
    '`absorb`',
    last(/\(i64.const 268435455\)/, '(i64.const 536870911)'),
    /accumulator/,
  ],
  [
    'a product that loses a bit',
    'poly1305-wide',
    '`absorb`',
    last(/\(i64.const -4\)/, '(i64.const 4611686018427387900)'),
    /accumulator/,
  ],
  [
    'one length that gains a byte',
    'poly1305',
    '`absorb`',
    last(
      /\(call \$2 \(local.get \$0\) \(local.get \$1\)/,
      `(call $$2 (local.get $$0) ${slipping('(local.get $$1)', 9999)}`,
    ),
    /count/,
  ],
  [
    'one turn that skips a byte',
    'poly1305',
    '`absorb`',
    last(
      /\(local.tee \$0 \(i32.add \(local.get \$0\) (?=\(i32.const 16\).*i64.store)/,
      `(local.tee $$0 (i32.add ${slipping('(local.get $$0)', 4096)} `,
    ),
    /next byte/,
  ],
  ['a last block without its 1', 'poly1305', '`finishMac`', last(/i32x4 0x00000001/, 'i32x4 0x00000000'), /last block/],
  [
    'a reduction that misses p itself',
    'poly1305',
    '`finishMac`',
    last(/\(i64.const 5\) \) \(i64.const 32\)/, '(i64.const 4) ) (i64.const 32)'),
    /tag/,
  ],
  [
    'a wrong step in the fused loop',
    'chacha20poly1305',
    '`xorAndAbsorb`',
    last(/\(i64.const -4\)/, '(i64.const -8)'),
    /accumulator/,
  ],
  [
    'a block that is absorbed too early',
    'chacha20poly1305',
    '`xorAndAbsorb`',
    last(
      /\(i32.sub \(local.get \$1\) \(local.get \$0\) \) \) \(i32.const 16\)/,
      '(i32.sub (local.get $$1) (local.get $$0) ) ) (i32.const 15)',
    ),
    /before it is written|count|next byte/,
  ],
])('the arithmetic is refused with %s', async (_, kernel, about, edit, reason) => {
  expect(await refusal(macClaims, kernel, about, edit)).toMatch(reason);
});

test.each([
  ['a wrong step of the counter', '`xor`', last(/\(i64.const 4\)/, '(i64.const 3)'), /counter/],
  ['too few rounds', '`xorAndAbsorb`', last(/\(i32.const 10\)/, '(i32.const 9)'), /output/],
  [
    'a batch that is skipped',
    '`xorAndAbsorb`',
    last(
      /\(local.set \$0 \(i32.add \(local.get \$0\) \(i32.const 256\)/,
      '(local.set $$0 (i32.add (local.get $$0) (i32.const 512)',
    ),
    /next byte|last batch/,
  ],
])('the fused cipher is refused with %s', async (_, about, edit, reason) => {
  expect(await refusal(cipherClaims, 'salsa20poly1305', about, edit)).toMatch(reason);
});
