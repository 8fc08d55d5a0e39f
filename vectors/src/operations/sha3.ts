import * as sha3 from '@saltworks/hash/sha3';
import { joinBytes } from '../format.ts';
import { alsoInPieces } from '../in-pieces.ts';
import type { Operations } from '../operation.ts';

function xofOperations(fn: string, hash: typeof sha3.shake128, create: typeof sha3.createShake128): Operations {
  return {
    [fn]: ({ in: message }, { outlen, domain }) => {
      const state = create({ domain });
      const digest = () => joinBytes([state.squeeze(outlen >> 1), state.squeeze(outlen - (outlen >> 1))]);
      return alsoInPieces(hash(message, { length: outlen, domain }), message, Object.assign(state, { digest }));
    },
    [`${fn}_update`]: ({ in: late }) => {
      const state = create();
      const squeezed = state.squeeze(1);
      state.update(late);
      return squeezed;
    },
  };
}

export const operations: Operations = {
  crypto_hash_sha3256: ({ in: message }) => alsoInPieces(sha3.sha3_256(message), message, sha3.createSha3_256()),
  crypto_hash_sha3512: ({ in: message }) => alsoInPieces(sha3.sha3_512(message), message, sha3.createSha3_512()),
  ...xofOperations('crypto_xof_shake128', sha3.shake128, sha3.createShake128),
  ...xofOperations('crypto_xof_shake256', sha3.shake256, sha3.createShake256),
  ...xofOperations('crypto_xof_turboshake128', sha3.turboShake128, sha3.createTurboShake128),
  ...xofOperations('crypto_xof_turboshake256', sha3.turboShake256, sha3.createTurboShake256),
};
