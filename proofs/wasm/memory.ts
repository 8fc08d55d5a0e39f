// A kernel's memory, as terms. What nobody has written may hold anything, so a proof holds whatever a call left there.
import type { Module } from './decode.ts';
import { concat, constant, demand, input, slice, type Term } from './terms.ts';

/** One byte: which byte of which term. */
type Cell = readonly [term: Term, byte: number];
export type Range = readonly [from: number, to: number];

const PAGE_BYTES = 256;

export class Memory {
  readonly size: number;
  /** What the memory held at first, byte by byte. Copies share it. */
  private unknown = new Map<number, Cell>();
  private pages = new Map<number, Cell[]>();
  /** The pages that no copy shares. */
  private own = new Set<number>();

  constructor(size: number) {
    this.size = size;
  }

  copy(): Memory {
    const copy = new Memory(this.size);
    copy.unknown = this.unknown;
    copy.pages = new Map(this.pages);
    this.own.clear();
    return copy;
  }

  private cell(address: number): Cell {
    let cell = this.pages.get(Math.floor(address / PAGE_BYTES))?.[address % PAGE_BYTES] ?? this.unknown.get(address);
    if (!cell) {
      cell = [input(8, `memory[${address}]`), 0];
      this.unknown.set(address, cell);
    }
    return cell;
  }

  private check(address: number, length: number): void {
    demand(address >= 0 && address + length <= this.size, `an access at ${address} leaves the memory`);
  }

  /** Reads `length` bytes as one little-endian term. */
  load(address: number, length: number): Term {
    this.check(address, length);
    const parts: Term[] = [];
    for (let done = 0; done < length; ) {
      const [term, first] = this.cell(address + done);
      let run = 1;
      for (; done + run < length; run++) {
        const [next, byte] = this.cell(address + done + run);
        if (next !== term || byte !== first + run) break;
      }
      parts.push(slice(term, 8 * first, 8 * run));
      done += run;
    }
    return concat(parts);
  }

  store(address: number, term: Term): void {
    this.check(address, term.width / 8);
    for (let byte = 0; byte < term.width / 8; byte++) {
      const page = Math.floor((address + byte) / PAGE_BYTES);
      if (!this.own.has(page)) this.pages.set(page, this.pages.get(page)?.slice() ?? []);
      this.own.add(page);
      (this.pages.get(page) as Cell[])[(address + byte) % PAGE_BYTES] = [term, byte];
    }
  }

  /** Reads `count` words of `width` bits. */
  words(address: number, count: number, width: number): Term[] {
    return Array.from({ length: count }, (_, index) => this.load(address + (index * width) / 8, width / 8));
  }

  /** Stores `count` unknown words of `width` bits, and returns them. */
  inputs(address: number, count: number, width: number, name: string): Term[] {
    const words = Array.from({ length: count }, (_, index) => input(width, `${name}[${index}]`));
    for (const [index, word] of words.entries()) this.store(address + (index * width) / 8, word);
    return words;
  }

  /** Stores what a new instance holds in a range. That is sound only for a range that nothing writes or wipes. */
  keepData({ data }: Module, [from, to]: Range): void {
    const initial = new Uint8Array(this.size);
    for (const { address, bytes } of data) initial.set(bytes, address);
    for (let address = from; address < to; address++) this.store(address, constant(8, initial[address]));
  }

  /** Demands that, outside `ranges`, every byte is as it was in the copy `before`. */
  unchangedSince(before: Memory, ranges: readonly Range[]): void {
    for (const [page, cells] of this.pages) {
      if (cells === before.pages.get(page)) continue;
      cells.forEach((cell, offset) => {
        const address = page * PAGE_BYTES + offset;
        if (cell === before.cell(address) || ranges.some(([from, to]) => from <= address && address < to)) return;
        demand(this.load(address, 1) === before.load(address, 1), `the byte at ${address} changes`);
      });
    }
  }
}
