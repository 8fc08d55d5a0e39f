// The operators and built-in functions that the portable code uses. Any other is refused.
import { demand, NotProved } from '../wasm/terms.ts';
import { and, or, shiftLeft, shiftRight, xor } from './bitwise.ts';
import { ELEMENTS, type Element, Memory, View } from './memory.ts';
import { add, isLess, isSame, known, multiply, type Numeric, roundDown, subtract, Unknown } from './numbers.ts';

/** An object is a `Map`, and a function is a function of the host. */
export type Value = unknown;
export type Callable = (...values: Value[]) => Value;

export function refuse(what: string): never {
  throw new NotProved(`the prover has no model of ${what}`);
}

export function numeric(a: Value): Numeric {
  demand(a instanceof Unknown || (typeof a === 'number' && Number.isFinite(a)), 'an operand is not a finite number');
  return a;
}

export function callable(a: Value): Callable {
  demand(typeof a === 'function', 'what is called is not a function');
  return a as Callable;
}

export const OPERATORS: Record<string, (a: Numeric, b: Numeric) => Value> = {
  '+': add,
  '-': subtract,
  '*': multiply,
  '/': (a, b) => numeric(known(a) / known(b)),
  '%': (a, b) => numeric(known(a) % known(b)),
  '&': and,
  '|': or,
  '^': xor,
  '<<': (a, b) => shiftLeft(a, known(b) & 31),
  '>>': (a, b) => shiftRight(a, known(b) & 31, true),
  '>>>': (a, b) => shiftRight(a, known(b) & 31, false),
  '<': isLess,
  '>': (a, b) => isLess(b, a),
  '<=': (a, b) => !isLess(b, a),
  '>=': (a, b) => !isLess(a, b),
  '===': isSame,
  '!==': (a, b) => !isSame(a, b),
  '==': isSame,
  '!=': (a, b) => !isSame(a, b),
};

/** Says which arrays and buffers the running call may change. */
export interface Owner {
  own<Made extends object>(made: Made): Made;
  demandOwn(changed: object): void;
}

const elementsOf = (view: View): Numeric[] => Array.from({ length: view.length }, (_, index) => view.get(index));

function construct(owner: Owner, element: Element, source: Value, ...range: Value[]): View {
  if (source instanceof Memory) return new View(source, element, ...range.slice(0, 2).map(known));
  const values = Array.isArray(source) ? source : [];
  const length = Array.isArray(source) ? source.length : known(source);
  const view = new View(owner.own(new Memory(length * element.size)), element);
  for (const [index, value] of values.entries()) view.set(index, numeric(value));
  return view;
}

/** The key under which a class keeps its constructor. No script can name it. */
export const NEW: unique symbol = Symbol('new');

export function globalsOf(owner: Owner): [string, Value][] {
  const classes = Object.entries(ELEMENTS).map(([name, element]): [string, Value] => [
    name,
    new Map<unknown, Callable>([
      [NEW, (source, ...range) => construct(owner, element, source, ...range)],
      ['of', (...values) => construct(owner, element, values)],
    ]),
  ]);
  const math = new Map<string, Callable>([
    ['floor', (a) => roundDown(numeric(a))],
    ['round', (a) => Math.round(known(a))],
  ]);
  return [...classes, ['Math', math]];
}

export function propertyOf(object: Value, name: string | typeof NEW): Value {
  if (object instanceof Map && object.has(name)) return object.get(name);
  return object instanceof View && name === 'buffer' ? object.memory : refuse(`the property ${String(name)}`);
}

export function elementOf(object: Value, index: Value): Value {
  if (object instanceof View) return object.get(numeric(index));
  demand(Array.isArray(object) && known(index) in object, 'an index is out of range');
  return object[index as number];
}

export function setElement(owner: Owner, object: Value, index: Value, value: Value): void {
  demand(object instanceof View, 'a store is not to a typed array');
  owner.demandOwn(object.memory);
  object.set(numeric(index), numeric(value));
}

export function callMethod(owner: Owner, object: Value, name: string, values: Value[]): Value {
  const [first, second, third] = values;
  if (Array.isArray(object) && name === 'push') {
    owner.demandOwn(object);
    return object.push(...values);
  }
  if (Array.isArray(object) && name === 'map') {
    return owner.own(object.map((value, index) => callable(first)(value, index, object)));
  }
  if (!(object instanceof View)) return callable(propertyOf(object, name))(...values);
  if (name === 'map') {
    const mapped = Array.from({ length: object.length }, (_, at) => callable(first)(object.get(at), at, object));
    return construct(owner, object.element, mapped);
  }
  if (name === 'fill') {
    const length = known(subtract(numeric(third), numeric(second)));
    demand(length >= 0 && !isLess(numeric(second), 0), 'a fill counts from the end');
    demand(Number.isInteger(length), 'a fill ends at a fraction');
    for (let at = 0; at < length; at++) setElement(owner, object, add(numeric(second), at), first);
    return object;
  }
  if (name !== 'set' || !(first instanceof View)) refuse(`the method ${name}`);
  for (const [at, value] of elementsOf(first).entries()) setElement(owner, object, known(second) + at, value);
  return undefined;
}
