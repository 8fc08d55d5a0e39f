import * as xsalsa20 from '@saltworks/sealed-box';
import * as xchacha20 from '@saltworks/sealed-box/xchacha20';
import { type Operations, withRandomness } from '../operation.ts';

function variant(prefix: string, sealedBox: typeof xsalsa20 | typeof xchacha20): Operations {
  return {
    [`${prefix}_seal`]: ({ m, pk, random }) => withRandomness(random, () => sealedBox.seal(m, pk)),
    [`${prefix}_seal_open`]: ({ c, pk, sk }) => sealedBox.open(c, { publicKey: pk, secretKey: sk }),
  };
}

export const operations: Operations = {
  ...variant('crypto_box', xsalsa20),
  ...variant('crypto_box_curve25519xchacha20poly1305', xchacha20),
};
