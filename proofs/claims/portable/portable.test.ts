import { expect, test } from 'vitest';
import { refusalOf } from '../../cells.ts';
import { claims as field } from './field.claims.ts';
import { claims as mlkem } from './mlkem.claims.ts';
import { claims as poly1305 } from './poly1305.claims.ts';
import { claims as scalar } from './scalar.claims.ts';

const claims = [...field, ...poly1305, ...scalar, ...mlkem];

/** `subject` is a part of what the claim says. */
function refusalAfter(subject, from, to) {
  const claim = claims.find(({ says }) => says.includes(subject));
  const [[path, text]] = Object.entries(claim.scripts());
  const edited = text.replace(from, to);
  expect(edited).not.toBe(text);
  return refusalOf({ ...claim, scripts: () => ({ [path]: edited }) });
}

test.each([
  ['mulSmall', 'a1 * b11', 'a1 * b11 * 4099 - a1 * b11 * 4098', 'more than 53 bits'],
  ['mulSmall', 'a3 * b9', '-a3 * b9', 'mul may have the wrong value'],
  ['mulSmall', 'c1 + 59e27 - 59e27', 'c1 + 118e27 - 118e27', 'may pass its bound'],
  ['mulSmall', 'limbs[out] = c0', 'limbs[out] = c0, limbs[0] = c0', 'a store strays'],
  ['addSub', 'limbs[sum++] = left + right', 'limbs[sum++] = limbs[a - 1] + right', 'add may have the wrong value'],
  ['swap', '~(bit - 1), -1', '~(bit - 1), -2', 'swap is wrong'],
  ['toBytes', 'carry &= -19', 'carry &= -18', 'toBytes may have the wrong value'],
  ['toBytes', 'carry &= -19', 'carry = 0', 'toBytes may have the wrong value'],
  ['absorbBlocks', 'w2 << 20', 'w2 << 21', 'h may have the wrong value'],
  ['absorbBlocks', /, c = h0 \*[^,]*, h0 -= c \* 4194304, h1 \+= c;/, ';', 'may pass its bound'],
  ['absorbBlocks', 'h0 += 20 * c', 'h0 += 20 * c, r0 = 0', 'leaves state behind'],
  ['startMac', '268435452', '268435453', 'r may be wrong'],
  ['any range', '| at & 3', '| at & 1', 'leftover memory'],
  ['any range', /(for \(let at = from;[^|]*)bytes\[63\]/, 'let first = bytes[63]; $1first', 'may be stale'],
  ['finishMac', '5 * top + 5', '5 * top + 4', 'the tag may have the wrong value'],
  ['mulAdd', 'fold(LOW_LIMBS), fold(LOW_LIMBS)', 'fold(LOW_LIMBS)', 'may not lie below L'],
  ['mulAdd', 'j <= LOW_LIMBS', 'j < LOW_LIMBS', 'the result may have the wrong value'],
  ['invert', 'bit < 8 ? 2', 'bit < 8 ? 1', 'the wrong power'],
  ['invert', 'limbs.fill(0, 0, A)', 'limbs.fill(0, 0, A - 1)', 'leftover memory'],
  ['invert', 'limbs.fill(0, 0, A)', 'limbs.fill(0, 0, A - 0.5)', 'ends at a fraction'],
  [
    'mulAdd',
    /function carry\(top\) \{(.*?)carry\(top\);/s,
    'function carry(top, by = 0) { limbs[0] += by;$1carry(top, 1);',
    'may not lie below L',
  ],
  [
    'invert',
    /function multiplySum\(factor\) \{(.*?)multiplySum\((\w+)\)/s,
    'function multiplySum(factor, by = 0) { bytes[0] += by;$1multiplySum($2, 1)',
    'multiplies by something else',
  ],
  ['invert', /, factor\);(.*?)(multiplySum\(\w+\))/s, ', factor); return 1;$1($2 && bytes[0]++ * 0)', 'stands in for'],
  ['mulAdd', '...scratch,', '...scratch, bytes: new Uint8Array(bytes.buffer, 8),', 'the wrong array'],
  [
    'mulAdd',
    /function createPortable\(\) \{/,
    'var slip = 1; var slip; $& if (slip) return {};',
    'a var without a value',
  ],
  ['`inverseNtt`', 'distance === 32', 'distance === 128', 'a coefficient may'],
  ['`innerProduct`', 'sum + 32768', 'sum + 32767', 'a coefficient may'],
  ['`encode`', 'HALF_MODULUS - remainder', 'HALF_MODULUS + 1 - remainder', 'the output for'],
  ['`decode`', '(1 << bits - 1)', '(1 << bits - 1) - 1', 'a coefficient may be wrong'],
  ['`sampleNoise`', 'sums >> 6', 'sums >> 7', 'the output for'],
  ['`sampleUniformVartime`', 'second < MODULUS', 'second <= MODULUS', 'depends on an unknown'],
  ['`hash`', '^= 128', '|= 128', "the sponge's input"],
  ['`rejectUnlessEqual`', 'difference |=', 'difference ^=', 'the difference may be wrong'],
])('the claim about %s is refused once %s becomes %s', async (subject, from, to, reason) => {
  const refusal = await refusalAfter(subject, from, to);
  expect(refusal).toContain(reason);
  expect(refusal).not.toContain('the prover stopped');
});

test('a product with its factors swapped still passes', async () => {
  expect(await refusalAfter('mulSmall', /(a\d+) \* (b\d+)/g, '$2 * $1')).toBeUndefined();
});
