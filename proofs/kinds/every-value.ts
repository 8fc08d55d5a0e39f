// Evaluates a term of a few bits for every value of them. The term becomes a JavaScript function, whose text also names
// its shape: the lanes of a vector differ only in their inputs, so one of them is evaluated for all.
import { and, demand, lanes, NotProved, or, slice, type Term, xor } from '../wasm/terms.ts';

const MAX_BITS = 26;
const BITWISE: Partial<Record<Term['operation'], typeof xor>> = { and, or, xor };

/** The expression of an operation, before it is cut to its width. Each operand is held as 32 bits, zeros on top. */
function expression({ operation, operands, value, start, name }: Term, of: (operand: Term) => string): string {
  const [a, b, c] = [0, 1, 2].map((index) => () => of(operands[index]));
  const signed = (bits: string): string => `(${bits} << ${32 - operands[0].width} >> ${32 - operands[0].width})`;
  switch (operation) {
    case 'constant':
      return `${value}`;
    case 'add':
      return `${a()} + ${b()}`;
    case 'sub':
      return `${a()} - ${b()}`;
    case 'mul':
      return `Math.imul(${a()}, ${b()})`;
    case 'and':
      return `${a()} & ${b()}`;
    case 'or':
      return `${a()} | ${b()}`;
    case 'xor':
      return `${a()} ^ ${b()}`;
    case 'slice':
      return `${a()} >>> ${start}`;
    case 'concat':
      return operands.reduceRight((high, part) => `(${high}) << ${part.width} | ${of(part)}`, '0');
    case 'signExtend':
      return signed(a());
    case 'equal':
      return `${a()} === ${b()} ? 1 : 0`;
    case 'below':
      return `${a()} >>> 0 < ${b()} >>> 0 ? 1 : 0`;
    case 'less':
      return `${signed(a())} < ${signed(b())} ? 1 : 0`;
    case 'select':
      return `${a()} ? ${b()} : ${c()}`;
    case 'lookUp':
      return lanes(operands[1], 8).reduce((rest, byte, index) => `${a()} === ${index} ? ${of(byte)} : ${rest}`, '0');
    default:
      throw new NotProved(`a term that should depend on a few bits also depends on ${name || operation}`);
  }
}

/** The body of a function from a case's number, `n`, to the term's value. */
function bodyOf(root: Term, inputs: readonly Term[]): string {
  const lines: string[] = [];
  const names = new Map<Term, string>();
  const define = (term: Term, value: string): string => {
    demand(term.width <= 32, `a term of ${term.width} bits is too wide to try for every value`);
    names.set(term, `v${lines.length}`);
    lines.push(`const v${lines.length} = (${value}) & ${(2 ** term.width - 1) | 0};`);
    return names.get(term) as string;
  };
  const places = inputs.map((_, index) => bitsOf(inputs.slice(0, index)));
  for (const [index, term] of inputs.entries()) define(term, `n >>> ${places[index]}`);

  function of(term: Term): string {
    const known = names.get(term);
    if (known) return known;
    if (term.operation === 'slice') {
      const { operands, start, width } = term;
      // It may be a part of an input that is itself a slice.
      const holds = (one: Term) => one.operation === 'slice' && one.operands[0] === operands[0] && one.start <= start;
      const whole = inputs.find((one) => holds(one) && start + width <= one.start + one.width);
      if (whole) return define(term, `${of(whole)} >>> ${start - whole.start}`);
      // The other bits of a bitwise operation do not count.
      const bitwise = names.has(operands[0]) ? undefined : BITWISE[operands[0].operation];
      const [a, b] = operands[0].operands;
      if (bitwise) return define(term, of(bitwise(slice(a, start, width), slice(b, start, width))));
    }
    return define(term, expression(term, of));
  }
  const result = of(root);
  return `${lines.join('\n')}\nreturn ${result} >>> 0;`;
}

const bitsOf = (terms: readonly Term[]): number => terms.reduce((bits, { width }) => bits + width, 0);

function compiled(body: string, inputs: readonly Term[]): [valueIn: (n: number) => number, cases: number] {
  demand(bitsOf(inputs) <= MAX_BITS, `${bitsOf(inputs)} bits have too many values to try`);
  return [new Function('n', body) as (n: number) => number, 2 ** bitsOf(inputs)];
}

const tables = new Map<string, Uint32Array>();

/**
 * A term's value for every value of `inputs`, at the index that they make when joined, the first in the lowest bits.
 * Any term may serve as an input, and is then not looked behind. Terms of one shape get the very same array, which
 * nobody may change: so a check of it can be remembered by that array.
 */
export function everyValue(root: Term, inputs: readonly Term[]): Uint32Array {
  const body = bodyOf(root, inputs);
  let table = tables.get(body);
  if (!table) {
    const [valueIn, cases] = compiled(body, inputs);
    table = new Uint32Array(cases);
    for (let n = 0; n < cases; n++) table[n] = valueIn(n);
    tables.set(body, table);
  }
  return table;
}

/** Whether the value is right, given the inputs as unsigned numbers. */
export type Judge = (value: number, a: number, b: number, c: number) => boolean;

const judged = new WeakMap<Judge, Set<string>>();

/** Demands that `isRight` accepts a term for every value of up to three inputs. One judge sees each shape only once. */
export function demandOfEveryValue(root: Term, inputs: readonly Term[], isRight: Judge, what: string): void {
  demand(inputs.length <= 3, 'a judge takes three inputs at most');
  const body = bodyOf(root, inputs);
  const shapes = judged.get(isRight) ?? new Set();
  if (shapes.has(body)) return;
  const [valueIn, cases] = compiled(body, inputs);
  const [first, second] = [0, 1].map((index) => inputs[index]?.width ?? 0);
  for (let n = 0; n < cases; n++) {
    const a = n & ((1 << first) - 1);
    const b = (n >>> first) & ((1 << second) - 1);
    const c = n >>> (first + second);
    if (!isRight(valueIn(n), a, b, c)) throw new NotProved(`${what} is wrong for ${[a, b, c].slice(0, inputs.length)}`);
  }
  judged.set(isRight, shapes.add(body));
}
