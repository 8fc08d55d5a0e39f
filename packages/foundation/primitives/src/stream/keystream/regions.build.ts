// Salsa20 and ChaCha20 share this map, alone and with Poly1305.
import { regionsSource } from '../../kernel/regions.emit.ts';
import { MAC_STATE } from '../poly1305/regions.build.ts';

/** Input and output together stay within a first-level cache. */
const WINDOW = 16384;

export const source: string = regionsSource({
  MAC_STATE,
  /** The 16 words of state: the constant, the key, then the nonce and counter in the cipher's own order. */
  STATE: { _constant: 16, KEY: 32, POSITION: 16 },
  /** A nonce of 24 bytes runs on into this. */
  NONCE_TAIL: 16,
  /** Never written, so that Poly1305 can absorb padding from here. */
  ZEROS: 16,
  /** Two 64-bit lengths. They follow the zeros, so that one call absorbs both the padding and the lengths. */
  LENGTHS: 16,
  /** Where associated data passes through. */
  ASSOCIATED_DATA: 192,
  /** Four vectors of a batch's matrix, which the Wasm kernels keep here between rounds. Between calls it is free. */
  PARKED: 64,
  INPUT: WINDOW,
  OUTPUT: WINDOW,
  MEMORY_BYTES: 0,
});
