import {
  defineKernel,
  type I32,
  i32,
  i32x4,
  i64,
  i64x2,
  type KernelDefinition,
  local,
  repeat,
  type V128,
  type Variable,
  v128,
  whileLoop,
} from '@saltworks/wasm-builder';
import { type CipherDesign, DOUBLE_ROUNDS, doubleRound, SUBKEY_WORDS, type WordOperations } from './design.emit.ts';
import { BATCH_BYTES, BLOCK_BYTES, INPUT, KEY, MEMORY_BYTES, OUTPUT, STATE, type StreamExports } from './layout.ts';

export const scalars: WordOperations<I32> = {
  add: i32.add,
  xor: i32.xor,
  rotl: i32.rotl,
  assign: (variable, value) => (variable as Variable<'i32'>).set(value),
};

const vectors: WordOperations<V128> = {
  add: i32x4.add,
  xor: v128.xor,
  rotl: (word, bits) => i32x4.rotl(local(word), bits),
  assign: (variable, value) => (variable as Variable<'v128'>).set(value),
};

export function deriveSubkey(design: CipherDesign): void {
  const x = design.matrix.map((word) => local(i32.load(STATE + 4 * word)));
  repeat(DOUBLE_ROUNDS, () => doubleRound<I32>(design, scalars, x));
  for (const [index, word] of SUBKEY_WORDS.entries()) i32.store(KEY + 4 * index, x[design.matrix.indexOf(word)]);
}

/** The matrix of four consecutive blocks, one in each lane. */
function initialMatrix({ matrix, counter }: CipherDesign): V128[] {
  const lanes = i32x4.const([0, 1, 2, 3]);
  const low = i32x4.add(v128.load32Splat(counter), lanes);
  return matrix.map((word) => {
    const address = STATE + 4 * word;
    if (address === counter) return low;
    // A lane whose low word wrapped compares as -1.
    if (address === counter + 4) return i32x4.sub(v128.load32Splat(address), i32x4.ltU(low, lanes));
    return v128.load32Splat(address);
  });
}

/** Turns four words of four blocks into 16 bytes of each block. */
function transpose([a, b, c, d]: V128[]): V128[] {
  return [0, 2].flatMap((lane) => {
    const interleaved = [lane, lane + 4, lane + 1, lane + 5];
    const ab = local(i32x4.shuffle(a, b, interleaved));
    const cd = local(i32x4.shuffle(c, d, interleaved));
    return [i64x2.shuffle(ab, cd, [0, 2]), i64x2.shuffle(ab, cd, [1, 3])];
  });
}

/** Scalar work to do in the shadow of the vector rounds, which leave the integer units idle. */
export interface Interleaved {
  beforeBatch(): void;
  afterRound(): void;
}

/** Emits `StreamExports.xor`, advancing `at`. */
export function xorBatches(design: CipherDesign, at: Variable<'i32'>, to: I32, interleaved?: Interleaved): void {
  whileLoop(i32.ltU(at, to), () => {
    interleaved?.beforeBatch();
    const initial = initialMatrix(design);
    const x = initial.map(local);
    repeat(DOUBLE_ROUNDS, () => doubleRound<V128>(design, vectors, x, interleaved?.afterRound));

    for (let row = 0; row < 16; row += 4) {
      const words = [0, 1, 2, 3].map((column) => local(i32x4.add(x[row + column], initial[row + column])));
      for (const [block, keystream] of transpose(words).entries()) {
        const offset = block * BLOCK_BYTES + 4 * row;
        v128.store(at, v128.xor(keystream, v128.load(at, INPUT + offset)), OUTPUT + offset);
      }
    }
    i64.store(design.counter, i64.add(i64.load(design.counter), BATCH_BYTES / BLOCK_BYTES));
    at.set(i32.add(at, BATCH_BYTES));
  });
}

export function streamKernel(design: CipherDesign): KernelDefinition {
  return defineKernel<StreamExports>({
    memoryBytes: MEMORY_BYTES,
    exports: { deriveSubkey: () => deriveSubkey(design), xor: (from, to) => xorBatches(design, from, to) },
  });
}
