export { add, increment, subtract } from './arithmetic.ts';
export type { AssociatedDataOptions, Detached, OutputOptions } from './cipher-types.ts';
export { compare, equal, isZero } from './comparison.ts';
export { describePlatform, type PlatformDescription } from './describe-platform.ts';
export { type ErrorCode, type ErrorFacts, SaltworksError } from './errors.ts';
export { pad, unpad } from './padding.ts';
export {
  type Allocator,
  type Argon2Parameters,
  type Background,
  type NativeAead,
  type NativePrimitives,
  type PasswordTask,
  type Platform,
  type RandomSource,
  setPlatform,
  type TaskListener,
} from './platform.ts';
export { requireKey } from './require-key.ts';
export { concat, REST, split, view } from './slices.ts';
export type { Bytes, Disposal, Incremental, Message, OwnedBytes, Protection, Secret, SecretInput } from './types.ts';
export { wipe } from './wipe.ts';
