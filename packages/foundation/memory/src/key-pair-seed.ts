import { refuseSurplus } from '@saltworks/core/internal';

/**
 * Refuses a seed passed to `keyPair`, where other libraries take one. Text is allowed, so `names.map(keyPair)` works.
 */
export function refuseSeed(value: unknown): void {
  if (typeof value !== 'string') refuseSurplus(value, 'keyPair()', 'use keyPairFromSeed');
}
