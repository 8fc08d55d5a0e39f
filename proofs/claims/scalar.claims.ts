import {
  LEFT,
  RIGHT,
  SCRATCH_BYTES,
  SUM,
  WORK,
} from '../../packages/foundation/primitives/src/curve25519/scalar25519/layout.ts';
import type { Claim } from '../claim.ts';
import { difference, exactly, quotient, sum, times } from '../kinds/integers.ts';
import { wordsAsIntegers } from '../kinds/words.ts';
import type { Module } from '../wasm/decode.ts';
import { run } from '../wasm/machine.ts';
import { Memory } from '../wasm/memory.ts';
import { concat, constant, demand, input, type Term } from '../wasm/terms.ts';
import { demandCanonical } from './scalar/canonical.ts';
import { anyLimbs, L } from './scalar/numbers.ts';
import { followProducts, type Power } from './scalar/products.ts';

/** Runs an export on the 256 bits of SUM and LEFT, and any RIGHT. The three constants after the scratch never change. */
function call(module: Module, name: string, inputs: Term[]) {
  const [memory, words] = [new Memory(module.memoryBytes), wordsAsIntegers()];
  memory.keepData(module, [SCRATCH_BYTES, SCRATCH_BYTES + 3 * 32]);
  for (const [index, address] of [SUM, LEFT, RIGHT].entries()) memory.store(address, inputs[index] ?? anyNumber());
  const [first, left, right] = [SUM, LEFT, RIGHT].map((address) => words.unsigned(memory.load(address, 32)));
  const { inPlaceOf, last } = followProducts(module, words, left, right);
  const result = run(module, name, [], { memory, inPlaceOf }).memory;
  result.unchangedSince(memory, [
    [SUM, SUM + 32],
    [WORK, SCRATCH_BYTES],
  ]);
  return { words, first, left, last, stored: words.unsigned(result.load(SUM, 32)) };
}

const anyNumber = (): Term => concat(anyLimbs('scalar'));

function proveAdd(module: Module): void {
  const [a, b] = ['a', 'b'].map((name) => Array.from({ length: 8 }, (_, index) => input(32, `${name}[${index}]`)));
  const { words, first, left, stored } = call(module, 'add', [concat(a), concat(b)]);
  let carry = exactly(0);
  for (const [index, word] of a.entries())
    carry = quotient(sum(carry, words.unsigned(word), words.unsigned(b[index])), 32);
  demandCanonical(stored, difference(sum(first, left), times(carry, 2n ** 256n)), 'add');
}

function proveSubtract(module: Module): void {
  const { first, left, stored } = call(module, 'subtract', []);
  demandCanonical(stored, difference(first, left), 'subtract');
}

/** Proves that an export gives SUM plus `expected`. */
function proveProduct(module: Module, name: string, expected: Power, inputs: Term[] = []): void {
  const { first, last, stored } = call(module, name, inputs);
  const { number, power } = last();
  const hasExponents = power.left === expected.left && power.right === expected.right;
  demand(hasExponents && power.factor === expected.factor % L, `${name} makes another product`);
  demandCanonical(stored, sum(first, number), name);
}

const arithmetic = { kernel: 'scalar25519', property: 'arithmetic' } as const;

export const claims: Claim[] = [
  {
    ...arithmetic,
    says: '`add` gives the value below L of a + b, which first wraps at 2^256, for any 256-bit numbers.',
    prove: proveAdd,
  },
  {
    ...arithmetic,
    says: '`subtract` gives the value below L of a − b, for any 256-bit numbers.',
    prove: proveSubtract,
  },
  {
    ...arithmetic,
    says: '`mulAdd` gives the value below L of a · b + c, for any 256-bit numbers.',
    prove: (module: Module) => proveProduct(module, 'mulAdd', { factor: 1n, left: 1n, right: 1n }),
  },
  {
    ...arithmetic,
    says: '`reduce` gives the value below L of any 512-bit number.',
    prove: (module: Module) => proveProduct(module, 'reduce', { factor: 2n ** 256n, left: 1n, right: 0n }),
  },
  {
    ...arithmetic,
    says: '`invert` gives the value below L of any 256-bit number to the power L − 2, if the place of its result was wiped.',
    prove: (module: Module) =>
      proveProduct(module, 'invert', { factor: 1n, left: L - 2n, right: 0n }, [constant(256, 0)]),
  },
];
