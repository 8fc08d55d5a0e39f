// How the other Saltworks packages make Secrets. Not public: any release may change it.
import { fillRandom } from '@saltworks/core/internal';
import { createSecret, Secret } from './secret.ts';

export { destroyWhenCollected, type Remains } from './collected.ts';
export { createKeyPair, disposeSymbol } from './disposal.ts';
// So that the build can put the whole package in this entry's file.
export { createSecret, Secret };

export function randomSecret<Size extends number, Kind extends string>(length: Size): Secret<Size, Kind> {
  return createSecret(length, fillRandom);
}
export { refuseSeed } from './key-pair-seed.ts';
