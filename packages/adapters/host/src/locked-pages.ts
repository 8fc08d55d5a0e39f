// Pages that the kernel keeps out of swap and core dumps, through whichever FFI the runtime has.

/** Every runtime with an FFI is 64-bit, so addresses and sizes are 64-bit integers. */
export interface Libc {
  mmap(address: bigint, length: bigint, access: number, flags: number, file: number, offset: bigint): bigint;
  munmap(address: bigint, length: bigint): number;
  mlock(address: bigint, length: bigint): number;
  madvise(address: bigint, length: bigint, advice: number): number;
}

export type Signatures = Record<keyof Libc, { parameters: ('i32' | 'i64')[]; result: 'i32' | 'i64' }>;

/** All that an adapter must know about its runtime's FFI. */
export interface Ffi {
  /** Whether the rest may be called now, without a prompt. A program can give up that permission at any time. */
  permitted(): boolean;
  /** Throws if the library cannot be opened. */
  open(library: string, signatures: Signatures): { symbols: Libc };
  /** An ArrayBuffer over exactly this memory. Collecting it must not free the memory. */
  bufferAt(address: bigint, length: number): ArrayBuffer;
}

/** Returns the address of `length` new, zeroed and locked bytes, or `undefined` if the kernel refuses. */
export type LockPages = (length: number) => bigint | undefined;

const SIGNATURES: Signatures = {
  mmap: { parameters: ['i64', 'i64', 'i32', 'i32', 'i32', 'i64'], result: 'i64' },
  munmap: { parameters: ['i64', 'i64'], result: 'i32' },
  mlock: { parameters: ['i64', 'i64'], result: 'i32' },
  madvise: { parameters: ['i64', 'i64', 'i32'], result: 'i32' },
};

const PROT_READ_WRITE = 0x3;
const MAP_PRIVATE = 0x2;
const MAP_FAILED = -1n;

/** By `process.platform`, with `MAP_ANONYMOUS` and `MADV_DONTDUMP`. macOS has no way to leave pages out of a dump. */
const SYSTEMS: Record<string, { library: string; anonymous: number; dontDump?: number } | undefined> = {
  linux: { library: 'libc.so.6', anonymous: 0x20, dontDump: 16 },
  darwin: { library: '/usr/lib/libSystem.B.dylib', anonymous: 0x1000 },
};

/** Returns `undefined` where not even one page can be locked. */
export function openLockedPages(ffi: Ffi, operatingSystem: string): LockPages | undefined {
  const system = SYSTEMS[operatingSystem];
  if (!system) return undefined;
  try {
    const libc = ffi.open(system.library, SIGNATURES);
    const lockPages: LockPages = (length) => {
      const { mmap, munmap, mlock, madvise } = libc.symbols;
      const size = BigInt(length);
      const address = mmap(0n, size, PROT_READ_WRITE, MAP_PRIVATE | system.anonymous, -1, 0n);
      if (address === MAP_FAILED) return undefined;
      const advised = system.dontDump === undefined || madvise(address, size, system.dontDump) === 0;
      if (advised && mlock(address, size) === 0) return address;
      // Nothing has a view of these pages yet.
      munmap(address, size);
      return undefined;
    };

    const trial = lockPages(1);
    if (trial === undefined) return undefined;
    libc.symbols.munmap(trial, 1n);
    return lockPages;
  } catch {
    return undefined;
  }
}
