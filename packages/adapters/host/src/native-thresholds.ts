import type { NativePrimitives } from '@saltworks/core';

/** The fewest bytes (of message; for Argon2, of memory) at which the host is used. `Infinity` is never. */
export type Thresholds = Readonly<Record<keyof NativePrimitives, readonly [overWasm: number, overPortable: number]>>;

export const THRESHOLDS: Thresholds = {
  aes256gcm: [1024, 1],
  chacha20poly1305: [16384, 1024],
  sha256: [2048, 512],
  sha512: [2048, 256],
  hmacSha256: [2048, 512],
  hmacSha512: [2048, 256],
  argon2: [Infinity, 1],
};

/** Hosts count in signed 32-bit integers, and some end the process when they cannot allocate. */
export const MAX_NATIVE_BYTES: number = 2 ** 30;
