import process from 'node:process';
import type { Allocator } from '@saltworks/core';
import { type Ffi, pinnedAllocator } from '@saltworks/host';

/** The part of the `Deno` global that pinning uses. */
interface DenoFfi {
  permissions: { querySync(permission: { name: 'ffi' }): { state: string; partial: boolean } };
  dlopen: Ffi['open'];
  UnsafePointer: { create(address: bigint): unknown };
  UnsafePointerView: { getArrayBuffer(pointer: unknown, length: number): ArrayBuffer };
}

export function pinnedMemory(): Allocator | undefined {
  const deno = (globalThis as unknown as { Deno?: DenoFfi }).Deno;
  if (!deno) return undefined;
  const ffi: Ffi = {
    // A query never prompts; using a permission that is not granted would.
    permitted() {
      const { state, partial } = deno.permissions.querySync({ name: 'ffi' });
      return state === 'granted' && !partial;
    },
    open: (library, signatures) => deno.dlopen(library, signatures),
    bufferAt: (address, length) => deno.UnsafePointerView.getArrayBuffer(deno.UnsafePointer.create(address), length),
  };
  return pinnedAllocator(ffi, process.platform);
}
