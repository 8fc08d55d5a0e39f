// Proves an export that takes its input a step at a time, for every length, by induction over the turns of its last loop.
// Each turn is run, with its own addresses, from the most general state that the turn before allows. So all turns give
// the same formulas, and those are compared with the specification only once.
import { Cases } from './cases.ts';
import type { Module } from './decode.ts';
import { type Call, type Frame, type Path, type Pointer, paths, resume } from './machine.ts';
import { Memory, type Range } from './memory.ts';
import { demand, input, reader, type Term } from './terms.ts';

export type Same = (a: Term, b: Term) => boolean;

export interface Steps {
  readonly name: string;
  /** The input starts at `from`, and has any length from 1 to `maxLength`. `end` is the address after it. */
  parameters(end: Term): (Term | number)[];
  readonly from: number;
  readonly maxLength: number;
  readonly stepBytes: number;
  /** The memory at the call. */
  readonly memory: Memory;
  /** The unknowns that mean the same in every step, such as a key, and the memory in which steps may rely on them. */
  readonly fixed: readonly Term[];
  readonly kept?: readonly Range[];
  /** Stands for what memory holds from the start of a step on. */
  readonly block: Term;
  /** Each part of the state: what it is at first, what stands for it before any step, and what that step makes of it. */
  readonly state: readonly { first: Term; before: Term; after: Term }[];
  /** True only of terms that are equal for every input. */
  readonly same: Same;
  pointers?(step: number): Pointer[];
  // Each of these demands what it should of a path, and gives the ranges that may have changed.
  begun?(path: Path, lengths: Uint32Array, same: Same): Range[];
  stepped?(path: Path, step: number, same: Same): Range[];
  ended?(path: Path, state: Term[], lengths: Uint32Array, same: Same): Range[];
}

function remembering<Result>(compute: (terms: Term[]) => Result): (terms: Term[]) => Result {
  const known = new Map<string, Result>();
  return (terms) => {
    let key = '';
    for (const { id } of terms) key += `${id},`;
    if (!known.has(key)) known.set(key, compute(terms));
    return known.get(key) as Result;
  };
}

/** The same module, but quick when an instruction meets the same operands again. */
function rememberingModule(module: Module): Module {
  const functions = module.functions.map((one) => ({
    ...one,
    code: one.code.map((instruction) => {
      if (instruction.kind !== 'compute') return instruction;
      const { computation, immediate } = instruction;
      const meaning = remembering((operands) => computation.meaning(operands, immediate));
      return { ...instruction, computation: { ...computation, meaning } };
    }),
  }));
  return { ...module, functions };
}

export function proveSteps(original: Module, steps: Steps): void {
  const { name, from, maxLength, stepBytes, state, kept = [] } = steps;
  const module = rememberingModule(original);
  const compared = remembering(([a, b]) => steps.same(a, b));
  const same: Same = (a, b) => a === b || (a.width === b.width && compared([a, b]));
  const [cases, end] = Cases.of(Array.from({ length: maxLength }, (_, index) => [from + index + 1]));
  const lengthsOf = (path: Path): Uint32Array => path.cases.valuesOf(end).map((address) => address - from);

  // A path stops at the head of the export's last loop. Any other choice of a loop would be as sound.
  const code = module.functions[module.exports.get(name) ?? -1]?.code ?? [];
  const head = code.flatMap((one, at) => ('target' in one && one.target <= at ? [one.target] : [])).at(-1);
  const stopped = new WeakMap<Path, Frame>();
  const callIn = (step: number): Omit<Call, 'memory'> => ({
    pointers: steps.pointers?.(step),
    atLoop(frame, path) {
      if (path.frames.length > 1 || frame.next - 1 !== head) return;
      demand(path.stack.length === 0, `${name} keeps a value on the stack`);
      stopped.set(path, path.frames.pop() as Frame);
    },
  });

  const fixed = new Set([end, ...steps.fixed]);
  const isFixed = reader<boolean>((term, parts) =>
    term.operation === 'input' ? fixed.has(term) : !parts.includes(false),
  );
  const unknown: Term[] = [];
  /** A local holds a part of the state, or a formula whose meaning no step changes, or else anything at all. */
  const generalised = ({ locals }: Frame, moment: 'first' | 'after'): Term[] =>
    locals.map((local, index) => {
      const part = state.find((one) => same(local, one[moment]));
      unknown[index] ??= input(local.width, 'what a step left behind');
      return part?.before ?? (isFixed(local) ? local : unknown[index]);
    });

  // Every length must reach the loop with the same locals, and the same terms in the kept memory.
  let start: { frame: Frame; held: Term[] } | undefined;
  for (const path of paths(module, name, steps.parameters(end), { ...callIn(0), memory: steps.memory, cases })) {
    const frame = stopped.get(path);
    demand(frame, `${name} ends before its loop`);
    path.memory.unchangedSince(steps.memory, steps.begun?.(path, lengthsOf(path), same) ?? []);
    const locals = generalised(frame, 'first');
    const held = [...kept.flatMap(([low, high]) => path.memory.words(low, (high - low) / 16, 128)), ...locals];
    start ??= { frame: { ...frame, locals }, held };
    demand(
      start.held.every((term, index) => term === held[index]),
      `${name} starts in another way for some length`,
    );
  }
  demand(start, `${name} has no path`);
  const base = new Memory(module.memoryBytes);
  for (const [low, high] of kept) {
    for (let address = low; address < high; address += 16) {
      const term = start.held.shift() as Term;
      demand(isFixed(term), `what ${name} keeps at ${address} depends on more than it may`);
      base.store(address, term);
    }
  }

  let next: { frame: Frame; cases: Cases } | undefined = { frame: start.frame, cases };
  for (let step = 0; next; step++) {
    demand(step * stepBytes < maxLength + stepBytes, `${name} takes too many steps`);
    const memory = base.copy();
    memory.store(from + step * stepBytes, steps.block);
    const turn: Path = { memory: memory.copy(), stack: [], frames: [next.frame], cases: next.cases, steps: 0 };
    next = undefined;
    for (const path of resume(module, turn, callIn(step))) {
      const frame = stopped.get(path);
      if (frame) {
        demand(!next, `a step of ${name} has several paths`);
        path.memory.unchangedSince(memory, steps.stepped?.(path, step, same) ?? []);
        next = { frame: { ...frame, locals: generalised(frame, 'after') }, cases: path.cases };
        continue;
      }
      // A loop may test for its end after a step, or before it. Pointers are known only for steps that are due.
      const lengths = lengthsOf(path);
      const needs = (count: number): boolean => lengths.every((length) => Math.ceil(length / stepBytes) === count);
      const hasStepped = needs(step + 1);
      demand(hasStepped || (needs(step) && !steps.pointers), `${name} ends after the wrong number of steps`);
      const last = state.map(({ before, after }) => (hasStepped ? after : before));
      const written = hasStepped ? (steps.stepped?.(path, step, same) ?? []) : [];
      path.memory.unchangedSince(memory, [...written, ...(steps.ended?.(path, last, lengths, same) ?? [])]);
    }
  }
}

/** Demands that memory holds `terms`, one after another, and gives their range. */
export function holds({ memory }: Path, address: number, terms: readonly Term[], same: Same, what: string): Range {
  let at = address;
  for (const term of terms) {
    demand(same(memory.load(at, term.width / 8), term), `${what} at ${at} is not the specification's`);
    at += term.width / 8;
  }
  return [address, at];
}
