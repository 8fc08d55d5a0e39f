import process from 'node:process';
import type { Allocator } from '@saltworks/core';
import { type Ffi, pinnedAllocator } from '@saltworks/host';

/** The part of `bun:ffi` that pinning uses. */
interface BunFfi {
  dlopen(library: string, symbols: Record<string, { args: string[]; returns: string }>): ReturnType<Ffi['open']>;
  toArrayBuffer(address: number, offset: number, length: number): ArrayBuffer;
}

export function pinnedMemory(): Allocator | undefined {
  // Not an import, so that other runtimes and bundlers can load this package too.
  const bun = process.getBuiltinModule?.('bun:ffi') as BunFfi | undefined;
  if (!bun) return undefined;
  const ffi: Ffi = {
    permitted: () => true,
    open(library, signatures) {
      const symbols = Object.entries(signatures).map(([name, { parameters, result }]) => [
        name,
        { args: parameters, returns: result },
      ]);
      return bun.dlopen(library, Object.fromEntries(symbols));
    },
    bufferAt: (address, length) => bun.toArrayBuffer(Number(address), 0, length),
  };
  return pinnedAllocator(ffi, process.platform);
}
