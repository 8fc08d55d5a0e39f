import type { Claim } from '../../claim.ts';
import { inverseNtt, ntt, Q } from '../mlkem/fips203.ts';
import { proveHash, proveRejection, proveUniform } from './mlkem-bytes.ts';
import {
  proveAccumulate,
  proveDecode,
  proveEncode,
  proveInnerProduct,
  proveNoise,
  proveTransform,
} from './mlkem-ring.ts';
import { claimsAbout } from './twin.ts';

const claim = claimsAbout('portable mlkem768', 'lattice/mlkem768/portable.ts');

export const claims: Claim[] = [
  claim('`ntt` is algorithm 9 of FIPS 203 modulo q, and turns sizes below q into sizes below 7q.', (twin) =>
    proveTransform(twin, 'ntt', ntt, Q, 7 * Q),
  ),
  claim('`inverseNtt` is algorithm 10 modulo q, and turns sizes below 2q into sizes below q.', (twin) =>
    proveTransform(twin, 'inverseNtt', inverseNtt, 2 * Q, Q),
  ),
  claim(
    '`innerProduct` sums three products of algorithm 11 modulo q, and turns 12-bit coefficients and sizes below 7q into sizes below 2q.',
    proveInnerProduct,
  ),
  claim('`accumulate` gives the exact sum or difference of sizes below 2q and 7q.', proveAccumulate),
  claim(
    '`encode` reduces any 16-bit coefficients and gives ByteEncode of them in 12 bits, or of their Compress in 1, 4 or 10.',
    proveEncode,
  ),
  claim(
    '`decode` gives Decompress of ByteDecode for 1, 4 or 10 bits, and for 12 bits each field as it is, not reduced.',
    proveDecode,
  ),
  claim('`sampleNoise` is algorithm 8 with η = 2.', proveNoise),
  claim(
    "`sampleUniformVartime` is algorithm 7, given Keccak's permutation, and may spoil one coefficient past its output.",
    proveUniform,
  ),
  claim(
    "`hash` is the sponge of FIPS 202 for the six inputs that the driver hashes, given Keccak's permutation.",
    proveHash,
  ),
  claim(
    '`rejectUnlessEqual` keeps the shared key if all 1,088 bytes of the ciphertexts are equal, and else replaces it.',
    proveRejection,
  ),
];
