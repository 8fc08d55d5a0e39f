// Proves the hashes that run one function along their input, for each length in turn.
import { IV } from '../../../packages/foundation/primitives/src/hashes/blake2b/layout.ts';
import { INPUT, INPUT_BYTES, STATE } from '../../../packages/foundation/primitives/src/hashes/block-hash/layout.ts';
import * as sip from '../../../packages/foundation/primitives/src/hashes/siphash/layout.ts';
import { add, literal, type Word, wordOf, xor } from '../../kinds/mixing.ts';
import { Cases } from '../../wasm/cases.ts';
import type { Module } from '../../wasm/decode.ts';
import { paths, run } from '../../wasm/machine.ts';
import { Memory } from '../../wasm/memory.ts';
import { concat, constant, input, lanes, slice, sub, zeroExtend } from '../../wasm/terms.ts';
import { chain, demandWords, range, unknownWords } from '../stream/words.ts';
import * as blake2b from './blake2b.ts';
import { compress, roundConstants, type Sha2, swapBytes } from './sha2.ts';
import * as siphash from './siphash.ts';

/** The driver writes a hash's constants before it calls the kernel. */
function storeConstants(memory: Memory, address: number, words: Word[]): Word[] {
  memory.store(address, concat(words.map((word) => constant(word.width, word.constant))));
  return words;
}

function unknownBigEndian(memory: Memory, address: number, count: number, width: number): Word[] {
  return memory.inputs(address, count, width, `words at ${address}`).map((term, index) => {
    memory.store(address + (index * width) / 8, concat(lanes(term, 8).reverse()));
    return wordOf(term);
  });
}

export function proveMaskBlock(module: Module, { width }: Sha2): void {
  const memory = new Memory(module.memoryBytes);
  const block = unknownWords(memory, INPUT, 2 * width, 8);
  const mask = input(32, 'mask');
  const after = run(module, 'maskBlock', [mask], { memory }).memory;
  demandWords(
    after,
    INPUT,
    block.map((byte) => xor(byte, wordOf(slice(mask, 0, 8)))),
    'the block',
  );
  after.unchangedSince(memory, [[INPUT, INPUT + block.length]]);
}

export function proveSha2(module: Module, variant: Sha2): void {
  const { width } = variant;
  const blockBytes = 2 * width;
  // Padding can add a block to a full window.
  const maxBlocks = INPUT_BYTES / blockBytes + 1;
  const memory = new Memory(module.memoryBytes);
  const k = storeConstants(memory, 0, roundConstants(variant));
  const message = unknownBigEndian(memory, INPUT, 16 * maxBlocks, width);
  const stateAfter = chain(unknownBigEndian(memory, STATE, 8, width), (state, index) =>
    compress(variant, k, state, message.slice(16 * index, 16 * index + 16)),
  );
  const [cases, length] = Cases.of(range(maxBlocks).map((index) => [(index + 1) * blockBytes]));
  for (const path of paths(module, 'compress', [length], { memory, cases })) {
    for (const bytes of path.cases.valuesOf(length)) {
      demandWords(path.memory, STATE, stateAfter(bytes / blockBytes).map(swapBytes), 'the state');
      path.memory.unchangedSince(memory, [
        [STATE, STATE + width],
        [INPUT, INPUT + bytes],
      ]);
    }
  }
}

export function proveBlake2b(module: Module): void {
  const memory = new Memory(module.memoryBytes);
  const iv = storeConstants(memory, IV, blake2b.initializationVector());
  const message = unknownWords(memory, INPUT, INPUT_BYTES / 8, 64);
  const [low, high, last] = [input(32, 'count'), input(32, 'count'), input(1, 'last')];
  const step = (h: Word[], index: number, bytes: Word, final: Word) =>
    blake2b.compress(iv, h, message.slice(16 * index, 16 * index + 16), add(wordOf(concat([low, high])), bytes), final);
  const stateAfter = chain(unknownWords(memory, STATE, 8, 64), (h, index) =>
    step(h, index, literal(64, 128 * (index + 1)), literal(64, 0)),
  );
  const final = wordOf(sub(constant(64, 0), zeroExtend(last, 64)));
  const [cases, length] = Cases.of(range(INPUT_BYTES + 1).map((bytes) => [bytes]));
  for (const path of paths(module, 'compress', [length, low, high, zeroExtend(last, 32)], { memory, cases })) {
    const lastBlocks = path.cases.valuesOf(length).map((bytes) => Math.max(0, Math.ceil(bytes / 128) - 1));
    for (const index of new Set(lastBlocks)) {
      demandWords(
        path.memory,
        STATE,
        step(stateAfter(index), index, wordOf(zeroExtend(length, 64)), final),
        'the state',
      );
    }
    path.memory.unchangedSince(memory, [[STATE, STATE + 64]]);
  }
}

export function proveSipHashStart(module: Module): void {
  const memory = new Memory(module.memoryBytes);
  const expected = siphash.initialize(unknownWords(memory, sip.MESSAGE, 2, 64));
  const after = run(module, 'start', [], { memory }).memory;
  demandWords(after, sip.STATE, expected, 'the state');
  after.unchangedSince(memory, [[sip.STATE, sip.STATE + 32]]);
}

/** The driver absorbs a message's words, and then two zeros, which are the four final rounds. */
export function proveSipHashAbsorb(module: Module): void {
  for (const [from, maxWords] of [
    [sip.ZEROS, 2],
    [sip.MESSAGE, sip.MESSAGE_BYTES / 8],
  ]) {
    const memory = new Memory(module.memoryBytes);
    const message = unknownWords(memory, from, maxWords, 64);
    const stateAfter = chain(unknownWords(memory, sip.STATE, 4, 64), (v, index) => siphash.compress(v, message[index]));
    const [cases, to] = Cases.of(range(maxWords).map((index) => [from + 8 * (index + 1)]));
    for (const path of paths(module, 'absorb', [from, to], { memory, cases })) {
      for (const end of path.cases.valuesOf(to)) {
        const v = stateAfter((end - from) / 8);
        demandWords(path.memory, sip.STATE, v, 'the state');
        demandWords(path.memory, sip.OUTPUT, [xor(...v)], 'the output');
      }
      path.memory.unchangedSince(memory, [
        [sip.STATE, sip.STATE + 32],
        [sip.OUTPUT, sip.OUTPUT + 8],
      ]);
    }
  }
}
