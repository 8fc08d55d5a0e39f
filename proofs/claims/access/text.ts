// What the driver of hex and base64 asks of its kernel.
import {
  SCRATCH_BYTES,
  SPILL_BYTES,
  WINDOW_BYTES,
  WINDOW_DIGITS,
} from '../../../packages/foundation/primitives/src/text/radix/layout.ts';
import { plus } from '../../kinds/linear.ts';
import { range } from '../stream/words.ts';
import { at, type Calls, type Contract, SECRET } from './contract.ts';

/** A length is some groups of this many bytes and a rest, so that the driver's rounding concerns only the rest. */
const GROUP = 48;

function encoding(bitsPerDigit: number, codes: null[]): Calls[] {
  return range(GROUP).map((index) => ({ any }) => {
    const [groups, rest] = [any(0, WINDOW_BYTES / GROUP - 1), index + 1];
    const length = plus(rest, groups, GROUP);
    const to = plus((rest + SPILL_BYTES) & -16, groups, GROUP);
    const digits = plus(Math.ceil((8 * rest) / bitsPerDigit), groups, (8 * GROUP) / bitsPerDigit);
    // The driver wipes from 0 to the end of this.
    const writes = [at(to, plus(digits, SPILL_BYTES))];
    return { with: [length, to, ...codes], reads: [at(0, plus(length, SPILL_BYTES))], writes };
  });
}

function decoding(codes: null[]): Calls {
  return ({ any }) => {
    const length = any(1, WINDOW_DIGITS);
    // The driver wipes just this.
    return { with: [length, ...codes], writes: [at(0, plus(length, SPILL_BYTES))], returns: 'a verdict' };
  };
}

export const RADIX: Contract = {
  scratch: [0, SCRATCH_BYTES],
  timeCondition: "A decoder's result tells the driver whether a window of text was valid",
  exports: {
    encodeHex: encoding(4, []),
    decodeHex: decoding([]),
    encodeBase64: encoding(6, [SECRET, SECRET]),
    decodeBase64: decoding([SECRET, SECRET]),
  },
};
