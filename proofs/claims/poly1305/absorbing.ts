// Shows that a call absorbs just the bytes from one address to another, in order, as they are when the call ends.
// The memory holds Poly1305's state alone. Any other load gives a byte of the message or else unknown bits.

import { INPUT, MEMORY_BYTES, OUTPUT } from '../../../packages/foundation/primitives/src/stream/keystream/layout.ts';
import {
  MAC_BLOCK,
  MAC_END,
  MAC_GATHERED,
} from '../../../packages/foundation/primitives/src/stream/poly1305/layout.ts';
import { ALWAYS, type Conditions } from '../../kinds/conditions.ts';
import type { Memory } from '../../wasm/memory.ts';
import {
  add,
  below,
  concat,
  demand,
  equal,
  input,
  isConstant,
  slice,
  sub,
  type Term,
  zeroExtend,
} from '../../wasm/terms.ts';
import {
  areSame,
  atMost,
  byInduction,
  type Crossing,
  isWord,
  Knowledge,
  plus,
  pointerTo,
  steppingGuesses,
  type Way,
  word,
} from './induction.ts';
import type { Mac } from './state.ts';

/** The most blocks that a kernel may absorb between two heads of loops. */
const MAX_BLOCKS = 2;

/** A point that the specification has reached. */
interface Progress {
  /** Where the message ends. */
  readonly to: Term;
  /** These two stand for all that came before the address `next`: the limbs, then the first `count` of `waiting`. */
  readonly limbs: Term[];
  readonly waiting: Term[];
  readonly count: Term;
  readonly next: Term;
  /** The bytes from `next` on, and how many of them the kernel has read. */
  readonly ahead: Term[];
  readonly read: number;
}

type Known = Knowledge<Progress>;

const unread = () => ({ ahead: Array.from({ length: 16 * (MAX_BLOCKS + 1) }, () => input(8, 'the message')), read: 0 });
const asWord = (term: Term): Term => zeroExtend(term, 32);

/** The point that `limbs` stand for, a whole number of blocks on. */
function advanced(mac: Mac, known: Known, limbs: Term[]): Progress {
  const { notes } = known;
  if (areSame(limbs, notes.limbs)) return notes;
  const count = known.only(notes.count);
  demand(count !== undefined, 'a block is absorbed while bytes may wait');
  const bytes = [...notes.waiting.slice(0, count), ...notes.ahead];
  const words = mac.words();
  for (let length = 16; length <= 16 * MAX_BLOCKS; length += 16) {
    if (!mac.follows(notes.limbs, bytes.slice(0, length), limbs, words)) continue;
    const taken = length - count;
    const rest = { ahead: bytes.slice(length), read: Math.max(0, notes.read - taken) };
    return { ...notes, ...rest, limbs, count: word(0), next: plus(notes.next, taken) };
  }
  demand(false, 'the accumulator is not (h + block) r of the next blocks, within its bounds');
}

/** Demands that the state meets the invariant, and stands for the message up to the address `end`. */
function demandAbsorbed(mac: Mac, { memory, cases: known }: Way<Progress>, end: Term): void {
  memory.unchangedSince(mac.started, mac.changing);
  const { count, waiting, next, ahead } = advanced(mac, known, mac.limbsIn(memory));
  const left = add(count, sub(end, next));
  const isCounted = known.implies(
    atMost(next, end),
    below(left, word(16)),
    equal(left, asWord(memory.load(MAC_GATHERED, 1))),
  );
  demand(isCounted, 'the state does not count just the bytes that are given');
  const held = memory.words(MAC_BLOCK, 16, 8);
  if (areSame(held, waiting) && known.implies(equal(next, end))) return;
  for (const [waited, part] of known.partedBy(count)) {
    const bytes = [...waiting.slice(0, waited), ...ahead];
    const firstWrong = held.findIndex((byte, index) => byte !== bytes[index]);
    demand(firstWrong < 0 || part.implies(atMost(left, word(firstWrong))), 'a byte that waits is not the message’s');
  }
}

/** A loop leaves the memory's state alone. It may carry the accumulator in its locals. */
function crossing(
  mac: Mac,
  locals: Term[],
  general: Term[],
  { memory, cases: known }: Way<Progress>,
): Crossing<Progress> {
  const before = memory.copy();
  const placesOf = (limbs: Term[]) =>
    limbs.map((limb) => locals.findIndex((term, local) => term === limb && general[local] !== limb));
  const places = [known.notes.limbs, mac.limbsIn(memory)].map(placesOf).find((found) => !found.includes(-1));
  if (!places) {
    const turned: Crossing<Progress>['turned'] = (_, path) => {
      path.memory.unchangedSince(before, []);
      demand(path.cases.notes === known.notes, 'a loop reads the message, and does not absorb it');
      return known.notes;
    };
    return { entered: known.notes, general: known.notes, turned };
  }
  const advancedBy = (terms: Term[], by: Known): Progress => {
    const progress = advanced(
      mac,
      by,
      places.map((local) => terms[local]),
    );
    demand(by.implies(equal(progress.count, word(0))), 'a loop absorbs blocks while bytes may wait');
    return progress;
  };
  const entered = advancedBy(locals, known);
  const pointer = pointerTo(entered.next, locals, general, known);
  const limbs = mac.anyLimbs();
  for (const [index, local] of places.entries()) general[local] = limbs[index];
  return {
    entered,
    general: { ...entered, ...unread(), limbs, count: word(0), next: general[pointer] },
    turned(terms, path) {
      path.memory.unchangedSince(before, []);
      const progress = advancedBy(terms, path.cases);
      demand(path.cases.implies(equal(terms[pointer], progress.next)), 'a turn does not end at the next byte');
      return progress;
    },
  };
}

/** The address of an access, if it lies past the state. The machine refuses one that is neither there nor within it. */
function pastState({ module }: Mac, known: Known, base: Term, offset: number, bytes: number): Term | undefined {
  const address = plus(base, offset);
  const last = module.memoryBytes - bytes - offset;
  return last >= 0 && known.implies(atMost(word(MAC_END), address), atMost(base, word(last))) ? address : undefined;
}

export interface Absorber {
  /** An export's name, or a function's index. */
  readonly callee: string | number;
  /** Gives the arguments, what is known of them, and the addresses of the message. */
  arguments(conditions: Conditions): { parameters: Term[]; facts: Term[]; from: Term; to: Term };
  /** If the callee runs the cipher, the message lies in a window. It may then store past the state, and it may call this function, which is proved to absorb. */
  readonly cipher?: { readonly absorb: number | undefined };
}

export function proveAbsorbs(mac: Mac, { callee, cipher, arguments: argumentsOf }: Absorber): void {
  const anyState = (memory: Memory, count: Term, next: Term) => ({
    ...mac.generalise(memory, zeroExtend(count, 8)),
    ...unread(),
    count: asWord(count),
    next,
  });

  byInduction<Progress>(mac.module, callee, {
    start(conditions) {
      const { parameters, facts, from, to } = argumentsOf(conditions);
      const memory = mac.started.copy();
      const notes = { to, ...anyState(memory, conditions.word(4, 'the count'), from) };
      return { parameters, memory, known: new Knowledge(conditions, ALWAYS, notes).assuming(...facts) };
    },
    load(base, offset, bytes, path) {
      const { notes } = path.cases;
      const address = pastState(mac, path.cases, base, offset, bytes);
      if (!address) return undefined;
      // The cipher loads vectors and fixed words, which are of no interest here.
      const isCiphers = cipher && (bytes === 16 || isConstant(base));
      const start = isCiphers ? undefined : path.cases.only(sub(address, notes.next));
      if (start === undefined || start + bytes > notes.ahead.length) return input(8 * bytes, 'other memory');
      path.cases = path.cases.with({ notes: { ...notes, read: Math.max(notes.read, start + bytes) } });
      return concat(notes.ahead.slice(start, start + bytes));
    },
    store(base, offset, { width }, { cases: known }) {
      const address = cipher && pastState(mac, known, base, offset, width / 8);
      if (!address) return false;
      const isBefore = known.implies(atMost(plus(address, width / 8), word(INPUT)));
      const isAfter = () => known.implies(atMost(plus(known.notes.next, known.notes.read), address));
      demand(isBefore || isAfter(), 'a byte is absorbed before it is written');
      return true;
    },
    inPlaceOf(called, [from, to], path) {
      if (called !== cipher?.absorb) return undefined;
      demandAbsorbed(mac, path, from);
      demand(path.cases.implies(...absorbable(from, to)), 'absorb is called with other addresses than it allows');
      const count = slice(add(asWord(path.memory.load(MAC_GATHERED, 1)), sub(to, from)), 0, 4);
      path.cases = path.cases.with({ notes: { ...path.cases.notes, ...anyState(path.memory, count, to) } });
      return [];
    },
    enter: (locals, general, path) => crossing(mac, locals, general, path),
    guesses: (locals, varies, { to, next, read }) => [
      atMost(word(MAC_END), next),
      atMost(next, to),
      ...steppingGuesses(locals, varies),
      // The absorbing has not passed an offset of the output.
      ...locals.map((x) => atMost(plus(next, read), plus(x, OUTPUT))),
    ],
    unrolls: ({ locals }) => locals.filter(isWord).every(isConstant),
    end: (path) => demandAbsorbed(mac, path, path.cases.notes.to),
  });
}

const absorbable = (from: Term, to: Term): Term[] => [
  atMost(word(MAC_END), from),
  atMost(from, to),
  atMost(to, word(MEMORY_BYTES)),
];

/** `absorb(from, to)`, or a function that does its work, for any bytes between the state and the last window's end. */
export function proveAbsorb(mac: Mac, callee: string | number): void {
  proveAbsorbs(mac, {
    callee,
    arguments(conditions) {
      const [from, to] = ['from', 'to'].map((name) => asWord(conditions.word(16, name)));
      return { parameters: [from, to], facts: absorbable(from, to), from, to };
    },
  });
}
