// A little-endian ArrayBuffer, and the typed arrays over it.
import * as Z from '../kinds/integers.ts';
import { demand } from '../wasm/terms.ts';
import { bitsOf, fromBits, truncate } from './bitwise.ts';
import { constantOf, variablesOf } from './divisions.ts';
import { add, count, integerOf, isLess, multiply, type Numeric, numberOf } from './numbers.ts';

export const ELEMENTS = {
  Uint8Array: { size: 1, signed: false },
  Uint16Array: { size: 2, signed: false },
  Int16Array: { size: 2, signed: true },
  Int32Array: { size: 4, signed: true },
  Float64Array: { size: 8, signed: true },
} as const;

export type Element = (typeof ELEMENTS)[keyof typeof ELEMENTS];

/** The store that a byte last had a part in. */
interface Stored {
  readonly at: number;
  readonly element: Element;
  readonly value: Numeric;
}

export class Memory {
  /** How many accesses there have been. */
  readonly accesses = { loads: 0, stores: 0 };
  private readonly bytes = new Map<number, Stored>();
  /** The bytes of each region are kept past the end, from `start` on. */
  private readonly regions = new Map<string, { start: number; size: number; alignment: number }>();
  private end: number;
  private zerosFrom = 0;
  private readonly written = new Set<number>();

  readonly length: number;

  constructor(length: number) {
    this.length = length;
    this.end = length;
  }

  /** Makes each byte below `end` a leftover, which nothing may read. */
  forget(end: number = this.length): void {
    for (const at of this.bytes.keys()) if (at < end || at >= this.length) this.bytes.delete(at);
    this.zerosFrom = end;
  }

  /** Any aligned address with room for `size` bytes, which lie apart from all others that the proof reads or writes. */
  region(size: number, alignment = 1): Numeric {
    const variable = count(Math.floor((this.length - size) / alignment));
    this.regions.set(variablesOf(variable)[0], { start: this.end, size, alignment });
    this.end += size;
    return numberOf(Z.times(variable, alignment));
  }

  private locate(address: Numeric, size: number): number {
    if (typeof address === 'number') return address;
    const integer = integerOf(address);
    const [name, other] = variablesOf(integer);
    const region = this.regions.get(name);
    demand(region && !other && integer.polynomial.get(name) === BigInt(region.alignment), 'an index is unknown');
    const offset = Number(constantOf(integer));
    demand(offset >= 0 && offset + size <= region.size, 'an access leaves its region');
    return region.start + offset;
  }

  /** Runs `step`, which may write only to the given pairs of an address and a size. */
  writingOnly(ranges: [Numeric, number][], step: () => unknown): void {
    this.written.clear();
    step();
    const allowed = ranges.map(([address, size]) => [this.locate(address, size), size]);
    for (const at of this.written) {
      demand(
        allowed.some(([start, size]) => start <= at && at < start + size),
        'a store strays from its output',
      );
    }
  }

  store(element: Element, address: Numeric, given: Numeric): void {
    const at = this.locate(address, element.size);
    const value = element.size === 8 ? given : truncate(given, 8 * element.size, element.signed);
    this.accesses.stores++;
    const stored = { at, element, value };
    for (let byte = at; byte < at + element.size; byte++) {
      this.bytes.set(byte, stored);
      this.written.add(byte);
    }
  }

  load(element: Element, address: Numeric): Numeric {
    const at = this.locate(address, element.size);
    this.accesses.loads++;
    const parts: (Stored | undefined)[] = [];
    for (let byte = at; byte < at + element.size; byte++) parts.push(this.bytes.get(byte));
    const [first] = parts;
    if (first?.element === element && parts.every((part) => part === first)) return first.value;
    const bits = parts.flatMap((part, index) => {
      demand(part || (at >= this.zerosFrom && at < this.length), 'a load reads leftover memory');
      const whole = part?.element.size === 8 ? undefined : bitsOf(part?.value ?? 0);
      demand(whole, 'a number is read as another type');
      const start = part ? 8 * (at + index - part.at) : 0;
      return whole.slice(start, start + 8);
    });
    if (element.size < 8) return fromBits(bits, element.signed);
    demand(
      bits.every(({ max }) => max === 0n),
      'bytes are read as a double',
    );
    return 0;
  }
}

export class View {
  readonly memory: Memory;
  readonly element: Element;
  readonly offset: number;
  readonly length: number;

  constructor(memory: Memory, element: Element, offset = 0, length: number = (memory.length - offset) / element.size) {
    this.memory = memory;
    this.element = element;
    this.offset = offset;
    this.length = length;
    const fits = offset >= 0 && length >= 0 && offset + length * element.size <= memory.length;
    demand(fits && Number.isInteger(length) && offset % element.size === 0, 'a typed array does not fit its buffer');
  }

  private addressOf(index: Numeric): Numeric {
    const isWhole = typeof index !== 'number' ? index.scale >= 0 : Number.isInteger(index);
    demand(isWhole && !isLess(index, 0) && isLess(index, this.length), 'an index is out of range');
    return add(multiply(index, this.element.size), this.offset);
  }

  get(index: Numeric): Numeric {
    return this.memory.load(this.element, this.addressOf(index));
  }

  set(index: Numeric, value: Numeric): void {
    this.memory.store(this.element, this.addressOf(index), value);
  }
}

/** Reads `length` elements in a row, from the byte at `address`. */
export const read = (memory: Memory, element: Element, address: Numeric, length: number): Numeric[] =>
  Array.from({ length }, (_, index) => memory.load(element, add(address, index * element.size)));

export function write(memory: Memory, element: Element, address: Numeric, values: readonly Numeric[]): void {
  for (const [index, value] of values.entries()) memory.store(element, add(address, index * element.size), value);
}
