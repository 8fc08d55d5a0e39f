import {
  defineKernel,
  doWhile,
  type I32,
  i32,
  i32x4,
  type KernelDefinition,
  local,
  v128,
} from '@saltworks/wasm-builder';
import { wasmField } from '../field25519/field.emit.ts';
import { createOperations } from './formulas.ts';
import { type Exports, IDENTITY_ADDEND, MEMORY_BYTES, POINT_BYTES, ROW_ENTRIES } from './layout.ts';

function lookUp(out: I32, row: I32, multiple: I32, length: I32): void {
  const wanted = local(i32x4.splat(multiple));
  const [none, ...masks] = Array.from({ length: ROW_ENTRIES + 1 }, (_, index) =>
    local(i32x4.eq(wanted, i32x4.splat(index))),
  );
  const offset = local(i32.const(0));
  doWhile(
    () => {
      const column = local(i32.add(row, offset));
      const entries = masks.map((mask, index) => v128.and(v128.load(column, index * POINT_BYTES), mask));
      v128.store(i32.add(out, offset), v128.or(v128.and(v128.load(offset, IDENTITY_ADDEND), none), ...entries));
      offset.set(i32.add(offset, 16));
    },
    i32.ltU(offset, length),
  );
}

export const kernel: KernelDefinition = defineKernel<Exports>({
  memoryBytes: MEMORY_BYTES,
  exports: { ...createOperations(wasmField, (address, offset) => local(i32.add(address, offset))), lookUp },
});
