import { wasm } from './generated/probe.ts';
import { currentPlatform } from './platform.ts';
import type { Protection } from './types.ts';
import { compileWasm } from './wasm.ts';

export interface PlatformDescription {
  name: string;
  /** Whether the Wasm kernels run here. If not, portable code gives the same results. */
  wasm: boolean;
  /** The algorithms that the host may compute. */
  native: string[];
  memory: Protection;
}

/** Tells what Saltworks runs on here. */
export function describePlatform(): PlatformDescription {
  const { name, native = {}, memory } = currentPlatform();
  return {
    name,
    wasm: compileWasm(wasm) !== undefined,
    native: Object.entries(native).flatMap(([algorithm, implementation]) => (implementation ? [algorithm] : [])),
    memory: memory?.protection ?? 'heap',
  };
}
