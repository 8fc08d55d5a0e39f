import { fillRandom, integerArgument, refuseIgnored } from '@saltworks/core/internal';

const UINT32_VALUES = 0x1_0000_0000;

/** Returns an unpredictable integer from 0 to 2^32 - 1. */
export function randomUint32(): number {
  if (arguments.length > 0) refuseIgnored(arguments, 0);
  const bytes = fillRandom(new Uint8Array(4));
  const value = bytes[0] | (bytes[1] << 8) | (bytes[2] << 16) | (bytes[3] << 24);
  bytes.fill(0);
  return value >>> 0;
}

/**
 * Returns an unbiased integer from 0 to `bound` - 1, for a `bound` of up to 2^32. Matches `randombytes_uniform`, which
 * gives 0 for a bound of 0.
 */
export function randomUniform(bound: number): number {
  if (arguments.length > 1) refuseIgnored(arguments, 1);
  if (integerArgument(bound, 'bound', 0, UINT32_VALUES) < 2) return 0;
  // Without the draws below this, each remainder is equally likely. A dropped draw tells nothing about the kept one.
  const smallest = UINT32_VALUES % bound;
  let draw = randomUint32();
  while (draw < smallest) draw = randomUint32();
  // A division's time depends on its operands. The reciprocal's quotient is right, or one short on a multiple.
  const rest = draw - Math.floor(draw * (1 / bound)) * bound;
  return rest - bound * Number(rest >= bound);
}
