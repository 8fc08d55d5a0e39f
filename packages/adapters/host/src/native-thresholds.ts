import type { NativePrimitives } from '@saltworks/core';

/** The fewest bytes (of message; for Argon2, of memory) at which the host is used. `Infinity` is never. */
export type Thresholds = Readonly<Record<keyof NativePrimitives, readonly [overWasm: number, overPortable: number]>>;

/**
 * Each is the size at which Node 20, Node 24 and Bun have all caught up with our code, on x86-64. The host's Argon2
 * never replaces Wasm, because it is slower at large sizes.
 */
export const THRESHOLDS: Thresholds = {
  aes256gcm: [2048, 256],
  chacha20poly1305: [65536, 16384],
  secretstream: [65536, 16384],
  sha256: [1024, 512],
  sha512: [8192, 256],
  hmacSha256: [16384, 4096],
  hmacSha512: [131072, 2048],
  argon2: [Infinity, 8192],
  x25519: [Infinity, Infinity],
  ed25519Sign: [Infinity, Infinity],
};

/** Deno's ChaCha20 and SHA-512 are slower than Wasm at every size. */
export const denoThresholds = (): Thresholds => ({
  ...THRESHOLDS,
  chacha20poly1305: [Infinity, 16384],
  secretstream: [Infinity, 16384],
  sha256: [2048, 512],
  sha512: [Infinity, 256],
  hmacSha512: [Infinity, 2048],
});

/**
 * For an engine that has no JIT, such as Hermes. On `node --jitless` the host wins at every size. The floors above 1 are
 * a margin for hosts whose calls cost more.
 */
export const interpreterThresholds = (): Thresholds => ({
  aes256gcm: [THRESHOLDS.aes256gcm[0], 1],
  chacha20poly1305: [THRESHOLDS.chacha20poly1305[0], 256],
  secretstream: [THRESHOLDS.secretstream[0], 256],
  sha256: [THRESHOLDS.sha256[0], 64],
  sha512: [THRESHOLDS.sha512[0], 1],
  hmacSha256: [THRESHOLDS.hmacSha256[0], 1],
  hmacSha512: [THRESHOLDS.hmacSha512[0], 1],
  argon2: THRESHOLDS.argon2,
  x25519: [Infinity, 1],
  ed25519Sign: [Infinity, 1],
});

/** Hosts count in signed 32-bit integers, and some end the process when they cannot allocate. */
export const MAX_NATIVE_BYTES: number = 2 ** 30;
