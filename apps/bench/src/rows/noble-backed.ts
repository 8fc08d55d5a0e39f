// SHA-3 and ML-KEM are noble's code under Saltworks' checks, so they have no target.

import { kem } from 'saltworks';
import { sha3_256 } from 'saltworks/hash/sha3';
import { bytesRow } from '../bytes-row.ts';
import { KIB, sampleBytes } from '../inputs.ts';
import type { Row } from '../row.ts';

function decapsulateRow(name: 'mlkem768' | 'xwing'): Row {
  const { keyPair, encapsulate, decapsulate } = kem[name];
  return bytesRow(`kem.${name}.decapsulate`, decapsulate, `crypto_kem_${name}_dec`, () => {
    const { publicKey, secretKey } = keyPair();
    return [encapsulate(publicKey as Uint8Array).ciphertext, secretKey.expose()];
  });
}

export const NOBLE_BACKED_ROWS: Row[] = [
  {
    ...bytesRow('hash/sha3.sha3_256 64 KiB', sha3_256, 'crypto_hash_sha3256', () => [sampleBytes(64 * KIB)]),
    bytes: 64 * KIB,
  },
  decapsulateRow('mlkem768'),
  decapsulateRow('xwing'),
].map((row) => ({ ...row, targets: [] }));
