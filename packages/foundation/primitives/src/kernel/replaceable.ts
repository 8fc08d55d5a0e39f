// Lets an adapter bring a faster build of a kernel, which bundles for other hosts then need not carry.
import { currentPlatform, type Platform, type WasmSource } from '@saltworks/core/internal';
import { type ClaimedKernel, type Kernel, lazyKernel } from './kernel.ts';

export interface KernelPlatform extends Platform {
  /**
   * Returns a compiled module that does just what `wasm` does, or `undefined`. It goes by the kernel's bytes and not by
   * a name, because another version of Saltworks may share the platform, and lay its memory out differently.
   */
  replaceKernel?(wasm: WasmSource): object | undefined;
}

/**
 * {@link lazyKernel}, but it takes the first replacement that a platform offers, however late. Builds differ in their
 * limbs, so whatever is kept in limbs must stay with the kernel that made it, or be made again.
 */
export function replaceableKernel<Exports>(
  wasm: WasmSource,
  createPortable: () => Kernel<Exports>,
  scratchEnd: number,
): () => ClaimedKernel<Exports> {
  let claim = lazyKernel(wasm, createPortable, scratchEnd);
  let asked: KernelPlatform['replaceKernel'];
  let replacement: object | undefined;
  return () => {
    if (replacement) return claim();
    const platform: KernelPlatform = currentPlatform();
    if (platform.replaceKernel !== asked) {
      asked = platform.replaceKernel;
      replacement = platform.replaceKernel?.(wasm);
      if (replacement) claim = lazyKernel(replacement, createPortable, scratchEnd);
    }
    return claim();
  };
}
