import type { HashState } from '@saltworks/core/internal';
import { type ClaimedKernel, createScratch, type Kernel } from '../../kernel/kernel.ts';
import { replaceableKernel } from '../../kernel/replaceable.ts';
import { statePool } from '../../kernel/saved-state.ts';
import { absorbThrough } from './feed.ts';
import { wasm } from './generated/kernel.ts';
import { BLOCK_BYTES, MAC_BLOCK, MAC_END, MAC_KEY, MESSAGE, MESSAGE_BYTES, type Poly1305Exports } from './layout.ts';
import { createPortableMac } from './portable.ts';

function createPortable(): Kernel<Poly1305Exports> {
  const scratch = createScratch(MESSAGE + MESSAGE_BYTES);
  return { ...scratch, ...createPortableMac(scratch) };
}

const claimKernel = /* @__PURE__ */ replaceableKernel(wasm, createPortable, MESSAGE + MESSAGE_BYTES);

/** Writes the 16-byte tag of `message` under a 32-byte key that must never be used again. */
export function poly1305(tag: Uint8Array, message: Uint8Array, key: Uint8Array): void {
  const kernel = claimKernel();
  try {
    kernel.bytes.set(key, MAC_KEY);
    kernel.startMac(MAC_KEY);
    absorbThrough(kernel, message, MESSAGE, MESSAGE_BYTES);
    kernel.finishMac();
    kernel.copyOut(tag, 0, MAC_BLOCK, BLOCK_BYTES);
  } finally {
    kernel.release(MESSAGE + Math.min(message.length, MESSAGE_BYTES));
  }
}

const states = /* @__PURE__ */ statePool(MAC_END);

/** {@link poly1305} for a message that comes in pieces. */
export function createPoly1305(key: Uint8Array): HashState {
  let saved: Uint8Array | undefined = states.allocate();
  const wipe = (): void => {
    const own = saved;
    saved = undefined;
    states.free(own);
  };
  let claim = claimKernel;
  /** Runs `step`, which passes `length` bytes through the kernel, on the saved state. */
  function resume(length: number, step: (kernel: ClaimedKernel<Poly1305Exports>) => void): void {
    const kernel = claim();
    // The state is in this kernel's limbs, so it stays here even if an adapter brings another.
    claim = kernel.claim;
    try {
      kernel.bytes.set(saved as Uint8Array);
      step(kernel);
      kernel.copyOut(saved as Uint8Array, 0, 0, MAC_END);
    } finally {
      kernel.release(MESSAGE + Math.min(length, MESSAGE_BYTES));
    }
  }

  resume(0, (kernel) => {
    kernel.bytes.set(key, MAC_KEY);
    kernel.startMac(MAC_KEY);
  });
  return {
    update: (bytes) => resume(bytes.length, (kernel) => absorbThrough(kernel, bytes, MESSAGE, MESSAGE_BYTES)),
    digest(tag) {
      try {
        resume(0, (kernel) => {
          kernel.finishMac();
          kernel.copyOut(tag, 0, MAC_BLOCK, tag.length);
        });
      } finally {
        wipe();
      }
    },
    wipe,
  };
}
