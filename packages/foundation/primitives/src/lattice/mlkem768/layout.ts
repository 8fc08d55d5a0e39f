export * from './generated/regions.ts';

/** The modulus q. */
export const MODULUS = 3329;
/** The polynomials in a vector: k. */
export const RANK = 3;
/** 256 coefficients, each a signed 16-bit integer that stands for its class modulo q. */
export const POLYNOMIAL_BYTES = 512;

export const SEED_BYTES = 32;
/** A vector with 12 bits for each coefficient. Both keys start with one. */
export const ENCODED_VECTOR_BYTES = 1152;
export const SHAKE128_RATE = 168;

export interface Exports {
  /** Absorbs `length` bytes and the padding into a new sponge, and leaves the first block of output at `STATE`. */
  hash(from: number, length: number, rate: number, domain: number): void;
  /** SampleNTT (algorithm 7), from the SHAKE128 sponge at `STATE`. It may spoil the 4 bytes after `polynomial`. */
  sampleUniformVartime(polynomial: number): void;
  /** SamplePolyCBD (algorithm 8) with η = 2, from the 128 bytes at `STATE`. */
  sampleNoise(polynomial: number): void;
  /** Algorithm 9. Each of its seven layers adds less than q to a coefficient's size, which starts below q. */
  ntt(polynomial: number): void;
  /** Algorithm 10. It takes sizes below 2q, and gives sizes below q. */
  inverseNtt(polynomial: number): void;
  /** `SUM` = `ROW` · `VECTOR` (algorithm 11), with sizes below 2q. The coefficients of `ROW` have 12 bits. */
  innerProduct(): void;
  /** `SUM` += `sign` · `TERM`. The result must fit in 16 bits. */
  accumulate(sign: number): void;
  /** ByteEncode (algorithm 5), after Compress, or for 12 bits after reducing. It spoils `polynomial`. */
  encode(to: number, polynomial: number, bits: number): void;
  /** ByteDecode (algorithm 6), and Decompress for fewer than 12 bits. It does not reduce. */
  decode(polynomial: number, from: number, bits: number): void;
  /** Replaces `SHARED` by the first bytes of `STATE`, unless `CIPHERTEXT` equals `RECEIVED`. */
  rejectUnlessEqual(): void;
}
