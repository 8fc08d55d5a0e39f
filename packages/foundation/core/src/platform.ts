import { describeType, functionArgument, invalidArgument, objectArgument } from './arguments.ts';
import type { Protection } from './types.ts';

export interface RandomSource {
  /** Fills all of `bytes`, which is never longer than 65,536, before it returns; or throws. */
  fill(bytes: Uint8Array): void;
}

/** Where Secrets live. */
export interface Allocator {
  /** What this allocator's memory gives now. It becomes `'heap'` if pinning stops working. */
  readonly protection: Protection;
  /** Returns `length` zeroed bytes, or `undefined` to leave this Secret on the heap. */
  allocate(length: number): Uint8Array | undefined;
  /** Takes back what `allocate` returned, already wiped. */
  release(bytes: Uint8Array): void;
}

/** The host's own implementations. Each is optional, and may decline an input by returning `undefined`. */
export interface NativePrimitives {
  sha512?(message: Uint8Array): Uint8Array | undefined;
}

/** What an adapter tells Saltworks about its host. */
export interface Platform {
  readonly name: string;
  /** By default `crypto.getRandomValues`, looked up at each call. */
  readonly random?: RandomSource;
  /** By default the heap. */
  readonly memory?: Allocator;
  readonly native?: NativePrimitives;
}

/** The platform is kept on the global object so that every copy of this package, ESM or CJS, sees the same one. */
const SLOT = /* @__PURE__ */ Symbol.for('saltworks.platform');
const DEFAULT_PLATFORM: Platform = { name: 'default' };

export function currentPlatform(): Platform {
  return (globalThis as { [SLOT]?: Platform })[SLOT] ?? DEFAULT_PLATFORM;
}

/** Replaces the platform for the whole program. Secrets made earlier stay where they are. */
export function setPlatform(platform: Platform): void {
  const { name, random, memory, native } = objectArgument(platform, 'platform');
  if (typeof name !== 'string') throw invalidArgument('platform.name', 'a string', describeType(name));
  if (random !== undefined) functionArgument(random?.fill, 'platform.random.fill');
  if (memory !== undefined) {
    functionArgument(memory?.allocate, 'platform.memory.allocate');
    functionArgument(memory.release, 'platform.memory.release');
  }
  if (native !== undefined) objectArgument(native, 'platform.native');
  Object.defineProperty(globalThis, SLOT, { value: platform, configurable: true });
}
