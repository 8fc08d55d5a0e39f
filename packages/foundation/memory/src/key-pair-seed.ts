import { refuseSurplus } from '@saltworks/core/internal';

/** For every `keyPair`, which other libraries give a seed. It allows text, so that `names.map(keyPair)` works. */
export function refuseSeed(value: unknown): void {
  if (typeof value !== 'string') refuseSurplus(value, 'keyPair()', 'use keyPairFromSeed');
}
