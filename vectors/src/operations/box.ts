import * as xsalsa20 from '@saltworks/box';
import * as xchacha20 from '@saltworks/box/xchacha20';
import { bothKeys, type Operations, withRandomness } from '../operation.ts';

function variant(prefix: string, name: string, box: typeof xsalsa20 | typeof xchacha20): Operations {
  return {
    [`${prefix}_keypair`]: ({ random }) => withRandomness(random, () => bothKeys(box.keyPair())),
    [`${prefix}_seed_keypair`]: ({ seed }) => bothKeys(box.keyPairFromSeed(seed)),
    [`${prefix}_beforenm`]: ({ pk, sk }) => box.sharedKey(pk, sk),
    [`${prefix}_easy`]: ({ m, n, pk, sk }) => box.seal(m, n, pk, sk),
    [`${prefix}_open_easy`]: ({ c, n, pk, sk }) => box.open(c, n, pk, sk),
    [`${prefix}_detached`]: ({ m, n, pk, sk }) => {
      const { ciphertext, tag } = box.sealDetached(m, n, pk, sk);
      return [ciphertext, tag];
    },
    [`${prefix}_open_detached`]: ({ c, mac, n, pk, sk }) => box.openDetached(c, mac, n, pk, sk),
    [`${name}.keyPairFromSecretKey`]: ({ sk }) => bothKeys(box.keyPairFromSecretKey(sk)),
    [`${name}.encrypt`]: ({ m, n, pk, sk }) => withRandomness(n, () => box.encrypt(m, pk, sk)),
    [`${name}.decrypt`]: ({ c, pk, sk }) => box.decrypt(c, pk, sk),
  };
}

export const operations: Operations = {
  ...variant('crypto_box', 'box', xsalsa20),
  ...variant('crypto_box_curve25519xchacha20poly1305', 'box/xchacha20', xchacha20),
};
