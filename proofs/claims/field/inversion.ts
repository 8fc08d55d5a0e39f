// The contract of inversion by division steps. The proof follows one whole call, and checks its start, every step, every
// batch and its end, each for all values. These facts join the checks:
// 1. A step reads only g's lowest bit and loses one bit, so the lowest limbs give the same 29 steps, and so the same
//    matrix, as the whole numbers F and G. Its rows take them to multiples of 2^29: m is 0, and the batch is 29 true steps.
// 2. The same matrix acts on D and E modulo p, so F = Da and G = Ea modulo p throughout, as at the start.
// 3. A row has |u| + |v| <= 2^29. So |F| and |G| stay at most p, and a batch adds under p to the greater of |D| and |E|.
// 4. From delta = 1/2 and 0 < G < F = p, 590 steps leave |F| = 1 and G = 0, which further steps keep. Then FD is 1 / a.
//    That is assumed here: see the Coq theorem `hddivsteps590_prime_inverse` and the run `example590` behind it, at
//    https://github.com/sipa/safegcd-bounds. If a is 0, G stays 0, so F stays p and D stays 0.
import { difference, exactly, type Integer, quotient, times } from '../../kinds/integers.ts';
import { withKnownMasks } from '../../kinds/known-masks.ts';
import type { Words } from '../../kinds/words.ts';
import type { Module } from '../../wasm/decode.ts';
import type { Call, Frame } from '../../wasm/machine.ts';
import { Memory, type Range } from '../../wasm/memory.ts';
import { constant, demand, input, slice, type Term } from '../../wasm/terms.ts';
import { addressOf, callAt, demandCanonical, demandReduced, type Place, rangeAt, standingFor } from './encoding.ts';
import {
  anyNumber,
  anyRow,
  areEqual,
  BATCH_STEPS,
  demandTransformed,
  divisionStep,
  FIRST_ROWS,
  hasLowLimbsFrom,
  LEAST_LIMB,
  type Row,
  type State,
  stepChecker,
} from './inversion-steps.ts';
import { anyLimbs, ELEMENT_BYTES, type Limbs, MAX_WEIGHT, NARROW, numberOf, P } from './limbs.ts';

const ENOUGH_STEPS = 590;
/** Past this, D and E might outgrow `anyNumber`. */
const MAX_BATCHES = 30;

/** The order of the four numbers at the start of `work`. */
const [G, F, E, D] = [0, 1, 2, 3];
const NUMBER_BYTES = 8 * NARROW.count;

const placeOf = ({ index, next }: Frame): string => `${index}:${next}`;

/** Guesses, from a run on one value, which loop takes the steps and which locals hold their `State`. */
function findSteps(memory: Memory, a: number, limbs: Limbs, invert: (call: Call) => void) {
  const sample = 0xb5a3c6dn;
  memory.store(a, constant(64 * limbs.count, sample));
  const turns = new Map<string, Term[][]>();
  invert({
    memory,
    atLoop(frame) {
      const seen = turns.get(placeOf(frame)) ?? [];
      if (seen.length < BATCH_STEPS) turns.set(placeOf(frame), [...seen, [...frame.locals]]);
    },
  });
  const states: State[] = [[0n, LEAST_LIMB, sample, ...FIRST_ROWS].map(exactly)];
  while (states.length < BATCH_STEPS) {
    const state = states[states.length - 1];
    states.push(divisionStep(state, state[0].min >= 0n, state[2].min % 2n !== 0n));
  }
  for (const [loop, seen] of turns) {
    const locals = states[0].map((_, part) =>
      seen[0].findIndex((_, local) => states.every((state, i) => seen[i]?.[local] === constant(64, state[part].min))),
    );
    if (!locals.includes(-1)) return { loop, locals };
  }
  return demand(false, 'no loop takes the division steps') as never;
}

/**
 * The wide `reduce` takes off p for each 2^255 in the top limb alone, which the whole value does not decide. If `result`
 * shows that carry, this gives the value without it. Either answer equals `a` modulo p.
 */
function valueBehind(result: Integer, field: Limbs, a: readonly Integer[]): Integer {
  const carry = quotient(a[field.count - 1], 255 - field.bits * (field.count - 1));
  const isShown = [...carry.polynomial.keys()].some((variable) => result.polynomial.has(variable));
  return difference(numberOf(field, a), times(carry, isShown ? P : 0));
}

function demandStart(numbers: Term[][], words: Words, field: Limbs, a: readonly Integer[]): void {
  const limbs = numbers.map((number) => number.map(words.signed));
  const values = limbs.map((number) => numberOf(NARROW, number));
  demandCanonical(values[G], valueBehind(values[G], field, a));
  const isRight = [F, E, D].every((which, index) => areEqual(values[which], exactly([P, 1n, 0n][index])));
  demand(isRight && limbs.every((number) => hasLowLimbsFrom(LEAST_LIMB, number)), 'the starting values are wrong');
}

interface Batch {
  /** The four numbers' limbs as it began, and the words that hold them. */
  readonly numbers: Integer[][];
  readonly assumed: [Term, Integer][];
  /** The rows for f and for g. */
  readonly rows: Row[];
  steps: number;
}

function demandBatch({ numbers, assumed, rows, steps }: Batch, results: Term[][], wanted: number[]): void {
  demand(steps === BATCH_STEPS, `a batch has ${steps} steps`);
  const words = withKnownMasks([...assumed, ...rows.flatMap(({ halves }) => halves)]);
  for (const which of wanted) {
    const [x, y] = which === F || which === G ? [F, G] : [D, E];
    demandTransformed(results[which], words, rows[which === x ? 0 : 1], numbers[x], numbers[y]);
  }
}

/** F is 1, p or -1, so its top limb is small and has its sign. The result must be D times that sign. */
function demandEnd(limbs: Limbs, out: Term[], numbers: Term[][]): void {
  for (const negative of [0, 1]) {
    const d = anyNumber();
    const signBits = [31, 63].map((bit) => slice(numbers[F][NARROW.count - 1], bit, 1));
    const sign = standingFor(signBits, [exactly(negative), exactly(negative)]);
    const words = withKnownMasks([...standingFor(numbers[D], d), ...sign]);
    demandReduced(limbs, out, words, times(numberOf(NARROW, d), negative ? -1 : 1));
  }
}

/**
 * For `a` of any allowed weight, `out` has weight 1 and is 1 / a modulo p, or 0 for 0. Unless `a` is `out`, it stays as
 * it is or is reduced in place. Returns what the call may overwrite.
 */
export function proveInversion(
  module: Module,
  limbs: Limbs,
  callee: string | number,
  out: Place,
  a: Place,
  work: Place,
  parameters: readonly Place[] = [out, a, work],
  workBytes: number = 4 * NUMBER_BYTES,
): Range[] {
  const invert = (call: Call) => callAt(module, callee, parameters, call);
  const numberAt = (which: number) => addressOf(work) + which * NUMBER_BYTES;
  const numbersIn = (memory: Memory) => [G, F, E, D].map((which) => memory.words(numberAt(which), NARROW.count, 64));
  const elementIn = (memory: Memory, place: Place) => memory.words(addressOf(place), limbs.count, 64);

  const before = new Memory(module.memoryBytes);
  // As whole words, leftovers keep a vector's lanes whole.
  before.inputs(addressOf(work), workBytes / 8, 64, 'work');
  before.inputs(addressOf(out), ELEMENT_BYTES / 8, 64, 'out');
  const { loop, locals } = findSteps(before.copy(), addressOf(a), limbs, invert);
  const [given, values] = [before.inputs(addressOf(a), limbs.count, 64, 'a'), anyLimbs(limbs, MAX_WEIGHT)];
  const start = withKnownMasks(standingFor(given, values));

  const demandStep = stepChecker();
  const stateIn = (frame: Frame) => locals.map((local) => frame.locals[local]);
  const batches: Batch[] = [];
  let delta = constant(64, 0);
  /** The step that is under way, and the state that it began with. */
  let step: { frame: Frame; state: Term[] } | undefined;

  function beginBatch(frame: Frame, memory: Memory): void {
    const held = numbersIn(memory);
    if (batches.length === 0) demandStart(held, start, limbs, values);
    else demandBatch(batches[batches.length - 1], held, [G, F, E, D]);
    const expected = [delta, held[F][0], held[G][0], ...FIRST_ROWS.map((row) => constant(64, row))];
    const isRight = stateIn(frame).every((term, part) => term === expected[part]);
    demand(isRight, 'a batch starts from the wrong state');
    const numbers = held.map(anyNumber);
    const assumed = standingFor(memory.inputs(numberAt(0), 4 * NARROW.count, 64, 'limb'), numbers.flat());
    batches.push({ numbers, assumed, rows: [anyRow(), anyRow()], steps: 0 });
  }

  /** A step ends at the next head of any loop, and its batch's steps end if that is another loop. */
  function atLoop(frame: Frame, memory: Memory): void {
    const isStep = placeOf(frame) === loop;
    if (step) demandStep(step.state, stateIn(step.frame));
    if (isStep) {
      if (step?.frame !== frame) beginBatch(frame, memory);
      batches[batches.length - 1].steps++;
      step = { frame, state: locals.map((local) => (frame.locals[local] = input(64, 'state'))) };
    } else if (step) {
      const [rowF, rowG] = batches[batches.length - 1].rows;
      delta = step.frame.locals[locals[0]] = input(64, 'delta');
      step.frame.locals[locals[3]] = rowF.word;
      step.frame.locals[locals[4]] = rowG.word;
      step = undefined;
    }
  }

  const after = invert({ memory: before, atLoop: (frame, path) => atLoop(frame, path.memory) });
  const steps = batches.length * BATCH_STEPS;
  demand(steps >= ENOUGH_STEPS, `it takes ${steps} division steps, and some values may need ${ENOUGH_STEPS}`);
  demand(batches.length <= MAX_BATCHES && !step, 'the division steps do not end as they should');
  demandBatch(batches[batches.length - 1], numbersIn(after), [F, D]);
  demandEnd(limbs, elementIn(after, out), numbersIn(after));

  const written = [rangeAt(out, ELEMENT_BYTES), rangeAt(work, workBytes)];
  if (a !== out && elementIn(after, a).some((limb, index) => limb !== given[index])) {
    demandReduced(limbs, elementIn(after, a), start, numberOf(limbs, values));
    written.push(rangeAt(a, ELEMENT_BYTES));
  }
  after.unchangedSince(before, written);
  return written;
}
