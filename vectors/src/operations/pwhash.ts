import * as pwhash from '@saltworks/pwhash';
import { type Operations, withRandomness } from '../operation.ts';

function costs({ opslimit, memlimit, alg }: Record<string, number>): pwhash.HashOptions {
  return { opsLimit: opslimit, memLimit: memlimit, algorithm: alg === 1 ? 'argon2i' : 'argon2id' };
}

export const operations: Operations = {
  crypto_pwhash: ({ passwd, salt }, numbers) =>
    pwhash.deriveKey(passwd, salt, { length: numbers.outlen, ...costs(numbers) }),
  crypto_pwhash_str_alg: ({ passwd, random }, numbers) =>
    withRandomness(random, () => pwhash.hash(passwd, costs(numbers))),
  crypto_pwhash_str_verify: ({ passwd }, _, { str }) => pwhash.verify(str, passwd),
  crypto_pwhash_argon2i_str_verify: ({ passwd }, _, { str }) =>
    pwhash.verify(str, passwd) && str.startsWith('$argon2i$'),
  crypto_pwhash_str_needs_rehash: (_, { opslimit, memlimit }, { str }) =>
    Number(pwhash.needsRehash(str, { opsLimit: opslimit, memLimit: memlimit })),
};
