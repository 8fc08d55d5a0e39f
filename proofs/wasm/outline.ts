// A function without its arithmetic on 64-bit values and vectors, all of which count as secret. What is left is its
// branches, its accesses and its 32-bit values, so the outline's stack and locals hold only those.
import type { Instruction, Module, WasmFunction } from './decode.ts';
import type { Computation } from './instructions.ts';

export interface Step {
  /** `mix` makes secrets of its operands. A `shift` does too, but its last operand is a count. */
  kind: Instruction['kind'] | 'mix' | 'shift' | 'shiftByWide';
  /** How many 32-bit values it takes and gives. */
  takes: number;
  gives: number;
  /** The constant, local, offset, target or callee. */
  number: number;
  bytes: number;
  /** Its last operand is the constant 0. */
  ofZero: boolean;
  computation: Computation | undefined;
}

export interface Outline {
  readonly locals: number;
  readonly steps: Step[];
}

const narrow = (widths: readonly number[]): number => widths.filter((width) => width === 32).length;

/** The widths that an instruction takes and gives. */
function typeOf(instruction: Instruction, stack: number[], { locals }: WasmFunction, module: Module) {
  switch (instruction.kind) {
    case 'constant':
      return [[], [instruction.width]];
    case 'compute':
      return [instruction.computation.takes, instruction.computation.gives];
    case 'load':
      return [[32], [instruction.access.width]];
    case 'store':
      return [[32, instruction.access.width], []];
    case 'get':
      return [[], [locals[instruction.local]]];
    case 'set':
      return [[locals[instruction.local]], []];
    case 'tee':
      return [[locals[instruction.local]], [locals[instruction.local]]];
    case 'call':
      return [module.functions[instruction.callee].parameters, module.functions[instruction.callee].results];
    case 'drop':
      return [stack.slice(-1), []];
    case 'select':
      return [stack.slice(-3), stack.slice(-2, -1)];
    case 'fill':
      return [[32, 32, 32], []];
    default:
      return [instruction.kind === 'jumpIf' || instruction.kind === 'jumpUnless' ? [32] : [], []];
  }
}

const ONLY_MOVE_VALUES = ['constant', 'get', 'set', 'tee', 'drop', 'mix'];

function outline(own: WasmFunction, module: Module): Outline {
  const steps: Step[] = [];
  const places: number[] = [];
  /** The widths on the stack at each target of a jump. */
  const arrivals = new Map<number, number[]>();
  let stack: number[] | undefined = [];

  for (const [at, instruction] of own.code.entries()) {
    places.push(steps.length);
    stack = arrivals.get(at)?.slice() ?? stack;
    if (!stack) continue;
    const [takes, gives] = typeOf(instruction, stack, own, module);
    stack.splice(stack.length - takes.length, takes.length, ...gives);
    const before = arrivals.has(at) ? undefined : own.code[at - 1];
    const last = before?.kind === 'constant' ? before : undefined;
    const step: Step = {
      kind: instruction.kind,
      takes: narrow(takes),
      gives: narrow(gives),
      number: 0,
      bytes: 0,
      ofZero: last?.value === 0n,
      computation: undefined,
    };
    if ('value' in instruction) step.number = Number(BigInt.asIntN(32, instruction.value));
    if ('local' in instruction) step.number = narrow(own.locals.slice(0, instruction.local));
    if ('callee' in instruction) step.number = instruction.callee;
    if ('access' in instruction) [step.number, step.bytes] = [instruction.offset, instruction.access.bytes];
    if ('target' in instruction) {
      step.number = instruction.target;
      arrivals.set(instruction.target, stack.slice());
      if (instruction.kind === 'jump') stack = undefined;
    }
    if ('computation' in instruction) {
      step.computation = instruction.computation;
      if (step.takes < takes.length || step.gives < gives.length) step.kind = 'mix';
    }
    if (step.kind === 'mix' && step.computation?.shifts) {
      // A constant count needs no check. A 64-bit one is checked where it is made of a 32-bit one, just before.
      if (last?.width === 32) steps.pop();
      if (last) continue;
      const isExtended = before?.kind === 'compute' && before.computation.name.startsWith('i64.extend_i32');
      if (isExtended) steps[steps.length - 1].kind = 'shift';
      else step.kind = step.takes > 0 ? 'shift' : 'shiftByWide';
    }
    if (step.takes + step.gives > 0 || !ONLY_MOVE_VALUES.includes(step.kind)) steps.push(step);
  }
  for (const step of steps) if (step.kind.startsWith('jump')) step.number = places[step.number] ?? steps.length;
  return { locals: narrow(own.locals), steps };
}

export const outlinesOf = (module: Module): Outline[] => module.functions.map((own) => outline(own, module));
