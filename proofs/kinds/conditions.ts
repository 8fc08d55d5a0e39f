// Decides conditions on public words, such as `from + 16 <= to`, for all their values at once. Each bit of a term becomes
// a binary decision diagram. Equal functions have one diagram, so a condition that never holds is the diagram `NEVER`.
import { demand, input, NotProved, reader, type Term } from '../wasm/terms.ts';

/** A function of the words' bits: 0, 1, or the number of a node that tests one bit. */
export type Condition = number;
export const NEVER = 0;
export const ALWAYS = 1;

const MAX_WORDS = 2 ** 16;
const [AND, XOR, IMPLIES] = [1, 2, 3];

/** A map from three whole numbers to a node. A `Map` is ten times slower here. */
class Table {
  private slots = new Int32Array(4096);
  private size = 0;

  /** The slot that has this key, or else the free one for it. A key's first number is never 0. */
  private slotOf(a: number, b: number, c: number): number {
    const { slots } = this;
    const mixed = Math.imul(a, 0x9e3779b1) + Math.imul(b, 0x85ebca6b) + Math.imul(c, 0xc2b2ae35);
    for (let at = (mixed ^ (mixed >>> 15)) << 2; ; at += 4) {
      at &= slots.length - 1;
      if (slots[at] === 0 || (slots[at] === a && slots[at + 1] === b && slots[at + 2] === c)) return at;
    }
  }

  /** Gives -1 for a key that it does not have. */
  get(a: number, b: number, c: number): number {
    return this.slots[this.slotOf(a, b, c) + 3] - 1;
  }

  add(a: number, b: number, c: number, node: number): number {
    if (8 * this.size > this.slots.length) {
      const old = this.slots;
      demand(old.length < 2 ** 26, 'a condition grows too large');
      [this.slots, this.size] = [new Int32Array(4 * old.length), 0];
      for (let at = 0; at < old.length; at += 4)
        if (old[at]) this.add(old[at], old[at + 1], old[at + 2], old[at + 3] - 1);
    }
    const { slots } = this;
    const at = this.slotOf(a, b, c);
    slots[at] = a;
    slots[at + 1] = b;
    slots[at + 2] = c;
    slots[at + 3] = node + 1;
    this.size++;
    return node;
  }
}

export class Conditions {
  /** Nodes test bits in the order of their levels. High bits come first, which keeps sums and comparisons small. */
  private readonly levels = [33 * MAX_WORDS, 33 * MAX_WORDS];
  private readonly ifClear = [NEVER, ALWAYS];
  private readonly ifSet = [NEVER, ALWAYS];
  private readonly nodes = new Table();
  private readonly results = new Table();
  private readonly bits = new Map<Term, Condition[]>();
  private readonly bitsOf = reader((term, operands) => this.rule(term, operands), this.bits);
  private readonly words = new Map<string, Term>();

  /** The public word of this name, of at most 32 bits. No other input may decide a condition. */
  word(width: number, name: string): Term {
    const term = this.words.get(name) ?? input(width, name);
    if (this.bits.has(term)) return term;
    demand(this.words.set(name, term).size < MAX_WORDS, 'there are too many public words');
    const bitAt = (bit: number) => this.node((32 - bit) * MAX_WORDS - this.words.size, NEVER, ALWAYS);
    this.bits.set(term, [...Array(width).keys()].map(bitAt));
    return term;
  }

  private node(level: number, ifClear: Condition, ifSet: Condition): Condition {
    if (ifClear === ifSet) return ifClear;
    const known = this.nodes.get(level, ifClear, ifSet);
    if (known >= 0) return known;
    this.ifClear.push(ifClear);
    this.ifSet.push(ifSet);
    return this.nodes.add(level, ifClear, ifSet, this.levels.push(level) - 1);
  }

  private apply(operation: number, a: Condition, b: Condition): Condition {
    if (a > b) return this.apply(operation, b, a);
    if (a === b) return operation === AND ? a : NEVER;
    if (a === NEVER) return operation === AND ? NEVER : b;
    if (a === ALWAYS && operation === AND) return b;
    const known = this.results.get(operation, a, b);
    if (known >= 0) return known;
    const { levels, ifClear, ifSet } = this;
    const level = Math.min(levels[a], levels[b]);
    const testsA = levels[a] === level;
    const testsB = levels[b] === level;
    const clear = this.apply(operation, testsA ? ifClear[a] : a, testsB ? ifClear[b] : b);
    const set = this.apply(operation, testsA ? ifSet[a] : a, testsB ? ifSet[b] : b);
    return this.results.add(operation, a, b, this.node(level, clear, set));
  }

  private readonly and = (a: Condition, b: Condition): Condition => this.apply(AND, a, b);
  private readonly xor = (a: Condition, b: Condition): Condition => this.apply(XOR, a, b);
  private readonly not = (a: Condition): Condition => this.xor(a, ALWAYS);
  private readonly select = (bit: Condition, a: Condition, b: Condition) => this.xor(b, this.and(bit, this.xor(a, b)));

  /** The bits of `a + b + carry`, and then the carry out. */
  private sum(a: Condition[], b: Condition[], carryIn: Condition): Condition[] {
    let carry = carryIn;
    const bits = a.map((bit, index) => {
      const differ = this.xor(bit, b[index]);
      const result = this.xor(differ, carry);
      carry = this.select(differ, carry, bit);
      return result;
    });
    return [...bits, carry];
  }

  private rule({ operation, width, start, value, name }: Term, operands: Condition[][]): Condition[] {
    const [a, b, c] = operands;
    const { and, xor, not, select } = this;
    const below = (x: Condition[], y: Condition[]) =>
      x.reduce((lower, bit, index) => select(xor(bit, y[index]), y[index], lower), NEVER);
    const signFlipped = (x: Condition[]) => x.map((bit, index) => (index === x.length - 1 ? not(bit) : bit));
    switch (operation) {
      case 'constant':
        return Array.from({ length: width }, (_, bit) => Number((value >> BigInt(bit)) & 1n));
      case 'add':
        return this.sum(a, b, NEVER).slice(0, width);
      case 'sub':
        return this.sum(a, b.map(not), ALWAYS).slice(0, width);
      case 'and':
        return a.map((bit, index) => and(bit, b[index]));
      case 'or':
        return a.map((bit, index) => select(bit, ALWAYS, b[index]));
      case 'xor':
        return a.map((bit, index) => xor(bit, b[index]));
      case 'slice':
        return a.slice(start, start + width);
      case 'concat':
        return operands.flat();
      case 'equal':
        return [a.reduce((same, bit, index) => and(same, not(xor(bit, b[index]))), ALWAYS)];
      case 'below':
        return [below(a, b)];
      case 'less':
        return [below(signFlipped(a), signFlipped(b))];
      case 'select':
        return b.map((bit, index) => select(a[0], bit, c[index]));
      default:
        throw new NotProved(`a branch or an address depends on ${name || `the result of ${operation}`}`);
    }
  }

  /** `given`, and that each of `facts`, terms of one bit, is 1. */
  assuming(given: Condition, ...facts: Term[]): Condition {
    return this.and(
      given,
      facts.reduce((all, fact) => this.and(all, this.bitsOf(fact)[0]), ALWAYS),
    );
  }

  implies(given: Condition, fact: Term): boolean {
    return this.leadsTo(given, this.bitsOf(fact)[0]);
  }

  private leadsTo(a: Condition, b: Condition): boolean {
    if (a === NEVER || b === ALWAYS || a === b) return true;
    if (a === ALWAYS || b === NEVER) return false;
    if (this.results.get(IMPLIES, a, b) === ALWAYS) return true;
    const { levels, ifClear, ifSet } = this;
    const testsA = levels[a] <= levels[b];
    const testsB = levels[b] <= levels[a];
    const holds =
      this.leadsTo(testsA ? ifClear[a] : a, testsB ? ifClear[b] : b) &&
      this.leadsTo(testsA ? ifSet[a] : a, testsB ? ifSet[b] : b);
    if (holds) this.results.add(IMPLIES, a, b, ALWAYS);
    return holds;
  }

  /** Each value that a term of at most 32 bits can have, and when it has it. It stops once it has found `limit`. */
  valuesOf(given: Condition, term: Term, limit: number): [value: number, when: Condition][] {
    const bits = this.bitsOf(term);
    const found: [number, Condition][] = [];
    const search = (when: Condition, bit: number, value: number): void => {
      if (when === NEVER || found.length === limit) return;
      if (bit === bits.length) return void found.push([value, when]);
      const sides = [this.not(bits[bit]), bits[bit]];
      const certain = sides.findIndex((side) => this.leadsTo(when, side));
      if (certain >= 0) search(when, bit + 1, value + certain * 2 ** bit);
      else for (const set of [1, 0]) search(this.and(when, sides[set]), bit + 1, value + set * 2 ** bit);
    };
    search(given, 0, 0);
    return found;
  }
}
