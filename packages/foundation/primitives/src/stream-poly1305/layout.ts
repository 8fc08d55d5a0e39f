import type { Poly1305Exports } from '../poly1305/layout.ts';
import type { StreamExports } from '../stream/layout.ts';

/** The tag that came with the ciphertext, kept where the output cannot overwrite it. */
export const CLAIMED_TAG = 240;
/** Where associated data and lengths pass through. */
export const FRAMING = 256;
export const FRAMING_BYTES = 256;

export interface StreamPoly1305Exports extends StreamExports, Poly1305Exports {
  /**
   * `xor(from, to)`, then `absorb(macFrom, macTo)`, in one loop. `macTo` is the address of offset `to` in either the
   * input or the output, whichever holds the ciphertext.
   */
  xorAndAbsorb(from: number, to: number, macFrom: number, macTo: number): void;
}
