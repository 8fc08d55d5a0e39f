import type { RandomSource } from '@saltworks/core';
import { webCryptoSource as defaultSource } from '@saltworks/core/internal';

/** Draws from `crypto.getRandomValues`, looked up at each call. This is the default. */
export const webCryptoSource: RandomSource = defaultSource;
