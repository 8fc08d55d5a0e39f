import { expect, test } from 'vitest';
import { buildKernel, defineFunction, defineQuery, i32, i32x4, i64, local, repeat, v128, when } from './index.ts';

function instantiate(exports, constants?) {
  const bytes = buildKernel({ memoryBytes: 4096, constants, exports });
  const kernel = new WebAssembly.Instance(new WebAssembly.Module(bytes)).exports;
  return { ...kernel, bytes: new Uint8Array(kernel.memory.buffer), view: new DataView(kernel.memory.buffer) };
}

test('runs loops, branches and calls', () => {
  const double = defineQuery((value) => i32.shl(value, 1));
  const record = defineFunction((value) => i32.store(8, value));
  const kernel = instantiate({
    sumOfDoubledOdds(count) {
      const sum = local(i32.const(0));
      repeat(count, (index) => when(i32.and(index, 1), () => sum.set(i32.add(sum, double(index)))));
      record(sum);
      return sum;
    },
  });
  expect(kernel.sumOfDoubledOdds(6)).toBe(18);
  expect(kernel.view.getInt32(8, true)).toBe(18);
});

test('keeps every bit of a 64-bit constant', () => {
  const kernel = instantiate({ run: () => i64.store(0, 0xfedcba9876543210n) });
  kernel.run();
  expect(kernel.view.getBigUint64(0, true)).toBe(0xfedcba9876543210n);
});

test.each([7, 8, 16, 24])('rotates lanes by %i bits', (bits) => {
  const kernel = instantiate(
    { run: () => v128.store(16, i32x4.rotl(local(v128.load(0)), bits)) },
    { 12: Uint8Array.of(0x78, 0x56, 0x34, 0x92) },
  );
  kernel.run();
  expect(kernel.view.getInt32(28, true)).toBe((0x92345678 << bits) | (0x92345678 >>> (32 - bits)));
});

test.each([0, 1, 16, 1023, 1025])('wipes %i bytes, rounded up to 16, and no more', (length) => {
  const kernel = instantiate({});
  kernel.bytes.fill(1);
  kernel.wipe(32, 32 + length);
  const wiped = Math.ceil(length / 16) * 16;
  expect(kernel.bytes).toEqual(new Uint8Array(65536).fill(1).fill(0, 32, 32 + wiped));
});

test('refuses to emit outside a kernel', () => {
  expect(() => i32.store(0, 1)).toThrow(/inside a function of a kernel/);
});
