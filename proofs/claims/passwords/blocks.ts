// Proves the kernels of Argon2 and scrypt, for blocks at any place in a memory of any size.
import { BLOCK_BYTES, WORKING } from '../../../packages/foundation/primitives/src/passwords/argon2/layout.ts';
import { CELL_BYTES } from '../../../packages/foundation/primitives/src/passwords/scrypt/layout.ts';
import type { Word } from '../../kinds/mixing.ts';
import { Cases } from '../../wasm/cases.ts';
import type { Module } from '../../wasm/decode.ts';
import { paths, run } from '../../wasm/machine.ts';
import { Memory } from '../../wasm/memory.ts';
import { type Region, within } from '../../wasm/regions.ts';
import { add, constant, input, mul, type Term } from '../../wasm/terms.ts';
import { chain, demandWords, inVectors, range, unknownWords } from '../stream/words.ts';
import { argon2Compress, scryptStep, xorEach } from './functions.ts';

/** The most that scrypt's driver does in one call. */
const MAX_PAIRS = 512;
/** The regions' stand-ins lie this far apart. */
const SPACING = 2 * MAX_PAIRS * CELL_BYTES;

const startOf = (index: Term, unit: number): Term => mul(index, constant(32, unit));

export function proveArgon2(module: Module): void {
  // Each of the three blocks that it reads may be the one that it writes.
  for (const aliases of range(8)) {
    const to = input(32, 'to');
    const sources = range(3).map((index) => ((aliases >> index) & 1 ? to : input(32, 'block')));
    const blocks = [...new Set([constant(32, WORKING), to, ...sources])];
    const memory = new Memory(blocks.length * SPACING);
    const regions = blocks.map((block, index) => ({
      base: startOf(block, BLOCK_BYTES),
      at: index * SPACING,
      isWritten: index < 2,
      bytes: () => BLOCK_BYTES,
    }));
    const contents = regions.map(({ at }) => unknownWords(memory, at, BLOCK_BYTES / 8, 64));
    const [x, y, old] = sources.map((block) => contents[blocks.indexOf(block)]);
    const expected = xorEach(argon2Compress(x, y), old);
    const after = run(module, 'compress', [to, ...sources], { memory, locate: within(regions) }).memory;
    demandWords(after, regions[1].at, expected, 'the block');
  }
}

/** The memory and the arguments of a call of scrypt's kernel, with each number of pairs. */
function scryptCall() {
  const [cases, pairs] = Cases.of(range(MAX_PAIRS).map((index) => [index + 1]));
  const memory = new Memory(4 * SPACING);
  const regions: Region[] = [];
  const fewest = new WeakMap<Cases, number>();

  /** Adds a region that starts at cell `first`, and gives its stand-in and what each of its cells holds. */
  function region(first: Term, isWritten: boolean, cellsFor: (pairs: number) => number): [number, Word[][]] {
    const at = regions.length * SPACING;
    regions.push({
      base: startOf(first, CELL_BYTES),
      at,
      isWritten,
      bytes({ cases }) {
        if (!fewest.has(cases)) fewest.set(cases, Math.min(...cases.valuesOf(pairs)));
        return CELL_BYTES * cellsFor(fewest.get(cases) as number);
      },
    });
    return [at, range(cellsFor(MAX_PAIRS)).map((cell) => unknownWords(memory, at + cell * CELL_BYTES, 16, 32))];
  }
  return { pairs, region, call: () => ({ memory, cases, locate: within(regions) }) };
}

export function proveScryptMix(module: Module): void {
  const { pairs, region, call } = scryptCall();
  const [to, from, previous, r] = ['to', 'from', 'previous', 'r'].map((name) => input(32, name));
  const halves = [to, add(to, r)].map((first) => region(first, true, (count) => count)[0]);
  const [, cells] = region(from, false, (count) => 2 * count);
  const [, [first]] = region(previous, false, () => 1);
  const after = chain(first, (x, index) => scryptStep(x, cells[index]));
  const results: Word[][] = [];
  for (const path of paths(module, 'mix', [to, from, previous, pairs, r], call())) {
    for (const index of range(2 * Math.max(...path.cases.valuesOf(pairs)))) {
      results[index] ??= inVectors(after(index + 1));
      demandWords(path.memory, halves[index % 2] + (index >> 1) * CELL_BYTES, results[index], 'a cell');
    }
  }
}

export function proveScryptXor(module: Module): void {
  const { pairs, region, call } = scryptCall();
  const [to, from] = ['to', 'from'].map((name) => input(32, name));
  const [at, targets] = region(to, true, (count) => 2 * count);
  const [, sources] = region(from, false, (count) => 2 * count);
  const expected = targets.flatMap((cell, index) => inVectors(xorEach(cell, sources[index])));
  for (const path of paths(module, 'xor', [to, from, pairs], call())) {
    demandWords(path.memory, at, expected.slice(0, 8 * Math.max(...path.cases.valuesOf(pairs))), 'a cell');
  }
}
