import { randomFillSync } from 'node:crypto';
import type { RandomSource } from '@saltworks/core';

/** Draws from `node:crypto`, so it works where the `crypto` global is hidden or replaced. */
export const nodeSource: RandomSource = {
  fill(bytes: Uint8Array): void {
    randomFillSync(bytes);
  },
};
