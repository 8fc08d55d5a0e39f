export * from './blake2b.ts';
export type { Hasher } from './hasher.ts';
export * from './sha2.ts';
export * from './siphash.ts';
