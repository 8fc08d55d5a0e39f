// Proves Keccak's exports. `absorb` has millions of paths, so its proof is an induction over the heads of its loops.
//
// At each head the state has absorbed the first `done` bytes, though a full block may still await its permutation. From
// any such head, with any state and any `done`, the code must get further to another such head, or finish rightly.
import { INPUT, STATE, STATE_BYTES } from '../../../packages/foundation/primitives/src/hashes/keccak/layout.ts';
import { wordOf } from '../../kinds/mixing.ts';
import type { Module } from '../../wasm/decode.ts';
import { type Call, type Frame, run } from '../../wasm/machine.ts';
import { Memory } from '../../wasm/memory.ts';
import { add, constant, demand, input, isConstant, type Term, xor } from '../../wasm/terms.ts';
import { demandWords, range, unknownWords } from '../stream/words.ts';
import { permute } from './keccak.ts';
import { type Remainder, remaindersAfter } from './remainder.ts';

export const RATES: readonly number[] = [72, 136, 168];
const ROUNDS = [12, 24];

const word = (value: number): Term => constant(32, value);

/** Proves that a function permutes the state and changes nothing else, for each number of rounds. */
export function provePermute(
  module: Module,
  callee: string | number,
  parametersFor: (rounds: Term) => Term[] = (rounds) => [rounds],
): void {
  for (const rounds of ROUNDS) {
    const memory = new Memory(module.memoryBytes);
    const expected = permute(unknownWords(memory, STATE, 25, 64), rounds);
    const after = run(module, callee, parametersFor(word(rounds)), { memory }).memory;
    demandWords(after, STATE, expected, 'the state');
    after.unchangedSince(memory, [[STATE, STATE + STATE_BYTES]]);
  }
}

type Role = 'length' | 'position' | 'rate' | 'rounds' | 'done';

/** Guesses what each local of `absorb` holds, from one call. A wrong guess only makes the induction fail. */
function guessRoles(module: Module): (Role | undefined)[] {
  const seen: Term[][] = [];
  const atLoop: Call['atLoop'] = ({ locals }) => void seen.push([...locals]);
  run(module, 'absorb', [21, 3, 136, 24], { memory: new Memory(module.memoryBytes), atLoop });
  demand(seen.length > 0, 'absorb has no loop');
  const [first, last] = [seen[0], seen[seen.length - 1]];
  const roles: Record<string, Role> = {
    '21 21': 'length',
    '3 23': 'position',
    '136 136': 'rate',
    '24 24': 'rounds',
    '0 20': 'done',
  };
  return first.map((term, local) => roles[`${term.value} ${last[local].value}`]);
}

export function proveAbsorb(module: Module, rate: number): void {
  const roles = guessRoles(module);
  const memory = new Memory(module.memoryBytes);
  const state = memory.inputs(STATE, STATE_BYTES, 8, 'state');
  // These stand for the bytes from `done` on.
  const message = memory.inputs(INPUT, rate, 8, 'message');
  const rounds = input(32, 'rounds');
  const { locals: widths } = module.functions[module.exports.get('absorb') as number];
  const leftovers = widths.map((width) => input(width, 'a leftover local'));

  // The permutation is proved apart, so here it is any function: equal states give the same unknown bytes.
  const images = new Map<string, Term[]>();
  function permuted(bytes: Term[]): Term[] {
    const key = bytes.map((byte) => wordOf(byte).id).join();
    if (!images.has(key))
      images.set(
        key,
        bytes.map(() => input(8, 'permuted')),
      );
    return images.get(key) as Term[];
  }
  const provedCalls = new Set<string>();
  const inPlaceOf: Call<Remainder>['inPlaceOf'] = (callee, parameters, path) => {
    if (!parameters.includes(rounds)) return undefined;
    const key = `${callee},${parameters.map(({ id }) => id)}`;
    if (!provedCalls.has(key)) {
      demand(module.functions[callee].results.length === 0, 'the permutation returns a value');
      demand(
        parameters.every((term) => term === rounds || isConstant(term)),
        'the permutation takes other values',
      );
      provePermute(module, callee, (count) => parameters.map((term) => (term === rounds ? count : term)));
      provedCalls.add(key);
    }
    for (const [at, byte] of permuted(path.memory.words(STATE, STATE_BYTES, 8)).entries())
      path.memory.store(STATE + at, byte);
    return [];
  };

  /** The sponge's absorbing (FIPS 202, algorithm 8), a byte at a time. */
  function absorbed(start: number, count: number, mayWait: boolean): [bytes: Term[], position: number] {
    let [bytes, position] = [[...state], start];
    for (const byte of message.slice(0, count)) {
      if (position === rate) [bytes, position] = [[...permuted(bytes)], 0];
      bytes[position] = xor(bytes[position], byte);
      position++;
    }
    return position === rate && !mayWait ? [permuted(bytes), 0] : [bytes, position];
  }

  /** Runs from a head, or from the entry, to the next head at which something has been done. */
  function step(head: number | undefined, position: number, known: Remainder): void {
    const { done, length, locate } = known;
    const values = { length, position: word(position), rate: word(rate), rounds, done };
    const held = ({ locals }: Frame, role: Role) => locals[roles.indexOf(role)];
    let reached: Frame | undefined;
    const atLoop: Call<Remainder>['atLoop'] = (frame, { frames, stack }) => {
      if (frames.length > 1) return;
      demand(stack.length === 0, 'a loop begins with values on the stack');
      const hasMoved = held(frame, 'done') !== done || held(frame, 'position') !== values.position;
      if (head === undefined || hasMoved) reached = frames.pop();
    };
    const resume =
      head === undefined
        ? undefined
        : { next: head, locals: roles.map((role, at) => (role ? values[role] : leftovers[at])) };
    const end = run(module, 'absorb', [length, position, rate, rounds], {
      memory,
      inPlaceOf,
      atLoop,
      locate,
      cases: known,
      resume,
    });
    const next = reached ? held(reached, 'position') : end.stack[0];
    const count = known.bytesUpTo(reached ? held(reached, 'done') : length);
    const [bytes, expected] = absorbed(position, count, reached !== undefined && next === values.rate);
    demand(next === word(expected), 'absorb reaches another position');
    demandWords(end.memory, STATE, bytes.map(wordOf), 'the state');
    if (!reached) return;
    demand(head === undefined || count > 0 || expected < position, 'absorb may never end');
    const after = { ...values, position: next, done: add(done, word(count)) };
    demand(
      roles.every((role, local) => !role || reached?.locals[local] === after[role]),
      'a local loses its meaning',
    );
    for (const least of known.leftAfter(count)) {
      heads.set(`${reached.next},${expected},${least}`, [reached.next, expected, later[least]]);
    }
  }

  const heads = new Map<string, Parameters<typeof step>>();
  const [atEntry, later] = [word(0), input(32, 'done')].map(remaindersAfter);
  for (const position of range(rate)) for (const known of atEntry) step(undefined, position, known);
  // This also visits the heads that it adds on its way.
  for (const start of heads.values()) step(...start);
}
