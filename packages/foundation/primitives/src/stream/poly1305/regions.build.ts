import { type Regions, regionsSource } from '../../kernel/regions.emit.ts';

/** The state. A kernel that shares a loop with Poly1305 keeps it at these same addresses. */
export const MAC_STATE: Regions = {
  /** r, then s. */
  MAC_KEY: 32,
  /** The block being gathered, and in the end the tag. Gathering may spill up to 15 bytes past those 16. */
  MAC_BLOCK: 31,
  /** How much of that block has come. */
  MAC_GATHERED: 1,
  /** r, the accumulator and the like, in whatever limbs the back end uses. */
  MAC_LIMBS: 144,
};

export const source: string = regionsSource({
  MAC_STATE,
  MAC_END: 0,
  _alignment: 48,
  /** Where the message passes through the stand-alone kernel. */
  MESSAGE: 16384,
});
