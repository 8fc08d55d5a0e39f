import {
  defineKernel,
  type I32,
  i32,
  i32x4,
  type KernelDefinition,
  local,
  repeat,
  v128,
} from '@saltworks/wasm-builder';
import {
  lastRound,
  nextRoundKey,
  round,
  substitutedWord,
  unmixColumns,
  unshiftAndUnsubstitute,
} from '../aes/round.emit.ts';
import { type Aes128Exports, BLOCK_BYTES, BLOCKS, KEYS, MEMORY_BYTES, PAIR_BYTES, ROUNDS, TWEAK } from './layout.ts';

const LANES = [0, BLOCK_BYTES];
const LAST_KEYS = KEYS + ROUNDS * PAIR_BYTES;

function expandKeys(): void {
  const keys = LANES.map((lane) => local(v128.load(KEYS + lane)));
  const constant = local(i32.const(1));
  // Each turn stores one pair and derives the next, so the last derives a pair that is dropped.
  repeat(ROUNDS + 1, (turn) => {
    for (const [index, key] of keys.entries()) {
      v128.store(i32.mul(turn, PAIR_BYTES), v128.xor(key, v128.load(TWEAK)), KEYS + LANES[index]);
      nextRoundKey(key, v128.xor(substitutedWord(key, [13, 14, 15, 12]), i32x4.splat(constant)));
    }
    constant.set(i32.xor(i32.shl(constant, 1), i32.mul(i32.shrU(constant, 7), 0x11b)));
  });
}

function encrypt(): void {
  const blocks = LANES.map((lane) => local(v128.xor(v128.load(BLOCKS + lane), v128.load(KEYS + lane))));
  repeat(ROUNDS - 1, (turn) => {
    for (const [index, block] of blocks.entries()) {
      block.set(round(block, v128.load(i32.mul(turn, PAIR_BYTES), KEYS + PAIR_BYTES + LANES[index])));
    }
  });
  for (const [index, lane] of LANES.entries()) {
    v128.store(BLOCKS + lane, lastRound(blocks[index], v128.load(LAST_KEYS + lane)));
  }
}

function decrypt(): void {
  const block = local(v128.xor(v128.load(BLOCKS), v128.load(LAST_KEYS)));
  const undo = (key: I32 | number) => v128.xor(unshiftAndUnsubstitute(block), v128.load(key));
  repeat(ROUNDS - 1, (turn) => {
    block.set(unmixColumns(undo(i32.sub(LAST_KEYS - PAIR_BYTES, i32.mul(turn, PAIR_BYTES)))));
  });
  v128.store(BLOCKS, undo(KEYS));
}

export const kernel: KernelDefinition = defineKernel<Aes128Exports>({
  memoryBytes: MEMORY_BYTES,
  exports: { expandKeys, encrypt, decrypt },
});
