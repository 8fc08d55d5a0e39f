import * as sign from '@saltworks/sign';
import { type Operations, withRandomness } from '../operation.ts';

const joinKeys = (pair: sign.KeyPair) => [pair.publicKey, pair.secretKey];

export const operations: Operations = {
  crypto_sign_keypair: ({ random }) => withRandomness(random, () => joinKeys(sign.keyPair())),
  crypto_sign_seed_keypair: ({ seed }) => joinKeys(sign.keyPairFromSeed(seed)),
  crypto_sign_detached: ({ m, sk }) => sign.sign(m, sk),
  crypto_sign_verify_detached: ({ sig, m, pk }) => sign.verify(sig, m, pk),
  crypto_sign: ({ m, sk }) => sign.attach(m, sk),
  crypto_sign_open: ({ sm, pk }) => sign.open(sm, pk),
  crypto_sign_final_create: ({ m, sk }) => sign.createSigner().update(m).sign(sk),
  crypto_sign_final_verify: ({ sig, m, pk }) => sign.createVerifier().update(m).verify(sig, pk),
  crypto_sign_ed25519_pk_to_curve25519: ({ ed25519_pk }) => sign.toBoxPublicKey(ed25519_pk),
  crypto_sign_ed25519_sk_to_curve25519: ({ ed25519_sk }) => sign.toBoxSecretKey(ed25519_sk),
  'sign.keyPairFromSecretKey': ({ sk }) => joinKeys(sign.keyPairFromSecretKey(sk)),
};
