import type { Secret } from '@saltworks/core';
import { mlkem768, xwing } from '@saltworks/kem';
import { bothKeys, type Operations, withRandomness } from '../operation.ts';

const sent = (result: { ciphertext: Uint8Array; sharedSecret: Secret }) => [result.ciphertext, result.sharedSecret];

function kemOperations(prefix: string, kem: typeof xwing | typeof mlkem768): Operations {
  return {
    [`${prefix}_keypair`]: ({ random }) => withRandomness(random, () => bothKeys(kem.keyPair())),
    [`${prefix}_seed_keypair`]: ({ seed }) => bothKeys(kem.keyPairFromSeed(seed)),
    [`${prefix}_enc`]: ({ pk, random }) => withRandomness(random, () => sent(kem.encapsulate(pk))),
    [`${prefix}_enc_deterministic`]: ({ pk, seed }) => sent(kem.encapsulate(pk, { seed })),
    [`${prefix}_dec`]: ({ ct, sk }) => kem.decapsulate(ct, sk),
  };
}

export const operations: Operations = {
  ...kemOperations('crypto_kem_mlkem768', mlkem768),
  ...kemOperations('crypto_kem_xwing', xwing),
};
