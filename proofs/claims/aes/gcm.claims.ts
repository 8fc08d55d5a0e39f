import {
  BATCH_BYTES,
  BLOCK_BYTES,
  HASH,
  HASH_KEY,
  HASH_TABLES,
  KEY,
  NONCE,
  TAG_MASK,
  WINDOW,
  WINDOW_BYTES,
} from '../../../packages/foundation/primitives/src/aes/aes256gcm/layout.ts';
import type { Claim } from '../../claim.ts';
import { polynomials, sameBits } from '../../kinds/bits.ts';
import { sameBytes } from '../../kinds/byte-tables.ts';
import type { Module } from '../../wasm/decode.ts';
import { run } from '../../wasm/machine.ts';
import { Memory, type Range } from '../../wasm/memory.ts';
import { holds, proveSteps } from '../../wasm/steps.ts';
import { add, concat, constant, input, slice, xor } from '../../wasm/terms.ts';
import { cipher, keyExpansion } from './cipher.ts';
import { counterBlock, ghashStep } from './modes.ts';

const ROUND_KEYS = 15;
const KEYS_END = KEY + ROUND_KEYS * BLOCK_BYTES;

function proveExpandKey(module: Module): void {
  const memory = new Memory(module.memoryBytes);
  const keys = keyExpansion(concat(memory.inputs(KEY, 2, 128, 'the key')));
  const path = run(module, 'expandKey', [], { memory });
  // It may make one key too many.
  const spare: Range = [KEYS_END, KEYS_END + BLOCK_BYTES];
  path.memory.unchangedSince(memory, [holds(path, KEY, keys, sameBytes(), 'the round key'), spare]);
}

function proveCounterMode(module: Module): void {
  const memory = new Memory(module.memoryBytes);
  const keys = memory.inputs(KEY, ROUND_KEYS, 128, 'the round keys');
  const [nonce] = memory.inputs(NONCE, 1, 128, 'the nonce');
  const counter = input(32, 'the counter');
  const counterAfter = (blocks: number) => add(counter, constant(32, blocks));
  const given = Array.from({ length: BATCH_BYTES / BLOCK_BYTES }, () => input(128, 'the input'));
  const output = given.map((block, at) =>
    xor(block, cipher(counterBlock(slice(nonce, 0, 96), counterAfter(at)), keys)),
  );
  const same = sameBytes();
  for (const [from, maxLength] of [
    [WINDOW, WINDOW_BYTES],
    [HASH_KEY, BLOCK_BYTES],
    [TAG_MASK, BLOCK_BYTES],
  ]) {
    proveSteps(module, {
      name: 'xor',
      parameters: (end) => [from, end, counter],
      from,
      maxLength,
      stepBytes: BATCH_BYTES,
      memory,
      fixed: [...keys, nonce],
      kept: [
        [KEY, KEYS_END],
        [NONCE, NONCE + BLOCK_BYTES],
      ],
      block: concat(given),
      state: [{ first: counter, before: counter, after: counterAfter(given.length) }],
      same,
      stepped: (path, step, isSame) => [holds(path, from + step * BATCH_BYTES, output, isSame, 'the output')],
    });
  }
}

function proveGhash(module: Module): void {
  const memory = new Memory(module.memoryBytes);
  const [hashKey] = memory.inputs(HASH_KEY, 1, 128, 'the hash key');
  const [hash] = memory.inputs(HASH, 1, 128, 'the hash');
  const block = input(128, 'the input');
  const tables: Range[] = [[HASH_TABLES, WINDOW]];
  proveSteps(module, {
    name: 'absorb',
    parameters: (end) => [WINDOW, end],
    from: WINDOW,
    maxLength: WINDOW_BYTES,
    stepBytes: BLOCK_BYTES,
    memory,
    fixed: [hashKey],
    kept: tables,
    block,
    state: [{ first: hash, before: hash, after: ghashStep(hash, block, hashKey) }],
    same: sameBits(polynomials()),
    begun: () => tables,
    ended: (path, last, _, same) => [holds(path, HASH, last, same, 'the hash')],
  });
}

const subject = { kernel: 'aes256gcm', property: 'specification' } as const;

export const claims: Claim[] = [
  { ...subject, says: "`expandKey` stores FIPS 197's round keys for any 256-bit key.", prove: proveExpandKey },
  {
    ...subject,
    says: `For any round keys, nonce and counter, \`xor\` is SP 800-38D's GCTR with FIPS 197's cipher, on 1 to ${WINDOW_BYTES} bytes of the window, on the hash key or on the tag's mask, rounded up to pairs of blocks.`,
    prove: proveCounterMode,
  },
  {
    ...subject,
    says: `For any hash key and hash so far, \`absorb\` goes on with SP 800-38D's GHASH over 1 to ${WINDOW_BYTES} bytes of the window, rounded up to whole blocks.`,
    prove: proveGhash,
  },
];
