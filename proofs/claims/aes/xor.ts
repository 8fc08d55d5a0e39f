import type { Claim } from '../../claim.ts';
import { sameBytes } from '../../kinds/byte-tables.ts';
import type { Module } from '../../wasm/decode.ts';
import { pointer, run } from '../../wasm/machine.ts';
import { Memory } from '../../wasm/memory.ts';
import { holds } from '../../wasm/steps.ts';
import { xor } from '../../wasm/terms.ts';

/** Every way in which three blocks can be the same or apart. */
const PLACES = [
  [0, 16, 32],
  [0, 0, 32],
  [0, 16, 0],
  [0, 16, 16],
  [0, 0, 0],
];

/** AEGIS and IPCrypt both export this. */
export const xorClaim = (kernel: string): Claim => ({
  kernel,
  property: 'specification',
  says: '`xor` stores the XOR of two blocks and changes nothing else, if any two of its blocks are the same or apart.',
  prove(module: Module) {
    for (const [to, left, right] of PLACES) {
      const memory = new Memory(module.memoryBytes);
      const blocks = [to, left, right].map((at) => pointer('a block', at, 16));
      // A block may lie anywhere, so no fixed address is safe.
      const pointers = [...blocks, pointer('any block', 0, memory.size)];
      const path = run(
        module,
        'xor',
        blocks.map(({ term }) => term),
        { memory, pointers },
      );
      const sum = xor(memory.load(left, 16), memory.load(right, 16));
      path.memory.unchangedSince(memory, [holds(path, to, [sum], sameBytes(), 'the XOR')]);
    }
  },
});
