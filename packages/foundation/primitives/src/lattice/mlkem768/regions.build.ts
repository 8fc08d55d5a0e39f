import { regionsSource } from '../../kernel/regions.emit.ts';

const POLYNOMIAL = 512;
const SEED = 32;
const ENCODED_VECTOR = 1152;
const CIPHERTEXT = 1088;

export const source: string = regionsSource({
  /** Keccak's state, which starts with the output of `hash`. */
  STATE: 200,
  _alignment: 8,
  /** m, and then a copy of the public key's hash: the input of G. */
  MESSAGE: 2 * SEED,
  /** G's output fills this and `NOISE_SEED`. */
  SHARED: SEED,
  /** A seed and a counter. */
  NOISE_SEED: SEED + 16,
  /** A seed and two indices. */
  MATRIX_SEED: SEED + 16,
  SECRET_KEY: {
    SECRET_VECTOR: ENCODED_VECTOR,
    PUBLIC_KEY: ENCODED_VECTOR + SEED,
    PUBLIC_KEY_HASH: SEED,
    REJECTION_SEED: SEED,
  },
  /** The ciphertext to decapsulate. With the seed before it, it is the input of J. */
  RECEIVED: CIPHERTEXT,
  /** The ciphertext that encryption writes. */
  CIPHERTEXT,
  VECTOR: 3 * POLYNOMIAL,
  ROW: 3 * POLYNOMIAL,
  SUM: POLYNOMIAL,
  TERM: POLYNOMIAL,
  SCRATCH_BYTES: 0,
});
