// What ML-KEM's driver asks of its kernel.
import * as kem from '../../../packages/foundation/primitives/src/lattice/mlkem768/layout.ts';
import { range } from '../stream/words.ts';
import { at, type Call, type Calls, type Contract, SECRET, type Span } from './contract.ts';

const { CIPHERTEXT, CIPHERTEXT_BYTES, MESSAGE, PUBLIC_KEY, RECEIVED, ROW, SECRET_KEY, SUM, TERM, VECTOR } = kem;
const SPONGE = kem.REGIONS.STATE;

const polynomial = (address: number): Span => at(address, kem.POLYNOMIAL_BYTES);
const partsOf = (vector: number, bits = 16): number[] => range(kem.RANK).map((index) => vector + 32 * bits * index);
const each = <Row>(rows: Row[], call: (row: Row) => Call): Calls[] => rows.map((row) => () => call(row));
const inPlace = (address: number): Call => ({ with: [address], writes: [polynomial(address)] });

/** The address, length and rate of G (twice), H, J, PRF and XOF. */
const HASHED = [
  [MESSAGE, 33, 72],
  [MESSAGE, 64, 72],
  [PUBLIC_KEY, kem.PUBLIC_KEY_BYTES, 136],
  [kem.REJECTION_SEED, 32 + CIPHERTEXT_BYTES, 136],
  [kem.NOISE_SEED, 33, 136],
  [kem.MATRIX_SEED, 34, 168],
];

/** Each is the address of an encoding, that of its polynomial, and the bits of a coefficient. */
const ENCODED = [
  ...partsOf(PUBLIC_KEY, 12).map((to) => [to, SUM, 12]),
  ...partsOf(SECRET_KEY, 12).map((to, index) => [to, partsOf(VECTOR)[index], 12]),
  ...partsOf(CIPHERTEXT, 10).map((to) => [to, SUM, 10]),
  [CIPHERTEXT + 960, SUM, 4],
  [MESSAGE, SUM, 1],
];
const DECODED = [
  ...[PUBLIC_KEY, SECRET_KEY].flatMap((key) => partsOf(key, 12).map((from, index) => [from, partsOf(ROW)[index], 12])),
  ...partsOf(RECEIVED, 10).map((from, index) => [from, partsOf(VECTOR)[index], 10]),
  [RECEIVED + 960, TERM, 4],
  [MESSAGE, TERM, 1],
];

export const MLKEM768: Contract = {
  scratch: [0, kem.SCRATCH_BYTES],
  constants: [kem.SCRATCH_BYTES, 16384],
  timeCondition:
    'The exception is sampleUniformVartime, which reads only constants and the sponge, where the driver has hashed public data',
  exports: {
    hash: each(HASHED, ([from, length, rate]) => ({
      with: [from, length, rate, SECRET],
      reads: [at(from, length)],
      writes: [SPONGE],
    })),
    sampleUniformVartime: each(partsOf(ROW), (to) => ({
      with: [to],
      writes: [SPONGE, at(to, kem.POLYNOMIAL_BYTES + 4)],
      merges: true,
      publicData: SPONGE,
    })),
    sampleNoise: each([...partsOf(VECTOR), TERM], (to) => ({ ...inPlace(to), reads: [SPONGE] })),
    ntt: each([...partsOf(VECTOR), TERM], inPlace),
    inverseNtt: () => inPlace(SUM),
    innerProduct: () => ({ with: [], reads: [[VECTOR, SUM]], writes: [polynomial(SUM)] }),
    accumulate: () => ({ with: [SECRET], reads: [polynomial(TERM)], writes: [polynomial(SUM)] }),
    encode: each(ENCODED, ([to, from, bits]) => ({
      with: [to, from, bits],
      writes: [at(to, 32 * bits), polynomial(from)],
    })),
    // It reads four bytes at a time.
    decode: each(DECODED, ([from, to, bits]) => ({
      with: [to, from, bits],
      reads: [at(from, 32 * bits + 3)],
      writes: [polynomial(to)],
    })),
    rejectUnlessEqual: () => ({
      with: [],
      reads: [SPONGE, kem.REGIONS.CIPHERTEXT, kem.REGIONS.RECEIVED],
      writes: [kem.REGIONS.SHARED],
    }),
  },
};
