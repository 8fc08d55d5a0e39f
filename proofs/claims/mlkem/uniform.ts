// SampleNTT (FIPS 203, algorithm 7), by induction over its loop. At the head of the loop, the coefficients before `to` are
// the candidates accepted so far, and `position` bytes of the sponge's block are used up.
import type { Module } from '../../wasm/decode.ts';
import { type Partable, type Path, paths } from '../../wasm/machine.ts';
import {
  add,
  below,
  concat,
  constant,
  demand,
  input,
  isConstant,
  lanes,
  shiftLeft,
  slice,
  type Term,
  zeroExtend,
} from '../../wasm/terms.ts';
import { anyMemory, entriesOf, POLYNOMIAL_BYTES, ROW, STATE, STATE_BYTES } from './calls.ts';
import { Q } from './fips203.ts';
import { type PermutationCheck, permutationCheck } from './hash.ts';

const RATE = 168;
const word = (value: number): Term => constant(32, value);
const isBelow = (a: Term, b: number): Term => zeroExtend(below(a, word(b)), 32);

/** Takes one side of every branch on data, and notes the conditions. */
class Side implements Partable<Side> {
  readonly conditions: Term[] = [];
  private readonly value: number;

  constructor(value: number) {
    this.value = value;
  }

  partedBy(condition: Term): [number, Side][] {
    demand(this.conditions.push(condition) === 1, 'a turn depends on the data in two places');
    return [[this.value, this]];
  }
}

class TurnEnds extends Error {}

interface Turn {
  /** The state before the turn, and then after each permutation. */
  readonly states: Term[];
  readonly stores: [address: Term, bits: Term][];
  readonly conditions: Term[];
  /** The locals at the start of the next turn, if there is one. */
  next?: Term[];
}

/** Runs one turn from the locals that `generalise` makes of the first ones, and goes on if `side` is 1. */
function turnOf(
  module: Module,
  at: number,
  side: number,
  generalise: (locals: Term[]) => Term[],
  checkPermutation: PermutationCheck,
): Turn {
  const [memory, cases] = [anyMemory(module), new Side(side)];
  const turn: Turn = { states: [], stores: [], conditions: cases.conditions };
  const newState = (path: Path<Side>) => turn.states.push(concat(path.memory.inputs(STATE, 25, 64, 'state')));
  let head: number | undefined;
  const walk = paths(module, 'sampleUniformVartime', [at], {
    memory,
    cases,
    atLoop(frame, path) {
      demand(path.stack.length === 0 && path.frames.length === 1, 'the loop is not the whole of the sampler');
      path.memory.unchangedSince(memory, head ? [[STATE, STATE + STATE_BYTES]] : []);
      if (head) {
        demand(frame.next === head, 'the sampler has two loops');
        demand(path.memory.load(STATE, STATE_BYTES) === turn.states.at(-1), 'the state is spoilt');
        turn.next = frame.locals;
        throw new TurnEnds();
      }
      demand(cases.conditions.length === 0, 'the start of the loop depends on the data');
      head = frame.next;
      frame.locals.splice(0, frame.locals.length, ...generalise(frame.locals));
      newState(path);
    },
    inPlaceOf(callee, parameters, path) {
      demand(head && path.memory.load(STATE, STATE_BYTES) === turn.states.at(-1), 'another state is permuted');
      checkPermutation(callee, parameters, path.memory);
      newState(path);
      return [];
    },
    load(address, offset, bytes) {
      const start = Number(address.value) + offset - STATE;
      demand(head && isConstant(address) && start >= 0 && start + bytes <= STATE_BYTES, 'a load leaves the state');
      return undefined;
    },
    store(address, offset, bits) {
      demand(head && offset === 0, 'a store is not at the next coefficient');
      turn.stores.push([address, bits]);
      return true;
    },
  });
  try {
    for (const path of walk) path.memory.unchangedSince(memory, [[STATE, STATE + STATE_BYTES]]);
  } catch (error) {
    if (!(error instanceof TurnEnds)) throw error;
  }
  demand(head, 'the sampler has no loop');
  return turn;
}

const areSame = (a: Term[], b: Term[]): boolean => a.length === b.length && a.every((term, index) => term === b[index]);

export function proveSampleUniform(module: Module): void {
  const checkPermutation = permutationCheck(module);
  for (const at of entriesOf(ROW)) {
    const end = at + POLYNOMIAL_BYTES;
    // The first turn only suggests which local holds the position.
    const positionLocal = turnOf(module, at, 1, (locals) => locals, checkPermutation).next?.indexOf(word(3)) ?? -1;
    for (let position = 0; position <= RATE; position += 3) {
      for (const side of [0, 1]) {
        const to = input(32, 'to');
        let first: Term[] = [];
        /** What a local holds at the head of the loop, if it counts. */
        const invariant = (local: number, to: Term, position: number): Term | undefined => {
          if (local === positionLocal) return word(position);
          if (first[local] === word(at)) return to;
          return first[local] === word(end) ? word(end) : undefined;
        };
        const generalise = (locals: Term[]) => {
          first = [...locals];
          demand(first[positionLocal] === word(0), 'the sampler does not start at the first byte');
          return first.map(({ width }, local) => invariant(local, to, position) ?? input(width, 'a temporary'));
        };
        const { states, stores, conditions, next } = turnOf(module, at, side, generalise, checkPermutation);
        demand(states.length === (position === RATE ? 2 : 1), 'the sponge is not permuted after each whole block');

        // Each candidate is stored at `to`, with two zero bytes after it. `to` passes it only if it is below q.
        const candidates = lanes(slice(states[states.length - 1], 8 * (position % RATE), 24), 12);
        let cursor = to;
        const expected = candidates.flatMap((candidate) => {
          const [address, value] = [cursor, zeroExtend(candidate, 32)];
          cursor = add(cursor, shiftLeft(isBelow(value, Q), 1));
          return [address, value];
        });
        demand(areSame(stores.flat(), expected), `the candidates at byte ${position} are not stored in order`);
        const goesOnRightly = areSame(conditions, [isBelow(cursor, end)]) && Boolean(next) === Boolean(side);
        demand(goesOnRightly, 'the loop does not end at 256 coefficients');
        for (const [local, term] of next?.entries() ?? [])
          demand(term === (invariant(local, cursor, (position % RATE) + 3) ?? term), 'the next turn starts elsewhere');
      }
    }
  }
}
