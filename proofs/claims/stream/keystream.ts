// Proves the stream cipher of a kernel, whether it stands alone or is fused with Poly1305.
import {
  BATCH_BYTES,
  BLOCK_BYTES,
  INPUT,
  KEY,
  OUTPUT,
  PARKED,
  STATE,
  WINDOW_BYTES,
} from '../../../packages/foundation/primitives/src/stream/keystream/layout.ts';
import { type Word, xor } from '../../kinds/mixing.ts';
import { Cases } from '../../wasm/cases.ts';
import type { Module } from '../../wasm/decode.ts';
import { paths, run } from '../../wasm/machine.ts';
import { Memory, type Range } from '../../wasm/memory.ts';
import { block, type Cipher, subkey } from './ciphers.ts';
import { counterAfter } from './counter.ts';
import { demandWords, inVectors, range, unknownWords } from './words.ts';

/**
 * Checks the memory that a path leaves, for the calls that run from offset `from` to each of `ends`. The output must
 * be the input XOR the keystream, and after a whole number of batches the counter must be that of the next block.
 * It returns the ranges that the cipher may have changed.
 */
export type CheckStream = (after: Memory, from: number, ends: Iterable<number>) => Range[];

/** Fills the state and the input window of `memory` with unknown words. Check a path before reading its terms otherwise. */
export function unknownStream(memory: Memory, cipher: Cipher): CheckStream {
  const state = unknownWords(memory, STATE, 16, 32);
  const counterAt = STATE + 4 * cipher.counter;
  const [counter] = memory.inputs(counterAt, 1, 64, 'counter');
  const message = unknownWords(memory, INPUT, WINDOW_BYTES / 4, 32);
  const keystream: Word[][] = [];
  const outputs = new Map<string, Word[]>();

  /** The output at `offset`, which block `index` of the keystream covers, in four vectors. */
  function outputAt(offset: number, index: number): Word[] {
    const key = `${offset},${index}`;
    if (!outputs.has(key)) {
      const words = [...state];
      words.splice(cipher.counter, 2, ...counterAfter(counter, index));
      keystream[index] ??= block(cipher, words);
      const sums = keystream[index].map((word, place) => xor(word, message[offset / 4 + place]));
      outputs.set(key, inVectors(sums));
    }
    return outputs.get(key) as Word[];
  }

  return (after, from, ends) => {
    const lengths = [...ends].map((end) => Math.max(0, end - from));
    for (const index of range(Math.ceil(Math.max(...lengths) / BLOCK_BYTES))) {
      const offset = from + index * BLOCK_BYTES;
      demandWords(after, OUTPUT + offset, outputAt(offset, index), 'the output');
    }
    for (const length of lengths.filter((length) => length % BATCH_BYTES === 0)) {
      demandWords(after, counterAt, counterAfter(counter, length / BLOCK_BYTES), 'the counter');
    }
    const reach = BATCH_BYTES * Math.ceil(Math.min(...lengths) / BATCH_BYTES);
    return [
      [OUTPUT + from, OUTPUT + from + reach],
      [counterAt, counterAt + 8],
      [PARKED, INPUT],
    ];
  };
}

/** Proves `xor(0, to)` for every `to` up to a window. No driver starts it at another offset. */
export function proveXor(module: Module, cipher: Cipher): void {
  const memory = new Memory(module.memoryBytes);
  const check = unknownStream(memory, cipher);
  const [cases, to] = Cases.of(range(WINDOW_BYTES + 1).map((length) => [length]));
  for (const path of paths(module, 'xor', [0, to], { memory, cases })) {
    path.memory.unchangedSince(memory, check(path.memory, 0, path.cases.valuesOf(to)));
  }
}

export function proveDeriveSubkey(module: Module, cipher: Cipher): void {
  const memory = new Memory(module.memoryBytes);
  const expected = subkey(cipher, unknownWords(memory, STATE, 16, 32));
  const after = run(module, 'deriveSubkey', [], { memory }).memory;
  demandWords(after, KEY, expected, 'the subkey');
  after.unchangedSince(memory, [[KEY, KEY + 32]]);
}
