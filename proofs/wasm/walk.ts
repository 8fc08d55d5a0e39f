// Walks every route through an export, knowing of each value only that it is secret, or which public number it is.
// A branch, address, length, shift count or `select` that meets a secret ends the proof.
import { type Box, type Linear, least, minus, most, plus, whereNegative } from '../kinds/linear.ts';
import type { Computation } from './instructions.ts';
import type { Outline, Step } from './outline.ts';
import { type Hulls, Route, SECRET, type Value } from './route.ts';
import { constant, demand } from './terms.ts';

export interface Walk {
  readonly box: Box;
  /** The variables that may reach an address, but nothing else. */
  readonly hidden: readonly number[];
  readonly parameters: readonly Value[];
  readonly notes: readonly Value[];
  /** Routes merge at each loop, which forgets how values relate. The box's variables then lose their meaning. */
  readonly merges?: boolean | undefined;
  /** The data is public, so a comparison of it may go either way. */
  readonly comparesData?: boolean | undefined;
  /** An address is never negative, and is right if it is below 2^32. Only a 32-bit load's result is used. */
  read(route: Route, address: Linear, bytes: number): Value;
  /** A fill's value is its byte. */
  write(route: Route, address: Linear, bytes: Linear, value: Value): void;
  /** The results are on the stack. */
  end(route: Route): void;
}

const MAX_STEPS = 50_000_000;

/** An order in terms of unsigned `<`. Adding 2^31 to both sides turns the signed order into that. */
type Order = { swap: boolean; negate: boolean; bias: number };
const ORDERS = new Map<string, Order>();
for (const name of ['lt', 'gt', 'ge', 'le']) {
  const [swap, negate] = [name === 'gt' || name === 'le', name.endsWith('e')];
  ORDERS.set(`i32.${name}_u`, { swap, negate, bias: 0 }).set(`i32.${name}_s`, { swap, negate, bias: 2 ** 31 });
}

const isPowerOfTwo = (number: number): boolean => number > 0 && (number & (number - 1)) === 0;

function compare(route: Route, { negate, bias }: Order, a: Value, b: Value, walk: Walk): Value {
  const forkAsFalse = (box: Box) => route.fork(box).stack.splice(-2, 2, Number(negate));
  if (a === SECRET || b === SECRET) {
    if (!walk.comparesData) return SECRET;
    forkAsFalse(route.box);
    return Number(!negate);
  }
  const difference = minus(route.unsigned(plus(a, bias)), route.unsigned(plus(b, bias)));
  if (!walk.merges || !route.isUndecided(difference)) return Number(route.isNegative(difference) !== negate);
  forkAsFalse(whereNegative(minus(-1, difference), route.box));
  route.box = whereNegative(difference, route.box);
  return Number(!negate);
}

function compute(route: Route, { name, shifts, meaning }: Computation, a: Value, b: Value, walk: Walk): Value {
  if (shifts) route.open(b, 'a shift count');
  const order = ORDERS.get(name);
  if (order) return order.swap ? compare(route, order, b, a, walk) : compare(route, order, a, b, walk);
  if (a === SECRET || b === SECRET) return SECRET;
  if (name === 'i32.add') return plus(a, b);
  if (name === 'i32.sub') return minus(a, b);
  if (name === 'i32.eq' || name === 'i32.eqz') return Number(route.isZero(minus(a, b)));
  if (typeof a === 'number' && typeof b === 'number') {
    if (name === 'i32.and') return a & b;
    if (name === 'i32.mul') return Math.imul(a, b);
    if (name === 'i32.shl') return a << b;
  }
  if (name === 'i32.shl') return plus(0, a, 2 ** (route.pinned(b) & 31));
  const [form, number] = typeof a === 'number' ? [b, a] : [a, b];
  if (typeof number === 'number') {
    if (name === 'i32.mul') return plus(0, form, number);
    if (name === 'i32.and' && isPowerOfTwo((number + 1) | 0)) return route.remainder(form, (number + 1) | 0);
    if (name === 'i32.and' && isPowerOfTwo(-number | 0)) return minus(form, route.remainder(form, -number | 0));
  }
  const terms = [a, b].map((operand) => constant(32, route.pinned(operand) >>> 0));
  return Number(meaning(terms, []).value) | 0;
}

function addressOf(route: Route, value: Value, offset: number): Linear {
  demand(value !== SECRET, 'an address depends on a secret');
  return plus(least(value, route.box) < 0 ? route.unsigned(value) : value, offset);
}

/** Does a step that only takes values and gives at most one. */
function resultOf(route: Route, step: Step, walk: Walk): Value {
  const { stack } = route;
  const first = step.takes > 0 ? stack[stack.length - step.takes] : SECRET;
  const last = step.takes > 0 ? stack[stack.length - 1] : SECRET;
  switch (step.kind) {
    case 'compute':
      return compute(route, step.computation as Computation, first, step.takes === 2 ? last : 0, walk);
    case 'load':
      return walk.read(route, addressOf(route, first, step.number), step.bytes);
    case 'store': {
      const value = step.takes === 2 ? last : step.ofZero ? 0 : SECRET;
      walk.write(route, addressOf(route, first, step.number), step.bytes, value);
      return SECRET;
    }
    case 'fill': {
      const length = route.unsigned(route.open(last, 'a length'));
      walk.write(route, addressOf(route, first, 0), length, stack[stack.length - 2] === 0 ? 0 : SECRET);
      return SECRET;
    }
    case 'select':
      return route.isZero(route.open(last, 'a select')) && step.gives > 0 ? stack[stack.length - 2] : first;
    case 'shift':
      route.open(last, 'a shift count');
      return SECRET;
    default:
      demand(step.kind === 'mix' || step.kind === 'drop', 'a 64-bit shift count may depend on a secret');
      return SECRET;
  }
}

export function walkRoutes(outlines: Outline[], callee: number, walk: Walk): void {
  const waiting: Route[] = [];
  const seen: Hulls = new Map();
  const largest = Math.max(0, ...walk.parameters.map((value) => most(value ?? 0, walk.box)));
  let stepsLeft = MAX_STEPS;

  function enter({ frames }: Route, index: number, parameters: readonly Value[]): void {
    const locals = parameters.slice();
    while (locals.length < outlines[index].locals) locals.push(0);
    demand(frames.push({ index, locals, next: 0 }) < 100, 'calls nest too deeply');
  }

  function follow(route: Route): void {
    const { stack, frames } = route;
    for (;;) {
      const frame = frames[frames.length - 1];
      const step: Step | undefined = outlines[frame.index].steps[frame.next++];
      demand(stepsLeft-- > 0, 'a call has too many routes, or does not end');
      switch (step?.kind) {
        case undefined:
          if (frames.length === 1) {
            walk.end(route);
            return;
          }
          frames.pop();
          break;
        case 'get':
          stack.push(frame.locals[step.number]);
          break;
        case 'constant':
          stack.push(step.number);
          break;
        case 'set':
          frame.locals[step.number] = stack.pop() as Value;
          break;
        case 'tee':
          frame.locals[step.number] = stack[stack.length - 1];
          break;
        case 'jump':
          frame.next = step.number;
          break;
        case 'jumpIf':
        case 'jumpUnless':
          if (route.isZero(route.open(stack[stack.length - 1], 'a branch')) !== (step.kind === 'jumpIf'))
            frame.next = step.number;
          stack.pop();
          break;
        case 'loop':
          if (walk.merges && !route.widen(seen, largest)) return;
          break;
        case 'call':
          enter(route, step.number, stack.splice(stack.length - step.takes));
          break;
        default: {
          const result = resultOf(route, step, walk);
          for (let taken = 0; taken < step.takes; taken++) stack.pop();
          if (step.gives > 0) stack.push(result);
        }
      }
    }
  }

  const first = new Route(walk.box, walk.hidden, waiting);
  first.notes = [...walk.notes];
  enter(first, callee, walk.parameters);
  for (let route: Route | undefined = first; route; route = waiting.pop()) follow(route);
}
