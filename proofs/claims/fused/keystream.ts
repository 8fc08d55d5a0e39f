// Shows that a call writes the input XOR the keystream, by induction over its batches and single blocks. The memory
// holds what lies below the windows. Of the windows, the proof sees one batch, from the offset that the output has reached.
import {
  BATCH_BYTES,
  BLOCK_BYTES,
  INPUT,
  OUTPUT,
  PARKED,
  STATE,
  WINDOW_BYTES,
} from '../../../packages/foundation/primitives/src/stream/keystream/layout.ts';
import { MAC_END, MAC_GATHERED } from '../../../packages/foundation/primitives/src/stream/poly1305/layout.ts';
import { ALWAYS, type Conditions } from '../../kinds/conditions.ts';
import { wordOf, xor } from '../../kinds/mixing.ts';
import type { Module } from '../../wasm/decode.ts';
import type { Frame } from '../../wasm/machine.ts';
import { Memory, type Range } from '../../wasm/memory.ts';
import { and, demand, equal, input, isConstant, select, sub, type Term, zeroExtend } from '../../wasm/terms.ts';
import { absorbersIndex, driversCall } from '../poly1305/fused.ts';
import {
  atMost,
  byInduction,
  type Induction,
  isWord,
  Knowledge,
  plus,
  pointerTo,
  steppingGuesses,
  type Way,
  word,
} from '../poly1305/induction.ts';
import { block, type Cipher } from '../stream/ciphers.ts';
import { counterAfter } from '../stream/counter.ts';
import { demandWords, range } from '../stream/words.ts';
import { withoutMacSteps } from './without-mac.ts';

interface Progress {
  readonly to: Term;
  /** The output is right up to this offset, where the keystream has reached block `counter`. */
  readonly done: Term;
  readonly counter: Term;
  /** A batch of each window from there on, and how far the stores have reached. */
  readonly message: Memory;
  readonly output: Memory;
  readonly written: number;
}

/** A loop of rounds holds no call and no other loop. */
function isRounds({ functions }: Module, { index, next }: Frame): boolean {
  const body = functions[index].code.slice(next);
  const last = body.findIndex((step) => 'target' in step && step.target < next);
  return body.slice(0, last).every(({ kind }) => kind !== 'call' && kind !== 'loop');
}

/** The offset of an access from `done`, which must lie in one batch of `window`. Below the windows it has none. */
function offsetIn(
  window: number,
  base: Term,
  offset: number,
  bytes: number,
  known: Knowledge<Progress>,
): number | undefined {
  if (isConstant(base) && Number(base.value) + offset < INPUT) return undefined;
  const step = known.only(sub(base, known.notes.done));
  const start = (step ?? -Infinity) + offset - window;
  const isInside =
    start >= 0 &&
    start + bytes <= BATCH_BYTES &&
    known.implies(atMost(known.notes.done, word(WINDOW_BYTES - start - bytes)));
  demand(isInside, 'an access is not to the next batch of its window');
  return start;
}

/** The arguments, the first two of which are the offsets, and what is known of them. */
type Arguments = (conditions: Conditions) => { parameters: Term[]; facts: Term[] };

/** The call may change the ranges `others`, besides the cipher's own. */
function streaming(module: Module, cipher: Cipher, argumentsOf: Arguments, others: Range[]): Induction<Progress> {
  demand(module.memoryBytes >= OUTPUT + WINDOW_BYTES, 'the windows leave the memory');
  const counterAt = STATE + 4 * cipher.counter;
  const changing: Range[] = [
    [counterAt, counterAt + 8],
    [PARKED, INPUT],
  ];
  const initial = new Memory(INPUT);
  const state = initial.inputs(STATE, 16, 32, 'the state');

  /** Makes `memory` hold any counter, and anything where the rounds park their words. */
  function anyProgress(memory: Memory, done: Term, to: Term): Progress {
    const [counter] = memory.inputs(counterAt, 1, 64, 'the counter');
    memory.inputs(PARKED, (INPUT - PARKED) / 4, 32, 'a parked word');
    const message = new Memory(BATCH_BYTES);
    message.inputs(0, BATCH_BYTES / 4, 32, 'the input');
    return { to, done, counter, message, output: new Memory(BATCH_BYTES), written: 0 };
  }

  /** Demands that whole blocks were written rightly, and that the counter is the next block's. Gives the offset after them. */
  function reached({ memory, cases: { notes } }: Way<Progress>): Term {
    const blocks = Math.ceil(notes.written / BLOCK_BYTES);
    const expected = range(blocks).flatMap((index) => {
      const words = state.map(wordOf);
      words.splice(cipher.counter, 2, ...counterAfter(notes.counter, index));
      const message = notes.message.words(index * BLOCK_BYTES, 16, 32);
      return block(cipher, words).map((keystream, place) => xor(keystream, wordOf(message[place])));
    });
    demandWords(notes.output, 0, expected, 'the output');
    demandWords(memory, counterAt, counterAfter(notes.counter, blocks), 'the counter');
    return plus(notes.done, blocks * BLOCK_BYTES);
  }

  return {
    start(conditions) {
      const { parameters, facts } = argumentsOf(conditions);
      // Only a call that absorbs may depend on how many bytes wait.
      if (others.length > 0) initial.store(MAC_GATHERED, zeroExtend(conditions.word(4, 'the count'), 8));
      const memory = initial.copy();
      const notes = anyProgress(memory, parameters[0], parameters[1]);
      return { parameters, memory, known: new Knowledge(conditions, ALWAYS, notes).assuming(...facts) };
    },
    load(base, offset, bytes, { cases: known }) {
      const start = offsetIn(INPUT, base, offset, bytes, known);
      return start === undefined ? undefined : known.notes.message.load(start, bytes);
    },
    store(base, offset, bits, path) {
      const start = offsetIn(OUTPUT, base, offset, bits.width / 8, path.cases);
      if (start === undefined) return false;
      const { notes } = path.cases;
      const output = notes.output.copy();
      output.store(start, bits);
      path.cases = path.cases.with({
        notes: { ...notes, output, written: Math.max(notes.written, start + bits.width / 8) },
      });
      return true;
    },
    unrolls: (frame) => isRounds(module, frame),
    enter(locals, general, path) {
      const pointer = pointerTo(reached(path), locals, general, path.cases);
      const notes = anyProgress(path.memory, general[pointer], path.cases.notes.to);
      const before = path.memory.copy();
      // No guess reads the notes.
      return {
        entered: notes,
        general: notes,
        turned(terms, turn) {
          turn.memory.unchangedSince(before, changing);
          demand(turn.cases.implies(equal(terms[pointer], reached(turn))), 'a turn does not end at the next byte');
          return notes;
        },
      };
    },
    guesses: steppingGuesses,
    end(path) {
      path.memory.unchangedSince(initial, [...changing, ...others]);
      const [done, { to }] = [reached(path), path.cases.notes];
      const batchsEnd = and(plus(to, BATCH_BYTES - 1), word(-BATCH_BYTES));
      demand(
        path.cases.implies(atMost(to, done), atMost(done, batchsEnd)),
        'the output does not end in the last batch',
      );
    },
  };
}

/** `xor(0, to)`, for every `to` up to a window. It leaves Poly1305's state alone. */
export function proveFusedXor(module: Module, cipher: Cipher): void {
  const argumentsOf: Arguments = (conditions) => {
    const to = zeroExtend(conditions.word(15, 'to'), 32);
    return { parameters: [word(0), to], facts: [atMost(to, word(WINDOW_BYTES))] };
  };
  byInduction(module, 'xor', streaming(module, cipher, argumentsOf, []));
}

/** This rests on the kernel's `arithmetic`, which shows that Poly1305's loads stay in memory, and its stores in its state. */
export function proveCipherOfXorAndAbsorb(original: Module, cipher: Cipher): void {
  const { module, forgotten } = withoutMacSteps(original);
  const absorb = absorbersIndex(original);
  const onEitherWindow: Arguments = (conditions) =>
    driversCall(conditions, select(conditions.word(1, 'seals'), word(OUTPUT), word(INPUT)));
  byInduction(module, 'xorAndAbsorb', {
    ...streaming(original, cipher, onEitherWindow, [[0, MAC_END]]),
    inPlaceOf(callee, _, { memory, frames, cases, steps }) {
      const { locals } = frames[frames.length - 1];
      if (callee === absorb) memory.inputs(0, MAC_END / 8, 64, 'the state of Poly1305');
      for (const local of forgotten.get(callee) ?? []) {
        const old = locals[local];
        locals[local] = isWord(old)
          ? cases.conditions.word(32, `${local} at step ${steps}`)
          : input(old.width, 'a local');
      }
      return callee === absorb || forgotten.has(callee) ? [] : undefined;
    },
  });
}
