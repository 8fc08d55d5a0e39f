import { copyBytes, createScratch, type Kernel, lazyKernel } from '../kernel.ts';
import { absorbThrough } from './feed.ts';
import { wasm } from './generated/kernel.ts';
import { BLOCK_BYTES, MAC_BLOCK, MAC_KEY, MESSAGE, MESSAGE_BYTES, type Poly1305Exports } from './layout.ts';
import { createPortableMac } from './portable.ts';

function createPortable(): Kernel<Poly1305Exports> {
  const scratch = createScratch(MESSAGE + MESSAGE_BYTES);
  return { ...scratch, ...createPortableMac(scratch) };
}

const claimKernel = /* @__PURE__ */ lazyKernel(wasm, createPortable, MESSAGE + MESSAGE_BYTES);

/** Writes the 16-byte tag of `message` under a 32-byte key that must never be used again. */
export function poly1305(tag: Uint8Array, message: Uint8Array, key: Uint8Array): void {
  const kernel = claimKernel();
  try {
    kernel.bytes.set(key, MAC_KEY);
    kernel.startMac(MAC_KEY);
    absorbThrough(kernel, message, MESSAGE, MESSAGE_BYTES);
    kernel.finishMac();
    copyBytes(tag, 0, kernel.bytes, MAC_BLOCK, BLOCK_BYTES);
  } finally {
    kernel.release(MESSAGE + Math.min(message.length, MESSAGE_BYTES));
  }
}
