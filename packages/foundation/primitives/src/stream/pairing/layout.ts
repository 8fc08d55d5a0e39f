import type { StreamExports } from '../keystream/layout.ts';
import type { Poly1305Exports } from '../poly1305/layout.ts';

export { ASSOCIATED_DATA, ASSOCIATED_DATA_BYTES, LENGTHS, ZEROS } from '../keystream/layout.ts';

export interface StreamPoly1305Exports extends StreamExports, Poly1305Exports {
  /**
   * `xor(from, to)`, then `absorb(macFrom, macTo)`, in one loop. `macTo` is the address of offset `to` in either the
   * input or the output, whichever holds the ciphertext.
   */
  xorAndAbsorb(from: number, to: number, macFrom: number, macTo: number): void;
}
