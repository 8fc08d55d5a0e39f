import { randomBytesFromSeed } from '@saltworks/random';
import type { Operations } from '../operation.ts';

export const operations: Operations = {
  randombytes_buf_deterministic: ({ seed }, { size }) => randomBytesFromSeed(size, seed),
};
