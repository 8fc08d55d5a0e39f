// One call of each kind through each drop-in, so that both are seen to load and run on every engine.
import sodium from '@saltworks/sodium';
import nacl from '@saltworks/tweetnacl';
import { type Operations, withRandomness } from '../operation.ts';

export const operations: Operations = {
  'sodium.crypto_secretbox_easy': ({ n, k }, _, { m }) => sodium.crypto_secretbox_easy(m, n, k, 'base64'),
  'sodium.crypto_secretbox_open_easy': ({ c, n, k }) => sodium.crypto_secretbox_open_easy(c, n, k, 'text'),
  'sodium.crypto_box_seal': ({ m, pk, random }) => withRandomness(random, () => sodium.crypto_box_seal(m, pk)),
  'sodium.crypto_sign_detached': ({ m, seed }) =>
    sodium.crypto_sign_detached(m, sodium.crypto_sign_seed_keypair(seed).privateKey),
  'sodium.crypto_generichash_update'({ m, k }) {
    const state = sodium.crypto_generichash_init(k, 32);
    sodium.crypto_generichash_update(state, m);
    return sodium.crypto_generichash_final(state, 32, 'hex');
  },
  'tweetnacl.secretbox': ({ m, n, k }) => nacl.secretbox(m, n, k),
  'tweetnacl.secretbox.open': ({ c, n, k }) => nacl.secretbox.open(c, n, k) ?? false,
  'tweetnacl.box': ({ m, n, pk, sk }) => nacl.box(m, n, pk, sk),
  'tweetnacl.sign': ({ m, seed }) => nacl.sign(m, nacl.sign.keyPair.fromSeed(seed).secretKey),
  'tweetnacl.hash': ({ m }) => nacl.hash(m),
};
