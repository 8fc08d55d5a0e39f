export type { Ffi } from './locked-pages.ts';
export { pinnedAllocator } from './pinned-allocator.ts';
export { type PinningOptions, pinningPlatform } from './pinning-platform.ts';
