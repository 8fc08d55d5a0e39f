import { regionsSource } from '../../kernel/regions.emit.ts';

export const source: string = regionsSource({
  // Three little-endian numbers, which need not be reduced.
  SUM: 32,
  LEFT: 32,
  RIGHT: 32,
  /** Where a back end keeps its limbs. */
  WORK: 416,
  SCRATCH_BYTES: 0,
});
