import { createScratch, type Kernel } from '../kernel.ts';
import { bindAbsorb } from './generated/absorb.ts';
import { type Exports, MEMORY_BYTES } from './layout.ts';

export function createPortable(): Kernel<Exports> {
  const scratch = createScratch(MEMORY_BYTES);
  return { ...scratch, absorb: bindAbsorb(scratch.bytes.buffer) };
}
