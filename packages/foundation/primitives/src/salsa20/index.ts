import { lazyKernel } from '../kernel.ts';
import { type StreamCipher, streamCipher } from '../stream/driver.ts';
import { SALSA20_COUNTER } from '../stream/layout.ts';
import { createPortableStream } from '../stream/portable.ts';
import { block } from './generated/block.ts';
import { wasm } from './generated/kernel.ts';

const getKernel = /* @__PURE__ */ lazyKernel(wasm, () => createPortableStream(block));

export const salsa20: StreamCipher = /* @__PURE__ */ streamCipher(getKernel, SALSA20_COUNTER);
