// The contracts of `fromBytes` and `toBytes`, for a function of any kernel that holds one of the two fields.
import { between, difference, type Integer, isMultiple } from '../../kinds/integers.ts';
import { piecesOf } from '../../kinds/pieces.ts';
import { type Words, wordsAsIntegers } from '../../kinds/words.ts';
import type { Module } from '../../wasm/decode.ts';
import { type Call, type Pointer, pointer, run } from '../../wasm/machine.ts';
import { Memory, type Range } from '../../wasm/memory.ts';
import { concat, demand, input, type Term } from '../../wasm/terms.ts';
import { anyLimbs, ELEMENT_BYTES, hasWeight, type Limbs, MAX_WEIGHT, numberOf, P } from './limbs.ts';

/** A fixed address, or one that stands for all outside `avoids`. A call may then use no other fixed address. */
export type Place = number | (Pointer & { readonly avoids: Range });

const ENCODED_BYTES = 32;

export const addressOf = (place: Place): number => (typeof place === 'number' ? place : place.at);
export const rangeAt = (place: Place, bytes: number): Range => [addressOf(place), addressOf(place) + bytes];

/** Calls a function whose parameters are addresses, and returns the memory that it leaves. */
export function callAt(module: Module, callee: string | number, places: readonly Place[], call: Call): Memory {
  const parameters = places.map((place) => (typeof place === 'number' ? place : place.term));
  const pointers = places
    .filter((place) => typeof place !== 'number')
    .flatMap((place) => {
      const [from, to] = place.avoids;
      return [place, pointer('an element', 0, from), pointer('an element', to, module.memoryBytes - to)];
    });
  return run(module, callee, parameters, { ...call, pointers }).memory;
}

/** Pairs each term with the integer that it stands for. */
export const standingFor = (terms: readonly Term[], values: readonly Integer[]): [Term, Integer][] =>
  terms.map((term, index) => [term, values[index]]);

/** Demands that `element` has weight 1, and equals `number` modulo p. */
export function demandReduced(limbs: Limbs, element: readonly Term[], words: Words, number: Integer): void {
  const values = element.map(words.signed);
  demand(hasWeight(limbs, values, 1), 'an element is not reduced');
  const result = numberOf(limbs, values);
  const isRight =
    isMultiple(difference(result, number), P) || piecesOf(result, number).every(({ offset }) => offset % P === 0n);
  demand(isRight, 'an element has the wrong value');
}

/** Demands that `result` is `number` modulo p, from 0 to p - 1. */
export function demandCanonical(result: Integer, number: Integer): void {
  for (const { min, max, offset } of piecesOf(result, number)) {
    demand(offset % P === 0n, `the value ${min} comes out wrong`);
    demand(min + offset >= 0n && max + offset < P, `a value from ${min} to ${max} is not brought below p`);
  }
}

/** `out` has weight 1, and equals the low 255 bits at `encoded` modulo p. Returns what the call may overwrite. */
export function proveFromBytes(
  module: Module,
  limbs: Limbs,
  callee: string | number,
  out: Place,
  encoded: Place,
): Range[] {
  const before = new Memory(module.memoryBytes);
  const [bits, number] = [input(255, 'encoded'), between(0n, 2n ** 255n - 1n)];
  before.store(addressOf(encoded), concat([bits, input(1, 'the top bit')]));
  const after = callAt(module, callee, [out, encoded], { memory: before });
  const words = wordsAsIntegers([[bits, number]]);
  demandReduced(limbs, after.words(addressOf(out), limbs.count, 64), words, number);
  const written = [rangeAt(out, ELEMENT_BYTES)];
  after.unchangedSince(before, written);
  return written;
}

/**
 * For `a` of any allowed weight, `encoded` is its one value below p. `a` keeps its value modulo p, and has weight 1.
 * Returns what the call may overwrite.
 */
export function proveToBytes(module: Module, limbs: Limbs, callee: string | number, encoded: Place, a: Place): Range[] {
  const before = new Memory(module.memoryBytes);
  const values = anyLimbs(limbs, MAX_WEIGHT);
  const words = wordsAsIntegers(standingFor(before.inputs(addressOf(a), limbs.count, 64, 'a'), values));
  const number = numberOf(limbs, values);
  const after = callAt(module, callee, [encoded, a], { memory: before });
  demandCanonical(words.unsigned(after.load(addressOf(encoded), ENCODED_BYTES)), number);
  demandReduced(limbs, after.words(addressOf(a), limbs.count, 64), words, number);
  const written = [rangeAt(encoded, ENCODED_BYTES), rangeAt(a, ELEMENT_BYTES)];
  after.unchangedSince(before, written);
  return written;
}
