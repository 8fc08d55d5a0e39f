// What a step of Keccak's `absorb` knows of its input: any number of bytes are done, and some are left.
import {
  INPUT,
  INPUT_BYTES,
  STATE,
  STATE_BYTES,
} from '../../../packages/foundation/primitives/src/hashes/keccak/layout.ts';
import { between, difference, exactly, type Integer, sum, times, variableNamed } from '../../kinds/integers.ts';
import { wordsAsIntegers } from '../../kinds/words.ts';
import type { Call, Partable } from '../../wasm/machine.ts';
import { within } from '../../wasm/regions.ts';
import { add, compute, constant, demand, input, isConstant, reader, type Term } from '../../wasm/terms.ts';
import { range } from '../stream/words.ts';

/** Each smaller number of bytes left is a case of its own. One more case stands for all the others. */
const PLENTY = 16;

export interface Remainder extends Partable<Remainder> {
  readonly done: Term;
  readonly length: Term;
  /** Allows the state, and loads from the bytes that are surely left. Their stand-ins start at `INPUT`. */
  readonly locate: NonNullable<Call<Remainder>['locate']>;
  /** How far an offset lies after `done`. It must be a fixed number of bytes that are surely left. */
  bytesUpTo(offset: Term): number;
  /** The cases that can hold once `count` more bytes are done, by their places in `remaindersAfter`. */
  leftAfter(count: number): number[];
}

/** Finds the bounds afresh, so that a variable which cancels does not widen them. */
const tightened = ({ polynomial }: Integer): Integer =>
  sum(...[...polynomial].map(([name, factor]) => (name ? times(variableNamed(name), factor) : exactly(factor))));

function remainder(done: Term, least: number): Remainder {
  const left = least < PLENTY ? constant(32, least) : input(32, 'left');
  const bounds = new Map([
    [done, between(0n, BigInt(INPUT_BYTES))],
    [left, between(BigInt(least), BigInt(INPUT_BYTES))],
  ]);
  const { unsigned } = wordsAsIntegers([...bounds].filter(([term]) => !isConstant(term)));
  const gap = (a: Term, b: Term): Integer => tightened(difference(unsigned(a), unsigned(b)));

  /** A term's value, if it is the same in the whole case. */
  const fixedValue = reader<bigint | undefined>((term, values) => {
    if (isConstant(term)) return term.value;
    if (term.operation === 'below') {
      const { min, max } = gap(term.operands[0], term.operands[1]);
      return max < 0n ? 1n : min >= 0n ? 0n : undefined;
    }
    return values.length > 0 && values.every((value) => value !== undefined) ? compute(term, values) : undefined;
  });

  return {
    done,
    length: add(done, left),
    locate: within([
      { base: constant(32, STATE), at: STATE, isWritten: true, bytes: () => STATE_BYTES },
      { base: done, skip: INPUT, at: INPUT, isWritten: false, bytes: () => least },
    ]),
    partedBy(term) {
      const value = fixedValue(term);
      demand(value !== undefined, 'a branch depends on more than the bytes that are left');
      return [[Number(value), this]];
    },
    leftAfter: (count) => (least < PLENTY ? [least - count] : range(count + 1).map((fewer) => PLENTY - fewer)),
    bytesUpTo(offset) {
      const { min, max } = gap(offset, done);
      demand(min === max && min >= 0 && min <= least, 'absorb loses its place in the input');
      return Number(min);
    },
  };
}

export const remaindersAfter = (done: Term): Remainder[] => range(PLENTY + 1).map((least) => remainder(done, least));
