import type { KernelDefinition } from '@saltworks/wasm-builder';
import { salsa20Design } from '../salsa20/design.emit.ts';
import { fusedKernel } from '../stream-poly1305/fused.emit.ts';

export const kernel: KernelDefinition = fusedKernel(salsa20Design);
