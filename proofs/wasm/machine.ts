// Runs a function of a module on terms. Secret data stays a formula, and public arguments take each of their cases.
// A branch, an address or a shift that depends on anything else ends the proof.
import { Cases } from './cases.ts';
import type { Module, WasmFunction } from './decode.ts';
import type { Memory } from './memory.ts';
import { constant, demand, equal, input, isConstant, lanes, select, slice, type Term } from './terms.ts';

export interface Frame {
  readonly index: number;
  readonly locals: Term[];
  /** The place of the next instruction. */
  next: number;
}

/** What a path knows of the public arguments: `Cases`, or anything else that can be parted by a term's value. */
export interface Partable<Part> {
  partedBy(term: Term): [value: number, part: Part][];
}

/** One way through the code, and the cases that take it. At its end the stack holds the results. */
export interface Path<Known = Cases> {
  readonly memory: Memory;
  readonly stack: Term[];
  readonly frames: Frame[];
  cases: Known;
  steps: number;
}

/** A term that stands for every address at which its bytes overlap the same other pointers, and nothing else in use. */
export interface Pointer {
  readonly term: Term;
  /** The address that stands in for them all. */
  readonly at: number;
  readonly bytes: number;
}

export interface Call<Known = Cases> {
  readonly memory: Memory;
  readonly cases?: Known;
  readonly pointers?: readonly Pointer[];
  /** May do a callee's work in its place, from a claim that is proved of it. It then returns the callee's results. */
  inPlaceOf?(callee: number, parameters: Term[], path: Path<Known>): Term[] | undefined;
  /** Sees each turn of a loop begin. It may replace what the path holds by anything more general. */
  atLoop?(frame: Frame, path: Path<Known>): void;
  /** May serve a load at `address + offset` in place of the memory, so that the address needs no number. */
  load?(address: Term, offset: number, bytes: number, path: Path<Known>): Term | undefined;
  /** The same for a store. It returns whether it took the store. */
  store?(address: Term, offset: number, bits: Term, path: Path<Known>): boolean;
  /** Takes the place of `pointers`: it gives the address that stands in for an access, or throws. */
  locate?(access: { address: Term; offset: number; length: number; writes: boolean }, path: Path<Known>): number;
  /** Starts the function in its middle, with an empty stack, for a step of an induction. */
  readonly resume?: Pick<Frame, 'locals' | 'next'> | undefined;
}

/** No call of a kernel takes this many instructions, so a path that does may never end. */
const MAX_STEPS = 50_000_000;

export const pointer = (name: string, at: number, bytes: number): Pointer => ({ term: input(32, name), at, bytes });

/** The number that an address stands for, if it is a pointer plus a constant. */
export function behindPointer(
  address: Term,
  offset: number,
  length: number,
  pointers: readonly Pointer[],
): number | undefined {
  const [base, step] = address.operation === 'add' ? address.operands : [address, constant(32, 0)];
  const found = isConstant(step) ? pointers.find(({ term }) => term === base) : undefined;
  if (!found) return undefined;
  const start = Number(step.value) + offset;
  demand(start + length <= found.bytes, `an access leaves the ${found.bytes} bytes at ${base.name}`);
  return found.at + start;
}

function frameFor({ locals }: WasmFunction, index: number, parameters: Term[]): Frame {
  return { index, locals: locals.map((width, local) => parameters[local] ?? constant(width, 0)), next: 0 };
}

/** Runs one path to its end. Paths that part from it join `waiting`. */
function follow<Known extends Partable<Known>>(
  module: Module,
  path: Path<Known>,
  call: Omit<Call<Known>, 'memory'>,
  waiting: Path<Known>[],
): void {
  const { memory, stack, frames } = path;
  const { pointers = [] } = call;
  const pop = (): Term => stack.pop() as Term;

  const peek = (depth: number): Term => stack[stack.length - 1 - depth];

  /** Each other value of the term gets a path that runs this instruction again, so call this before the stack changes. */
  function numberOf(term: Term): number {
    if (isConstant(term)) return Number(term.value);
    const [[value, cases], ...others] = path.cases.partedBy(term);
    for (const [, other] of others) {
      const copies = frames.map((frame) => ({ ...frame, locals: [...frame.locals] }));
      copies[copies.length - 1].next--;
      waiting.push({ ...path, memory: memory.copy(), stack: [...stack], frames: copies, cases: other });
    }
    path.cases = cases;
    return value;
  }

  function addressAt(depth: number, offset: number, length: number): number {
    if (call.locate) return call.locate({ address: peek(depth), offset, length, writes: depth > 0 }, path);
    const pointed = behindPointer(peek(depth), offset, length, pointers);
    if (pointed !== undefined) return pointed;
    const address = numberOf(peek(depth)) + offset;
    const hit = pointers.find(({ at, bytes }) => address < at + bytes && at < address + length);
    demand(!hit, `the fixed address ${address} may lie in ${hit?.term.name}`);
    return address;
  }

  while (frames.length > 0) {
    const frame = frames[frames.length - 1];
    const instruction = module.functions[frame.index].code[frame.next++];
    demand(path.steps++ < MAX_STEPS, 'a call does not end');
    switch (instruction?.kind) {
      case undefined:
        frames.pop();
        break;
      case 'constant':
        stack.push(constant(instruction.width, instruction.value));
        break;
      case 'get':
        stack.push(frame.locals[instruction.local]);
        break;
      case 'set':
        frame.locals[instruction.local] = pop();
        break;
      case 'tee':
        frame.locals[instruction.local] = peek(0);
        break;
      case 'drop':
        pop();
        break;
      case 'compute': {
        const { takes, gives, shifts, meaning } = instruction.computation;
        // A shift reads no more than the lowest six bits of its count.
        if (shifts && !isConstant(peek(0))) stack[stack.length - 1] = constant(32, numberOf(slice(peek(0), 0, 6)));
        const result = meaning(stack.splice(-takes.length), instruction.immediate);
        stack.push(...lanes(result, gives[0]));
        break;
      }
      case 'select': {
        const [ifSet, ifClear, condition] = stack.splice(-3);
        stack.push(select(equal(condition, constant(32, 0)), ifClear, ifSet));
        break;
      }
      case 'load': {
        const { bytes, width, widen } = instruction.access;
        const bits =
          call.load?.(peek(0), instruction.offset, bytes, path) ??
          memory.load(addressAt(0, instruction.offset, bytes), bytes);
        stack[stack.length - 1] = widen?.(bits, width) as Term;
        break;
      }
      case 'store': {
        const { bytes } = instruction.access;
        const bits = slice(peek(0), 0, 8 * bytes);
        if (!call.store?.(peek(1), instruction.offset, bits, path))
          memory.store(addressAt(1, instruction.offset, bytes), bits);
        stack.length -= 2;
        break;
      }
      case 'fill': {
        const length = numberOf(peek(0));
        const address = addressAt(2, 0, length);
        demand(address + length <= memory.size, 'a fill leaves the memory');
        const byte = slice(stack.splice(-3)[1], 0, 8);
        for (let index = 0; index < length; index++) memory.store(address + index, byte);
        break;
      }
      case 'jump':
        frame.next = instruction.target;
        break;
      case 'jumpIf':
      case 'jumpUnless':
        if ((numberOf(peek(0)) !== 0) === (instruction.kind === 'jumpIf')) frame.next = instruction.target;
        pop();
        break;
      case 'loop':
        call.atLoop?.(frame, path);
        break;
      case 'call': {
        const callee = module.functions[instruction.callee];
        const parameters = stack.splice(stack.length - callee.parameters.length);
        const results = call.inPlaceOf?.(instruction.callee, parameters, path);
        if (results) stack.push(...results);
        else frames.push(frameFor(callee, instruction.callee, parameters));
        demand(frames.length < 100, 'calls nest too deeply');
      }
    }
  }
}

/** Gives each path that a function can take, at its end. `callee` is an export's name or an index. */
export function* paths<Known extends Partable<Known> = Cases>(
  module: Module,
  callee: string | number,
  parameters: (Term | number)[],
  call: Call<Known>,
): Generator<Path<Known>> {
  const index = typeof callee === 'string' ? module.exports.get(callee) : callee;
  demand(index !== undefined, `it does not export ${callee}`);
  const terms = parameters.map((value) => (typeof value === 'number' ? constant(32, value) : value));
  const expected = module.functions[index].parameters;
  demand(expected.join() === terms.map(({ width }) => width).join(), `${callee} has other parameters`);
  const frames = [{ ...frameFor(module.functions[index], index, terms), ...call.resume }];
  const cases = call.cases ?? (Cases.of([[]])[0] as unknown as Known);
  yield* resume(module, { memory: call.memory.copy(), stack: [], frames, cases, steps: 0 }, call);
}

/** Gives each path that goes on from `start`, at its end. It uses `start` up. */
export function* resume<Known extends Partable<Known> = Cases>(
  module: Module,
  start: Path<Known>,
  call: Omit<Call<Known>, 'memory'>,
): Generator<Path<Known>> {
  const waiting = [start];
  for (let path = waiting.pop(); path; path = waiting.pop()) {
    follow(module, path, call, waiting);
    yield path;
  }
}

/** Runs a function that has only one path. `call.memory` stays as it was. */
export function run<Known extends Partable<Known> = Cases>(
  module: Module,
  callee: string | number,
  parameters: (Term | number)[],
  call: Call<Known>,
): Path<Known> {
  const [path, another] = paths(module, callee, parameters, call);
  demand(!another, `${callee} has more than one path`);
  return path;
}
