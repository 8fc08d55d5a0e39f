import { expect, test } from 'vitest';
import { refusalOf } from '../cells.ts';
import { editText, shipped } from '../test/plant.ts';
import { claims as hashes } from './hashes.claims.ts';
import { claims as passwords } from './passwords.claims.ts';
import { claims as stream } from './stream.claims.ts';

/** Puts code at the head of the first loop of an export. `#n` stands for its local n. */
const atLoop = (code: string) => (text: string, name: string) => {
  const index = text.match(new RegExp(`export "${name}" \\(func \\$(\\d+)`))?.[1];
  const head = new RegExp(`\\n \\(func \\$${index} [^]*?\\(loop \\S+`);
  return text.replace(head, (found) => `${found} ${code.replace(/#(\d+)/g, '(local.get $$$1)')}`);
};
const onlyIf = (local: string, value: number, code: string) =>
  atLoop(`(if (i32.eq ${local} (i32.const ${value})) (then ${code}))`);
const replacing = (from: string | RegExp, to: string) => (text: string) => text.replace(from, to);

test.each([
  ['chacha20', 'xor', 'a signed test of the carry', replacing(/i32x4.lt_u/g, 'i32x4.lt_s'), 'the output differs'],
  ['salsa20', 'xor', 'a carry that is taken away', replacing(/i32x4.sub/g, 'i32x4.add'), 'the output differs'],
  ['salsa20', 'xor', 'an early end for one length', onlyIf('#1', 129, '(return)'), 'the output differs'],
  ['chacha20', 'xor', 'a store to the nonce', atLoop('(i32.store (i32.const 272) #1)'), 'the byte at 272'],
  ['blake2b', 'compress', 'a count that loses its high word', replacing('i64.shl', 'i64.shr_u'), 'the state differs'],
  [
    'blake2b',
    'compress',
    'a lost flag for one length',
    onlyIf('#0', 0, '(local.set $3 (i32.const 0))'),
    'the state differs',
  ],
  ['sha256', 'compress', 'another function for Ch', replacing('i32.and', 'i32.or'), 'the state differs'],
  ['sha512', 'compress', 'an early end for one length', onlyIf('#0', 128, '(return)'), 'the state differs'],
  ['siphash', 'absorb', 'a word left out for one address', onlyIf('#0', 128, '(return)'), 'the state differs'],
  ['keccak', 'absorb', 'an early end at one position', onlyIf('#1', 37, '(return #1)'), 'another position'],
  ['keccak', 'absorb', 'an early end deep in the input', onlyIf('#4', 9001, '(return #1)'), 'a branch depends'],
  ['keccak', 'absorb', 'a wrong permutation', replacing('i64.rotl', 'i64.rotr'), 'the state differs'],
  [
    'argon2',
    'compress',
    'a store that only an alias reads',
    atLoop('(i32.store (i32.add #0 (i32.const 1016)) #0)'),
    'the block differs',
  ],
  [
    'argon2',
    'compress',
    'a store to a block that it reads',
    atLoop('(i32.store #1 (i32.load #1))'),
    'a store may leave',
  ],
  ['scrypt', 'mix', 'an early end for one count', onlyIf('#3', 3, '(return)'), 'a cell differs'],
  ['scrypt', 'xor', 'a turn too many', replacing(/i32.gt_u/g, 'i32.ge_u'), 'a load may leave'],
])("%s's %s is refused with %s", async (kernel, name, _, edit, reason) => {
  const [claim] = [...stream, ...hashes, ...passwords].filter(
    (each) => each.kernel === kernel && each.says.startsWith(`\`${name}\``),
  );
  expect(
    await refusalOf(
      claim,
      editText(shipped(kernel), (text) => edit(text, name)),
    ),
  ).toContain(reason);
});
