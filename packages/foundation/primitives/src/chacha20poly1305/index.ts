import type { AuthenticatedCipher } from '@saltworks/core/internal';
import { block } from '../chacha20/generated/block.ts';
import { lazyKernel } from '../kernel.ts';
import { nativeAead, preferNative } from '../native-aead.ts';
import { type StreamCipher, streamCipher } from '../stream/driver.ts';
import { CHACHA20_COUNTER, MEMORY_BYTES } from '../stream/layout.ts';
import { aeadOver, legacyFraming, paddedFraming } from '../stream-poly1305/aead.ts';
import { type StreamPoly1305, streamPoly1305 } from '../stream-poly1305/driver.ts';
import { createPortableStreamPoly1305 } from '../stream-poly1305/portable.ts';
import { secretboxOver } from '../stream-poly1305/secretbox.ts';
import { withExtendedNonce } from './extended-nonce.ts';
import { wasm } from './generated/kernel.ts';

export type { Framing } from '../stream-poly1305/driver.ts';
export { withLength } from '../stream-poly1305/lengths.ts';

const claimKernel = /* @__PURE__ */ lazyKernel(wasm, () => createPortableStreamPoly1305(block), MEMORY_BYTES);

/** The bare cipher, on this same kernel, so that a construction that needs both carries only one. */
export const chacha20: StreamCipher = /* @__PURE__ */ streamCipher(claimKernel, CHACHA20_COUNTER);

export const chacha20Poly1305: StreamPoly1305 = /* @__PURE__ */ streamPoly1305(claimKernel, CHACHA20_COUNTER);

export const xchacha20Secretbox: AuthenticatedCipher = /* @__PURE__ */ secretboxOver(chacha20Poly1305);

export const xchacha20Aead: AuthenticatedCipher = /* @__PURE__ */ preferNative(
  /* @__PURE__ */ aeadOver(chacha20Poly1305, 24, paddedFraming),
  (length) => {
    const native = nativeAead('chacha20poly1305', length);
    return native && withExtendedNonce(native, chacha20);
  },
);

/** Its counter has 32 bits: the caller keeps a message within 2^32 - 1 blocks. */
export const chacha20Aead: AuthenticatedCipher = /* @__PURE__ */ preferNative(
  /* @__PURE__ */ aeadOver(chacha20Poly1305, 12, paddedFraming),
  (length) => nativeAead('chacha20poly1305', length),
);

export const chacha20LegacyAead: AuthenticatedCipher = /* @__PURE__ */ aeadOver(chacha20Poly1305, 8, legacyFraming);
