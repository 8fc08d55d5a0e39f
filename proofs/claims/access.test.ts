import { expect, test } from 'vitest';
import { refusalOf } from '../cells.ts';
import { assemble, editText, shipped, textOf } from '../test/plant.ts';
import { rewritten } from '../test/rewrites.ts';
import { claims } from './access.claims.ts';

const refusal = (kernel, property, bytes) =>
  refusalOf(
    claims.find((claim) => claim.kernel === kernel && claim.property === property),
    bytes,
  );

/** Makes an export run `code` after its own work. The code sees its arguments as locals. */
function after(kernel, name, count, code) {
  return editText(shipped(kernel), (text) => {
    const exported = new RegExp(`\\(export "${name}" \\(func (\\S+)\\)\\)`);
    const gets = Array.from({ length: count }, (_, index) => `(local.get ${index})`).join(' ');
    const result = kernel === 'keccak' && name === 'absorb' ? '(result i32)' : '';
    return text.replace(
      exported,
      (_, own) =>
        `(func $outer (export "${name}") ${'(param i32)'.repeat(count)} ${result} (call ${own} ${gets}) ${code})`,
    );
  });
}

const WORD = '(i32.load (i32.const 0))';
const LEAK = `(if ${WORD} (then (nop)))`;
const when = (local, value, code) => `(if (i32.eq (local.get ${local}) (i32.const ${value})) (then ${code}))`;
const store = (address, offset = 0) => `(i32.store8 offset=${offset} ${address} ${WORD})`;

test.each([
  ['a branch for one length', 'siphash', 'absorb', 2, when(1, 9000, LEAK), 'a branch depends'],
  ['a branch for one position', 'keccak', 'absorb', 4, when(1, 71, LEAK), 'a branch depends'],
  ['a secret result', 'keccak', 'absorb', 4, `(drop) ${WORD}`, 'its result may be secret'],
  ['a select', 'siphash', 'start', 0, `(drop (select (i64.const 1) (i64.const 2) ${WORD}))`, 'a select depends'],
  ['a shift', 'siphash', 'start', 0, `(drop (i32.shl (i32.const 1) ${WORD}))`, 'a shift count depends'],
  ['a vector shift', 'siphash', 'start', 0, `(drop (i32x4.shl (v128.load (i32.const 0)) ${WORD}))`, 'shift count'],
  ['a long shift', 'siphash', 'start', 0, `(drop (i64.shl (i64.const 1) (i64.extend_i32_u ${WORD})))`, 'shift count'],
  ['a loaded shift', 'siphash', 'start', 0, '(drop (i64.shl (i64.const 1) (i64.load (i32.const 0))))', 'shift count'],
  ['a fill', 'siphash', 'start', 0, `(memory.fill (i32.const 0) (i32.const 0) ${WORD})`, 'a length depends'],
  ['a division', 'siphash', 'start', 0, `(drop (i32.div_u ${WORD} (i32.const 3)))`, 'is not understood'],
  ['a count of bits', 'siphash', 'start', 0, `(drop (i32.clz ${WORD}))`, 'is not understood'],
  ['a branch on a digit', 'edwards25519', 'lookUp', 4, when(2, 8, '(nop)'), 'a branch depends'],
  ['a branch on the reference block', 'argon2', 'compress', 4, when(2, 77, '(nop)'), 'choice of a block'],
  [
    'a comparison of what the key left in the row',
    'mlkem768',
    'sampleUniformVartime',
    1,
    '(if (i32.lt_u (i32.load16_u offset=514 (local.get 0)) (i32.const 9)) (then (nop)))',
    'data that may be secret',
  ],
  ['a secret in the public count', 'poly1305', 'startMac', 1, store('(i32.const 63)'), 'may become secret'],
  ['a wrong count', 'poly1305', 'startMac', 1, '(i32.store8 (i32.const 63) (i32.const 1))', 'another value'],
  ['a secret among constants', 'scalar25519', 'add', 0, store('(i32.const 512)'), 'changes constants'],
  [
    'the same by a wrapped address',
    'scalar25519',
    'add',
    0,
    store('(i32.add (i32.const -1) (i32.const 513))'),
    'changes constants',
  ],
])('constant time is refused with %s', async (_, kernel, name, count, code, why) => {
  expect(await refusal(kernel, 'constant time', after(kernel, name, count, code))).toContain(why);
});

test.each([
  ['a store past the wiped batch, for one length', 'salsa20', 'xor', 2, when(1, 512, store('(local.get 1)', 16960))],
  ['a store past an element', 'edwards25519', 'mul', 3, store('(local.get 0)', 96)],
  ['a store to an input', 'edwards25519', 'mul', 3, store('(local.get 1)')],
  ['a store to the tables, once the scalar is read', 'x25519', 'multiplyBase', 0, store('(i32.const 90000)')],
  ['a store for one block', 'argon2', 'compress', 4, when(0, 4_000_000, store('(i32.const 1024)'))],
  ['a read of another region', 'siphash', 'start', 0, '(drop (i32.load (i32.const 80)))'],
])('regions are refused with %s', async (_, kernel, name, count, code) => {
  expect(await refusal(kernel, 'regions', after(kernel, name, count, code))).toContain('leaves its regions');
});

test.each([
  ['rounds down', '(i32.const 15)', '(i32.const 14)'],
  ['skips a block', '(i32.const 16)', '(i32.const 32)'],
  ['stores a one', 'i32x4 0x00000000', 'i32x4 0x00000001'],
])('a wipe that %s is refused', async (_, old, wrong) => {
  const bytes = editText(shipped('probe'), (text) => text.replace(old, wrong));
  expect(await refusal('probe', 'regions', bytes)).toContain('in wipe');
});

test('an export that nothing declares is refused', async () => {
  const bytes = assemble(textOf(shipped('probe')).replace('(export', '(func $more (export "more")) (export'));
  expect(await refusal('probe', 'regions', bytes)).toContain('nothing is declared');
});

test.each(['mlkem768', 'x25519', 'scrypt', 'radix'])('%s passes when it is spelled otherwise', async (kernel) => {
  expect(await refusal(kernel, 'regions', rewritten(shipped(kernel)))).toBeUndefined();
});
