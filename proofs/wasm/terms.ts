// A term is a formula over a function's inputs, and stands for a string of bits. Running a kernel on terms gives the
// formula of each result, which holds for every input. Equal formulas are one object, so `===` proves two terms equal.
import { areSame, findOrAdd, hashed } from './table.ts';

export type Operation =
  | 'constant' // `value`
  | 'input' // any bits
  | 'add'
  | 'sub'
  | 'mul' // these three wrap at the term's width
  | 'and'
  | 'or'
  | 'xor'
  | 'slice' // bits of the operand, from bit `start` up
  | 'concat' // the operands, lowest first
  | 'signExtend'
  | 'equal'
  | 'below' // unsigned
  | 'less' // signed; these three have one bit
  | 'select' // the second operand if the first is 1, else the third
  | 'lookUp'; // the byte of the second operand that the first names, or 0 if it names none

export interface Term {
  readonly id: number;
  readonly operation: Operation;
  readonly width: number;
  readonly operands: readonly Term[];
  readonly value: bigint;
  readonly start: number;
  readonly name: string;
}

/** The prover met a fault, or something that it does not understand. */
export class NotProved extends Error {}

export function demand(holds: unknown, otherwise: string): asserts holds {
  if (!holds) throw new NotProved(otherwise);
}

let known = new Map<number, Term>();
let count = 0;

/** Frees the terms of a finished proof. Older terms stay valid, but may differ from new ones of the same formula. */
export function forgetTerms(): void {
  known = new Map();
}

function intern(operation: Operation, width: number, operands: readonly Term[], start = 0, value = 0n): Term {
  let hash = hashed(hashed(operation.charCodeAt(1), width << 8), start);
  if (value) hash = hashed(hash, Number(value % 0xfffffffbn));
  for (const operand of operands) hash = hashed(hash, operand.id);
  return findOrAdd(
    known,
    hash,
    (term) =>
      term.operation === operation &&
      term.width === width &&
      term.start === start &&
      term.value === value &&
      areSame(term.operands, operands),
    () => ({ id: count++, operation, width, operands, value, start, name: '' }),
  );
}

export const constant = (width: number, value: bigint | number): Term =>
  intern('constant', width, [], 0, BigInt.asUintN(width, BigInt(value)));

/** Unknown bits. Each call gives new ones, whatever their name. */
export function input(width: number, name: string): Term {
  return { id: count++, operation: 'input', width, operands: [], value: 0n, start: 0, name };
}

export const isConstant = (term: Term): boolean => term.operation === 'constant';
const isZero = (term: Term): boolean => isConstant(term) && term.value === 0n;
const isOnes = (term: Term): boolean => isConstant(term) && BigInt.asIntN(term.width, term.value) === -1n;

/** What an operation gives for the numbers `values`, which are unsigned. This is the meaning of a term. */
export function compute(
  { operation, width, operands, start }: Pick<Term, 'operation' | 'width' | 'operands' | 'start'>,
  values: readonly bigint[],
): bigint {
  const [a, b, c] = values;
  const signed = (value: bigint): bigint => BigInt.asIntN(operands[0].width, value);
  switch (operation) {
    case 'add':
      return BigInt.asUintN(width, a + b);
    case 'sub':
      return BigInt.asUintN(width, a - b);
    case 'mul':
      return BigInt.asUintN(width, a * b);
    case 'and':
      return a & b;
    case 'or':
      return a | b;
    case 'xor':
      return a ^ b;
    case 'slice':
      return BigInt.asUintN(width, a >> BigInt(start));
    case 'concat':
      return values.reduceRight((high, part, index) => (high << BigInt(operands[index].width)) | part);
    case 'signExtend':
      return BigInt.asUintN(width, signed(a));
    case 'equal':
      return BigInt(a === b);
    case 'below':
      return BigInt(a < b);
    case 'less':
      return BigInt(signed(a) < signed(b));
    case 'select':
      return a ? b : c;
    case 'lookUp':
      return (b >> (8n * a)) & 255n;
    default:
      throw new NotProved(`${operation} has no value of its own`);
  }
}

function apply(operation: Operation, width: number, operands: readonly Term[], start = 0): Term {
  if (!operands.every(isConstant)) return intern(operation, width, operands, start);
  const values = operands.map(({ value }) => value);
  return constant(width, compute({ operation, width, operands, start }, values));
}

/** The operands of an operation whose order does not matter: a constant last, else the older first. */
function ordered(a: Term, b: Term): [Term, Term] {
  demand(a.width === b.width, `operands of ${a.width} and ${b.width} bits`);
  return !isConstant(b) && (isConstant(a) || a.id > b.id) ? [b, a] : [a, b];
}

export function add(left: Term, right: Term): Term {
  const [a, b] = ordered(left, right);
  if (isZero(b)) return a;
  const isOffset = a.operation === 'add' && isConstant(a.operands[1]);
  return isOffset && isConstant(b) ? add(a.operands[0], add(a.operands[1], b)) : apply('add', a.width, [a, b]);
}

export function sub(a: Term, b: Term): Term {
  demand(a.width === b.width, `operands of ${a.width} and ${b.width} bits`);
  if (a === b) return constant(a.width, 0);
  return isConstant(b) ? add(a, constant(b.width, -b.value)) : apply('sub', a.width, [a, b]);
}

export function mul(left: Term, right: Term): Term {
  const [a, b] = ordered(left, right);
  if (isZero(b)) return b;
  return isConstant(b) && b.value === 1n ? a : apply('mul', a.width, [a, b]);
}

/** Where a constant's runs of equal bits end, or a concatenation's parts. */
function seamsOf(term: Term): number[] {
  if (isConstant(term)) {
    const bits = term.value.toString(2).padStart(term.width, '0').match(/0+|1+/g) ?? [];
    let end = 0;
    return bits.reverse().map((run) => (end += run.length));
  }
  let end = 0;
  return term.operation === 'concat' ? term.operands.map(({ width }) => (end += width)) : [term.width];
}

const hasZeros = (term: Term): boolean => term.operation === 'concat' && term.operands.some(isZero);

type Bitwise = 'and' | 'or' | 'xor';

/** The result, if one operand decides it or leaves the other as it is. */
function shortcut(operation: Bitwise, a: Term, b: Term): Term | undefined {
  if (isConstant(a) && isConstant(b)) return apply(operation, a.width, [a, b]);
  if (a === b) return operation === 'xor' ? constant(a.width, 0) : a;
  if (isZero(b)) return operation === 'and' ? b : a;
  if (isOnes(b) && operation !== 'xor') return operation === 'and' ? a : b;
  return undefined;
}

/** A mask, or a join of parts that do not overlap, becomes a concatenation. So two shifts and an OR are a rotation. */
function bitwise(operation: Bitwise, left: Term, right: Term): Term {
  const [a, b] = ordered(left, right);
  const whole = shortcut(operation, a, b);
  if (whole) return whole;
  if (hasZeros(a) || hasZeros(b) || (operation === 'and' && isConstant(b))) {
    const ends = [...new Set([...seamsOf(a), ...seamsOf(b)])].sort((x, y) => x - y);
    const parts = ends.map((end, index) => {
      const start = ends[index - 1] ?? 0;
      return shortcut(operation, ...ordered(slice(a, start, end - start), slice(b, start, end - start)));
    });
    if (parts.every((part) => part !== undefined)) return concat(parts);
  }
  return intern(operation, a.width, [a, b]);
}

export const and = (a: Term, b: Term): Term => bitwise('and', a, b);
export const or = (a: Term, b: Term): Term => bitwise('or', a, b);
export const xor = (a: Term, b: Term): Term => bitwise('xor', a, b);
export const not = (a: Term): Term => xor(a, constant(a.width, -1));

export function slice(term: Term, start: number, width: number): Term {
  demand(start >= 0 && width > 0 && start + width <= term.width, 'a slice outside its term');
  if (width === term.width) return term;
  const [inner] = term.operands;
  if (term.operation === 'slice') return slice(inner, term.start + start, width);
  if (term.operation === 'signExtend') {
    if (start + width <= inner.width) return slice(inner, start, width);
    const from = Math.min(start, inner.width - 1);
    return signExtend(slice(inner, from, inner.width - from), width);
  }
  if (term.operation !== 'concat') return apply('slice', width, [term], start);
  const parts: Term[] = [];
  let at = 0;
  for (const part of term.operands) {
    const [from, to] = [Math.max(start, at), Math.min(start + width, at + part.width)];
    if (from < to) parts.push(slice(part, from - at, to - from));
    at += part.width;
  }
  return concat(parts);
}

/** One term for two neighbours, if they are constants, or were cut from one term. */
function joined(low: Term, high: Term): Term | undefined {
  const width = low.width + high.width;
  if (isConstant(low) && isConstant(high)) return apply('concat', width, [low, high]);
  if (low.operation !== 'slice' || high.operation !== 'slice') return undefined;
  const isNext = low.operands[0] === high.operands[0] && low.start + low.width === high.start;
  return isNext ? slice(low.operands[0], low.start, width) : undefined;
}

/** Joins terms, the lowest bits first. */
export function concat(terms: readonly Term[]): Term {
  if (terms.length === 1) return terms[0];
  const parts: Term[] = [];
  let width = 0;
  for (const term of terms) {
    width += term.width;
    for (const part of term.operation === 'concat' ? term.operands : [term]) {
      const both = parts.length > 0 && joined(parts[parts.length - 1], part);
      if (both) parts[parts.length - 1] = both;
      else parts.push(part);
    }
  }
  return parts.length === 1 ? parts[0] : intern('concat', width, parts);
}

/** Cuts a term into lanes of `width` bits, the lowest first. */
export function lanes(term: Term, width: number): Term[] {
  const parts: Term[] = [];
  for (let start = 0; start < term.width; start += width) parts.push(slice(term, start, width));
  return parts;
}

export const zeroExtend = (term: Term, width: number): Term =>
  width === term.width ? term : concat([term, constant(width - term.width, 0)]);

export function signExtend(term: Term, width: number): Term {
  if (width === term.width) return term;
  return apply('signExtend', width, term.operation === 'signExtend' ? term.operands : [term]);
}

// Each takes `bits` from 0 to one less than the width.
export const shiftLeft = (term: Term, bits: number): Term =>
  bits ? concat([constant(bits, 0), slice(term, 0, term.width - bits)]) : term;
export const shiftRight = (term: Term, bits: number): Term =>
  zeroExtend(slice(term, bits, term.width - bits), term.width);
export const shiftRightSigned = (term: Term, bits: number): Term =>
  signExtend(slice(term, bits, term.width - bits), term.width);
export const rotateRight = (term: Term, bits: number): Term =>
  bits ? concat([slice(term, bits, term.width - bits), slice(term, 0, bits)]) : term;
export const rotateLeft = (term: Term, bits: number): Term => rotateRight(term, (term.width - bits) % term.width);

export const equal = (a: Term, b: Term): Term => apply('equal', 1, ordered(a, b));
export const below = (a: Term, b: Term): Term => apply('below', 1, [a, b]);
export const less = (a: Term, b: Term): Term => apply('less', 1, [a, b]);

export function select(bit: Term, ifSet: Term, ifClear: Term): Term {
  if (isConstant(bit)) return bit.value ? ifSet : ifClear;
  return apply('select', ifSet.width, [bit, ifSet, ifClear]);
}

export function lookUp(index: Term, table: Term): Term {
  if (!isConstant(index)) return apply('lookUp', 8, [index, table]);
  return index.value < table.width / 8 ? slice(table, 8 * Number(index.value), 8) : constant(8, 0);
}

/**
 * Reads terms as another kind of value: `rule` gives a term's from its operands', once for each term. `given` holds the
 * values that are known already, and is not looked behind. It keeps its own stack, since formulas are very deep.
 */
export function reader<Value>(
  rule: (term: Term, operands: Value[]) => Value,
  given: Map<Term, Value> = new Map(),
): (term: Term) => Value {
  return (root) => {
    for (const pending = [root]; pending.length > 0; ) {
      const term = pending[pending.length - 1];
      const depth = pending.length;
      if (!given.has(term)) for (const operand of term.operands) if (!given.has(operand)) pending.push(operand);
      if (pending.length > depth) continue;
      if (!given.has(term)) {
        const operands = term.operands.map((operand) => given.get(operand) as Value);
        given.set(term, rule(term, operands));
      }
      pending.pop();
    }
    return given.get(root) as Value;
  };
}

/** Reads terms as numbers, for one choice of the inputs. */
export const evaluator = (inputs: Iterable<[Term, bigint]>): ((term: Term) => bigint) =>
  reader((term, values) => (isConstant(term) ? term.value : compute(term, values)), new Map(inputs));
