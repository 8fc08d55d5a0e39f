// The one place where a back end is chosen. An algorithm's Wasm kernel and its portable twin have the same interface:
// functions of 32-bit integers over a scratch memory. So the code that drives them is written once.
import { SaltworksError } from '@saltworks/core';
import { instantiateWasm, type WasmSource } from '@saltworks/core/internal';

export interface Scratch {
  readonly bytes: Uint8Array;
  /** Zeroes from `from` up to `to`, rounding the length up to a multiple of 16. */
  wipe(from: number, to: number): void;
}

export type Kernel<Exports> = Exports & Scratch;

/** Scratch memory for a portable twin, which may lay wider typed arrays over `bytes.buffer`. */
export function createScratch(length: number): Scratch {
  if (new Uint8Array(Uint16Array.of(1).buffer)[0] !== 1) {
    throw new SaltworksError('LIMIT_EXCEEDED', 'a big-endian machine needs WebAssembly');
  }
  const bytes = new Uint8Array(length);
  return { bytes, wipe: (from, to) => void bytes.fill(0, from, from + ((to - from + 15) & -16)) };
}

/** A kernel whose scratch is all zeros when it is claimed, for one operation. */
export type ClaimedKernel<Exports> = Kernel<Exports> & {
  /** For whole words. Wasm memory is little-endian on every machine, so no wider typed array will do. */
  readonly view: DataView;
  copyOut(target: Uint8Array, to: number, from: number, length: number): void;
  /** Ends the operation, in a `finally`: wipes the scratch, or as much of it as was used, up to the address `used`. */
  release(used?: number): void;
  /** Claims this very kernel again, for a state that is kept in its limbs. */
  claim(): ClaimedKernel<Exports>;
};

/**
 * Returns what claims the algorithm's kernel, which is made on first use: from Wasm if that works here, else portable.
 * Secrets stay between the addresses `scratchStart` and `scratchEnd`; public constants may lie outside.
 */
export function lazyKernel<Exports>(
  wasm: WasmSource,
  createPortable: () => Kernel<Exports>,
  scratchEnd: number,
  scratchStart = 0,
): () => ClaimedKernel<Exports> {
  let kernel: ClaimedKernel<Exports>;
  let dirty = false;
  function release(used = scratchEnd): void {
    kernel.wipe(scratchStart, used);
    dirty = false;
  }
  function create(): ClaimedKernel<Exports> {
    const exports = instantiateWasm(wasm) as (Kernel<Exports> & { memory: WebAssembly.Memory }) | undefined;
    const made = exports ?? createPortable();
    const { buffer } = exports?.memory ?? made.bytes;
    // Making a view costs more than a short copy does, so the last one at each address is kept.
    const views = new Map<number, Uint8Array>();
    function copyOut(target: Uint8Array, to: number, from: number, length: number): void {
      let view = views.get(from);
      if (view?.length !== length) {
        view = new Uint8Array(buffer, from, length);
        views.set(from, view);
      }
      target.set(view, to);
    }
    return { ...made, bytes: new Uint8Array(buffer), view: new DataView(buffer), copyOut, release, claim };
  }
  function claim(): ClaimedKernel<Exports> {
    kernel ??= create();
    // A host that ends a script, as on a timeout, skips its `finally` blocks.
    if (dirty) release();
    dirty = true;
    return kernel;
  }
  return claim;
}
