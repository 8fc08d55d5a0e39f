import type { Claim } from '../claim.ts';
import { proveDecode, proveEncode, proveSampleNoise } from './mlkem/bytes.ts';
import { proveHash } from './mlkem/hash.ts';
import { proveRejection } from './mlkem/rejection.ts';
import { proveAccumulate, proveInnerProduct, proveInverseNtt, proveNtt } from './mlkem/ring.ts';
import { proveSampleUniform } from './mlkem/uniform.ts';

const arithmetic = { kernel: 'mlkem768', property: 'arithmetic' } as const;

export const claims: Claim[] = [
  {
    ...arithmetic,
    says: '`ntt` is algorithm 9 of FIPS 203 modulo q at each address that the driver passes, and turns sizes below q into sizes below 7q with no overflow.',
    prove: proveNtt,
  },
  {
    ...arithmetic,
    says: '`inverseNtt` is algorithm 10 modulo q at the address that the driver passes, and turns sizes below 2q into sizes below q with no overflow.',
    prove: proveInverseNtt,
  },
  {
    ...arithmetic,
    says: '`innerProduct` sums three products of algorithm 11 modulo q, and turns 12-bit coefficients and sizes below 7q into sizes below 2q.',
    prove: proveInnerProduct,
  },
  {
    ...arithmetic,
    says: '`accumulate` gives the exact sum or difference of sizes below 2q and 7q.',
    prove: proveAccumulate,
  },
  {
    ...arithmetic,
    says: '`encode` reduces any 16-bit coefficients and gives ByteEncode of them in 12 bits, or of their Compress in 1, 4 or 10, in each call that the driver makes; it may spoil the coefficients.',
    prove: proveEncode,
  },
  {
    ...arithmetic,
    says: '`decode` gives Decompress of ByteDecode for 1, 4 or 10 bits, and for 12 bits each field as it is, not reduced, in each call that the driver makes.',
    prove: proveDecode,
  },
  {
    ...arithmetic,
    says: '`sampleNoise` is algorithm 8 with η = 2, and gives coefficients from −2 to 2, at each address that the driver passes.',
    prove: proveSampleNoise,
  },
  {
    ...arithmetic,
    says: '`rejectUnlessEqual` keeps the shared key if all 1,088 bytes of the ciphertexts are equal, and else replaces it.',
    prove: proveRejection,
  },
  {
    ...arithmetic,
    says: '`sampleUniformVartime`, when it ends, has left the 256 coefficients of algorithm 7, each below q, for any state of the sponge and each address that the driver passes; it may spoil the four bytes after them.',
    prove: proveSampleUniform,
  },
  {
    kernel: 'mlkem768',
    property: 'specification',
    says: '`hash` is SHA3-256, SHA3-512, SHAKE128 or SHAKE256 up to its first block of output, for every message, at the six addresses, lengths and rates that the driver passes.',
    prove: proveHash,
  },
];
