// Proves the kernel's Montgomery multiplication, and then stands in for each call of it.
import { difference, type Integer, isMultiple, isWithin, product, times } from '../../kinds/integers.ts';
import { type Words, wordsAsIntegers } from '../../kinds/words.ts';
import type { Module } from '../../wasm/decode.ts';
import { type Call, run } from '../../wasm/machine.ts';
import { Memory } from '../../wasm/memory.ts';
import { concat, demand, isConstant, type Term } from '../../wasm/terms.ts';
import { L, LIMB_WIDTHS, limbsAt, NUMBER_BYTES, numberOf, R, storeAnyLimbs } from './numbers.ts';

/** It stands for factor · LEFT^left · RIGHT^right modulo L. */
export interface Power {
  readonly factor: bigint;
  readonly left: bigint;
  readonly right: bigint;
}

/** 1 / R modulo L. Each turn halves it. */
function inverseOfR(): bigint {
  let inverse = 1n;
  for (let rest = R; rest > 1n; rest /= 2n) inverse = (inverse % 2n ? inverse + L : inverse) / 2n;
  return inverse;
}

/** The number in memory, whose limbs must fit their widths. */
function numberAt(words: Words, memory: Memory, address: number): Integer {
  const limbs = limbsAt(memory, address).map(words.unsigned);
  const fit = limbs.every((limb, index) => isWithin(limb, 0n, 2n ** BigInt(LIMB_WIDTHS[index]) - 1n));
  demand(fit, 'a limb may be too large for a multiplication');
  return numberOf(limbs);
}

function proveMultiplication(module: Module, callee: number, [out, a, b]: number[]): void {
  demand(a === b || Math.abs(a - b) >= NUMBER_BYTES, 'two factors overlap in part');
  const [memory, words] = [new Memory(module.memoryBytes), wordsAsIntegers()];
  for (const address of [a, b]) storeAnyLimbs(memory, address);
  const result = run(module, callee, [out, a, b], { memory }).memory;
  result.unchangedSince(memory, [[out, out + NUMBER_BYTES]]);
  const expected = product(numberAt(words, memory, a), numberAt(words, memory, b));
  demand(isMultiple(difference(times(numberAt(words, result, out), R), expected), L), 'a product is wrong modulo L');
}

export interface Products {
  readonly inPlaceOf: Call['inPlaceOf'];
  /** The latest product: its limbs as a number, and what that equals modulo L. */
  last(): { number: Integer; power: Power };
}

export function followProducts(module: Module, words: Words, left: Integer, right: Integer): Products {
  const proved = new Set<string>();
  const powers = new Map<Term, Power>();
  const inverse = inverseOfR();
  let last: ReturnType<Products['last']> | undefined;

  function powerAt(memory: Memory, address: number): Power {
    const known = powers.get(concat(limbsAt(memory, address)));
    if (known) return known;
    const number = numberAt(words, memory, address);
    if (number.min === number.max) return { factor: number.min, left: 0n, right: 0n };
    const [isLeft, isRight] = [left, right].map((given) => isMultiple(difference(number, given), L));
    demand(isLeft || isRight, 'a factor is no input, constant or product');
    return { factor: 1n, left: BigInt(isLeft), right: BigInt(isRight) };
  }

  return {
    inPlaceOf(callee, parameters, { memory }) {
      // A function of three addresses is taken for the multiplication, and must then prove to be it.
      if (parameters.length !== 3 || module.functions[callee].results.length > 0) return undefined;
      demand(parameters.every(isConstant), 'an address depends on the data');
      const addresses = parameters.map(({ value }) => Number(value));
      const call = [callee, ...addresses].join();
      if (!proved.has(call)) proveMultiplication(module, callee, addresses);
      proved.add(call);
      const [out, ...factors] = addresses;
      const [a, b] = factors.map((address) => powerAt(memory, address));
      const power = { factor: (a.factor * b.factor * inverse) % L, left: a.left + b.left, right: a.right + b.right };
      storeAnyLimbs(memory, out);
      powers.set(concat(limbsAt(memory, out)), power);
      last = { number: numberAt(words, memory, out), power };
      return [];
    },
    last() {
      demand(last, 'nothing is multiplied');
      return last;
    },
  };
}
