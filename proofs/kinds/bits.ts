// Reads terms bit by bit. Each bit becomes a Boolean function of the inputs' bits, in a form where equal functions look
// alike. Decision diagrams suit comparisons and small sums, and polynomials suit products over GF(2).
import { demand, isConstant, reader, type Term } from '../wasm/terms.ts';

export interface Booleans<Bit> {
  readonly zero: Bit;
  readonly one: Bit;
  fresh(): Bit;
  xor(a: Bit, b: Bit): Bit;
  and(a: Bit, b: Bit): Bit;
  same(a: Bit, b: Bit): boolean;
}

/** Gives a test that is true only of terms that are equal for every input. */
export function sameBits<Bit>({ zero, one, fresh, xor, and, same }: Booleans<Bit>): (a: Term, b: Term) => boolean {
  const not = (bit: Bit): Bit => xor(bit, one);
  const choose = (bit: Bit, ifSet: Bit, ifClear: Bit): Bit => xor(ifClear, and(bit, xor(ifSet, ifClear)));
  const signFlipped = (bits: Bit[]): Bit[] => [...bits.slice(0, -1), not(bits[bits.length - 1])];
  /** The highest bit that differs decides. */
  const below = (a: Bit[], b: Bit[]): Bit => a.reduce((low, bit, at) => choose(xor(bit, b[at]), b[at], low), zero);

  function sum(a: Bit[], b: Bit[], carryIn: Bit): Bit[] {
    let carry = carryIn;
    return a.map((bit, at) => {
      const half = xor(bit, b[at]);
      const result = xor(half, carry);
      carry = choose(half, carry, bit);
      return result;
    });
  }

  /** The bit at `place` in a table, moved on by as many bytes as `index` says. */
  function entry(index: Bit[], table: Bit[], place: number): Bit {
    if (index.length === 0 || place >= table.length) return table[place] ?? zero;
    const rest = index.slice(0, -1);
    return choose(index[rest.length], entry(rest, table, place + (8 << rest.length)), entry(rest, table, place));
  }

  const bitsOf = reader<Bit[]>((term, operands) => {
    const [a, b, c] = operands;
    const each = (bit: (at: number) => Bit): Bit[] => Array.from({ length: term.width }, (_, at) => bit(at));
    if (isConstant(term)) return each((at) => ((term.value >> BigInt(at)) & 1n ? one : zero));
    switch (term.operation) {
      case 'add':
        return sum(a, b, zero);
      case 'sub':
        return sum(a, b.map(not), one);
      case 'and':
        return each((at) => and(a[at], b[at]));
      case 'or':
        return each((at) => choose(a[at], one, b[at]));
      case 'xor':
        return each((at) => xor(a[at], b[at]));
      case 'slice':
        return each((at) => a[term.start + at]);
      case 'concat':
        return operands.flat();
      case 'signExtend':
        return each((at) => a[Math.min(at, a.length - 1)]);
      case 'equal':
        return [a.reduce((all, bit, at) => and(all, not(xor(bit, b[at]))), one)];
      case 'below':
        return [below(a, b)];
      case 'less':
        return [below(signFlipped(a), signFlipped(b))];
      case 'select':
        return each((at) => choose(a[0], b[at], c[at]));
      case 'lookUp':
        return each((at) => entry(a, b, at));
      default:
        // An input, or a product, may be any bits.
        return each(fresh);
    }
  });
  return (a, b) => a.width === b.width && bitsOf(a).every((bit, at) => same(bit, bitsOf(b)[at]));
}

/** A wrong kernel's formula may grow without end. */
const MAX_SIZE = 2 ** 20;

/** Reduced, ordered binary decision diagrams. A bit is the number of a node, and nodes 0 and 1 are the constants. */
export function diagrams(): Booleans<number> {
  const nodes = [0, 1].map((value) => ({ variable: -1, ifClear: value, ifSet: value }));
  const known = new Map<string, number>();
  let variables = 0;

  function remembered(key: string, make: () => number): number {
    demand(known.size < MAX_SIZE, 'a decision diagram grows too large');
    if (!known.has(key)) known.set(key, make());
    return known.get(key) as number;
  }

  const node = (variable: number, ifClear: number, ifSet: number): number =>
    ifClear === ifSet
      ? ifSet
      : remembered(`${variable}?${ifSet}:${ifClear}`, () => nodes.push({ variable, ifClear, ifSet }) - 1);

  function join(operation: '^' | '&', a: number, b: number): number {
    if (a > b) return join(operation, b, a);
    if (operation === '^' && (a === 0 || a === b)) return a === b ? 0 : b;
    if (operation === '&' && (a <= 1 || a === b)) return a === 0 ? 0 : b;
    return remembered(`${a}${operation}${b}`, () => {
      const top = Math.max(nodes[a].variable, nodes[b].variable);
      const [ifClear, ifSet] = (['ifClear', 'ifSet'] as const).map((side) => {
        const [x, y] = [a, b].map((bit) => (nodes[bit].variable === top ? nodes[bit][side] : bit));
        return join(operation, x, y);
      });
      return node(top, ifClear, ifSet);
    });
  }

  return {
    zero: 0,
    one: 1,
    fresh: () => node(variables++, 0, 1),
    xor: (a, b) => join('^', a, b),
    and: (a, b) => join('&', a, b),
    same: (a, b) => a === b,
  };
}

/** Polynomials over GF(2). A bit is its monomials in rising order, and a monomial has a bit for each of its variables. */
export function polynomials(): Booleans<bigint[]> {
  let variables = 0n;

  function xor(a: bigint[], b: bigint[]): bigint[] {
    if (a.length === 0 || b.length === 0) return a.length === 0 ? b : a;
    const sum: bigint[] = [];
    for (let left = 0, right = 0; left < a.length || right < b.length; ) {
      if (right === b.length || (left < a.length && a[left] < b[right])) sum.push(a[left++]);
      else if (a[left] !== b[right]) sum.push(b[right++]);
      else [left, right] = [left + 1, right + 1];
    }
    return sum;
  }

  function and(a: bigint[], b: bigint[]): bigint[] {
    demand(a.length * b.length < MAX_SIZE, 'a polynomial grows too large');
    const product: bigint[] = [];
    for (const monomial of a.flatMap((x) => b.map((y) => x | y)).sort((x, y) => (x < y ? -1 : Number(x > y)))) {
      if (product.at(-1) === monomial) product.pop();
      else product.push(monomial);
    }
    return product;
  }

  const same = (a: bigint[], b: bigint[]): boolean => xor(a, b).length === 0;
  return { zero: [], one: [0n], fresh: () => [1n << variables++], xor, and, same };
}
