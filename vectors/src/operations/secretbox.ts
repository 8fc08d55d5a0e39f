import * as xsalsa20 from '@saltworks/secretbox';
import * as xchacha20 from '@saltworks/secretbox/xchacha20';
import { type Operations, withRandomness } from '../operation.ts';

function variant(prefix: string, name: string, secretbox: typeof xsalsa20 | typeof xchacha20): Operations {
  return {
    [`${prefix}_easy`]: ({ m, n, k }) => secretbox.seal(m, n, k),
    [`${prefix}_open_easy`]: ({ c, n, k }) => secretbox.open(c, n, k),
    [`${prefix}_detached`]: ({ m, n, k }) => {
      const { ciphertext, tag } = secretbox.sealDetached(m, n, k);
      return [ciphertext, tag];
    },
    [`${prefix}_open_detached`]: ({ c, mac, n, k }) => secretbox.openDetached(c, mac, n, k),
    [`${name}.encrypt`]: ({ m, n, k }) => withRandomness(n, () => secretbox.encrypt(m, k)),
    [`${name}.decrypt`]: ({ c, k }) => secretbox.decrypt(c, k),
  };
}

export const operations: Operations = {
  ...variant('crypto_secretbox', 'secretbox', xsalsa20),
  ...variant('crypto_secretbox_xchacha20poly1305', 'secretbox/xchacha20', xchacha20),
};
