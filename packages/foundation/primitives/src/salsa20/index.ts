import { lazyKernel } from '../kernel.ts';
import { type StreamCipher, streamCipher } from '../stream/driver.ts';
import { MEMORY_BYTES, SALSA20_COUNTER } from '../stream/layout.ts';
import { createPortableStream } from '../stream/portable.ts';
import { block } from './generated/block.ts';
import { wasm } from './generated/kernel.ts';

export type { StreamCipher };

const claimKernel = /* @__PURE__ */ lazyKernel(wasm, () => createPortableStream(block), MEMORY_BYTES);

export const salsa20: StreamCipher = /* @__PURE__ */ streamCipher(claimKernel, SALSA20_COUNTER);
