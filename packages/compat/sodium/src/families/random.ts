import { randomBytes, randomBytesFromSeed, randomUint32, randomUniform } from '@saltworks/random';
import { define, definePlain } from '../define.ts';
import { type Parameter, SEED, unsigned } from '../parameters.ts';
import type { Formatted } from '../types.ts';

const LENGTH: Parameter = [unsigned, 'length'];

export const randombytes_buf: Formatted<[length: number]> = /* @__PURE__ */ define([LENGTH], randomBytes);
export const randombytes_buf_deterministic: Formatted<[length: number, seed: Uint8Array]> = /* @__PURE__ */ define(
  [LENGTH, SEED],
  randomBytesFromSeed,
);
export const randombytes_random: () => number = /* @__PURE__ */ definePlain([], randomUint32);
export const randombytes_uniform: (upper_bound: number) => number = /* @__PURE__ */ definePlain(
  [[unsigned, 'upper_bound']],
  (bound) => (bound < 2 ? 0 : randomUniform(bound)),
);

// The host's generator has nothing to reseed or to close.
export const randombytes_stir: () => void = /* @__PURE__ */ definePlain([], () => undefined);
export const randombytes_close: () => void = randombytes_stir;
