// The invariant that holds between calls. The state has what `startMac` made of the key, an accumulator whose limbs are
// within their bounds, and up to 15 bytes that wait for the rest of their block.
import {
  MAC_BLOCK,
  MAC_END,
  MAC_GATHERED,
  MAC_KEY,
  MAC_LIMBS,
} from '../../../packages/foundation/primitives/src/stream/poly1305/layout.ts';
import { between, difference, fromLimbs, type Integer, isMultiple } from '../../kinds/integers.ts';
import { type Words, wordsAsIntegers } from '../../kinds/words.ts';
import type { Module } from '../../wasm/decode.ts';
import { run } from '../../wasm/machine.ts';
import { Memory, type Range } from '../../wasm/memory.ts';
import { concat, constant, demand, input, type Term } from '../../wasm/terms.ts';
import { accumulate, P } from './specification.ts';

export interface Form {
  /** The accumulator's limbs lie here, 64 bits each. Limb i stands for `radix * i` bits up. */
  readonly address: number;
  readonly radix: number;
  /** The greatest value of each limb. */
  readonly bounds: readonly bigint[];
}

const WORD = 2n ** 32n;
export const NARROW: Form = {
  address: MAC_LIMBS + 56,
  radix: 32,
  bounds: [(23n * WORD) / 10n, 2n * WORD - 1n, 2n * WORD - 1n, 2n * WORD - 1n, 3n],
};
export const WIDE: Form = { address: MAC_LIMBS + 24, radix: 64, bounds: [WORD * WORD - 1n, WORD * WORD - 1n, 4n] };

/** Any key. It is cut where clamping cuts it, so that each limb of r is one variable. */
const KEY_PARTS = [28, 4, 2, 26, 4, 2, 26, 4, 2, 26, 4, 32, 32, 32, 32];

export class Mac {
  readonly module: Module;
  readonly form: Form;
  readonly key: Term = concat(KEY_PARTS.map((width) => input(width, 'the key')));
  /** All that a call may change of the state, once it has started. */
  readonly changing: Range[];
  /** What `startMac` leaves. The proof of each other export starts from this, with `changing` made general. */
  readonly started: Memory;
  private readonly limbs = new Map<Term, Integer>();

  /** The driver has the key at `keyAt`. */
  constructor(module: Module, form: Form, keyAt: number) {
    this.module = module;
    this.form = form;
    this.changing = [
      [MAC_BLOCK, MAC_GATHERED + 1],
      [form.address, form.address + 8 * form.bounds.length],
    ];
    const memory = new Memory(module.memoryBytes);
    memory.store(MAC_KEY, constant(8 * MAC_END, 0));
    memory.store(keyAt, this.key);
    const after = run(module, 'startMac', [keyAt], { memory }).memory;
    after.unchangedSince(memory, [[MAC_KEY, MAC_END]]);
    const empty = [after.load(MAC_GATHERED, 1), ...this.limbsIn(after)];
    demand(
      empty.every((term) => term === constant(term.width, 0)),
      'startMac does not start from zero',
    );
    this.started = new Memory(MAC_END);
    this.started.store(MAC_KEY, after.load(MAC_KEY, MAC_END));
  }

  limbsIn = (memory: Memory): Term[] => memory.words(this.form.address, this.form.bounds.length, 64);

  /** Any accumulator within the bounds. */
  anyLimbs(): Term[] {
    return this.form.bounds.map((bound) => {
      const limb = input(64, 'the accumulator');
      this.limbs.set(limb, between(0n, bound));
      return limb;
    });
  }

  /** Makes `memory` hold any state of the invariant in which `count` bytes wait. */
  generalise(memory: Memory, count: Term): { limbs: Term[]; waiting: Term[] } {
    const limbs = this.anyLimbs();
    memory.store(this.form.address, concat(limbs));
    const waiting = memory.inputs(MAC_BLOCK, MAC_GATHERED - MAC_BLOCK, 8, 'a waiting byte').slice(0, 16);
    memory.store(MAC_GATHERED, count);
    return { limbs, waiting };
  }

  words = (): Words => wordsAsIntegers(this.limbs);

  /** Whether `after` is within the bounds, and is what the specification makes of `before` and `bytes`, modulo P. */
  follows(before: Term[], bytes: Term[], after: Term[], words: Words): boolean {
    const numberOf = (limbs: Term[]) => fromLimbs(limbs.map(words.unsigned), (index) => index * this.form.radix);
    return (
      after.every((limb, index) => words.unsigned(limb).max <= this.form.bounds[index]) &&
      isMultiple(difference(numberOf(after), accumulate(words, this.key, numberOf(before), bytes)), P)
    );
  }
}
