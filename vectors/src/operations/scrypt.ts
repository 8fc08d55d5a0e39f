import * as scrypt from '@saltworks/pwhash/scrypt';
import sodium from '@saltworks/sodium';
import { type Operations, withRandomness } from '../operation.ts';

const limits = ({ opslimit, memlimit }: Record<string, number>) => ({ opsLimit: opslimit, memLimit: memlimit });

export const operations: Operations = {
  crypto_pwhash_scryptsalsa208sha256: ({ passwd, salt }, numbers) =>
    scrypt.deriveKey(passwd, salt, { length: numbers.outlen, ...limits(numbers) }),
  crypto_pwhash_scryptsalsa208sha256_ll: ({ passwd, salt }, { N, r, p, buflen }) =>
    scrypt.deriveKeyRaw(passwd, salt, { length: buflen, N, r, p }),
  crypto_pwhash_scryptsalsa208sha256_str: ({ passwd, random }, numbers) =>
    withRandomness(random, () => scrypt.hash(passwd, limits(numbers))),
  crypto_pwhash_scryptsalsa208sha256_str_verify: ({ passwd }, _, { str }) => scrypt.verify(str, passwd),
  'sodium.crypto_pwhash_scryptsalsa208sha256_str_verify': ({ passwd }, _, { str }) =>
    sodium.crypto_pwhash_scryptsalsa208sha256_str_verify(str, passwd),
  'scrypt.verify': ({ passwd }, _, { str }) => scrypt.verify(str, passwd),
  crypto_pwhash_scryptsalsa208sha256_str_needs_rehash: (_, numbers, { str }) =>
    Number(scrypt.needsRehash(str, limits(numbers))),
};
