// What every call of the kernel starts from, and what it must leave alone.
import {
  POLYNOMIAL_BYTES,
  SCRATCH_BYTES,
} from '../../../packages/foundation/primitives/src/lattice/mlkem768/layout.ts';
import type { Module } from '../../wasm/decode.ts';
import { run } from '../../wasm/machine.ts';
import { Memory, type Range } from '../../wasm/memory.ts';
import type { Term } from '../../wasm/terms.ts';

export * from '../../../packages/foundation/primitives/src/lattice/mlkem768/layout.ts';

/** The table of factors lies within this many bytes after the scratch. What lies past them may hold anything. */
const TABLE_BYTES = 1040;

/** Any scratch, and after it the table of factors, which no call changes. */
export function anyMemory(module: Module): Memory {
  const memory = new Memory(module.memoryBytes);
  memory.keepData(module, [SCRATCH_BYTES, SCRATCH_BYTES + TABLE_BYTES]);
  return memory;
}

/** The addresses of the three entries of a vector. */
export const entriesOf = (vector: number, bytes: number = POLYNOMIAL_BYTES): number[] =>
  [0, 1, 2].map((index) => vector + index * bytes);

export const polynomialAt = (address: number): Range => [address, address + POLYNOMIAL_BYTES];

/** Gives the memory after a call, which may change only `outputs`. */
export function after(
  module: Module,
  callee: string | number,
  parameters: (Term | number)[],
  memory: Memory,
  outputs: Range[],
): Memory {
  const result = run(module, callee, parameters, { memory }).memory;
  result.unchangedSince(memory, outputs);
  return result;
}
