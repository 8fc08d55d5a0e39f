import { INPUT, MEMORY_BYTES } from '../block-hash/layout.ts';
import { createScratch, type Kernel } from '../kernel.ts';
import type { Exports } from './layout.ts';

export type BindCompress = (memory: ArrayBufferLike) => (block: number) => void;

export function createPortable(blockBytes: number, bindCompress: BindCompress): Kernel<Exports> {
  const scratch = createScratch(MEMORY_BYTES);
  const compressBlock = bindCompress(scratch.bytes.buffer);
  return {
    ...scratch,
    compress(length) {
      for (let block = 0; block < length; block += blockBytes) compressBlock((INPUT + block) >> 2);
    },
  };
}
