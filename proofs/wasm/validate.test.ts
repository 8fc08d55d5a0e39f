import { expect, test } from 'vitest';
import { assemble, shipped } from '../test/plant.ts';
import { decode } from './decode.ts';

test.each(['ipcrypt', 'poly1305-wide'])('refuses %s with a section out of its place', (kernel) => {
  expect(() => decode(shipped(kernel))).not.toThrow();
  expect(() => decode(Uint8Array.of(...shipped(kernel), 12, 1, 0))).toThrow('not a valid module');
});

test('refuses a wide instruction whose operand has another type', () => {
  const product = '(tuple.drop 2 (i64.mul_wide_u (i64.const 55) (i64.const 1)))';
  const bytes = Buffer.from(assemble(`(module (memory (export "memory") 1 1) (func ${product}))`));
  expect(() => decode(bytes)).not.toThrow();
  // An `i64.const` becomes an `i32.const`.
  bytes[bytes.indexOf(Uint8Array.of(0x42, 55))] = 0x41;
  expect(() => decode(bytes)).toThrow('not a valid module');
});
