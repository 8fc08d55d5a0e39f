// What the drivers in primitives' stream folder ask of their kernels.
import {
  BATCH_BYTES,
  INPUT,
  KEY,
  MEMORY_BYTES,
  OUTPUT,
  PARKED,
  POSITION,
  STATE,
  WINDOW_BYTES,
} from '../../../packages/foundation/primitives/src/stream/keystream/layout.ts';
import {
  ASSOCIATED_DATA,
  ASSOCIATED_DATA_BYTES,
  LENGTHS,
  ZEROS,
} from '../../../packages/foundation/primitives/src/stream/pairing/layout.ts';
import {
  MAC_BLOCK,
  MAC_END,
  MAC_GATHERED,
  MAC_KEY,
  MESSAGE,
  MESSAGE_BYTES,
} from '../../../packages/foundation/primitives/src/stream/poly1305/layout.ts';
import { type Linear, plus } from '../../kinds/linear.ts';
import { range } from '../stream/words.ts';
import { anyLength, at, type Call, type Calls, type Contract, type Span } from './contract.ts';

const MAC_STATE: Span = [MAC_BLOCK, MAC_END];
const GATHERED = {
  publicWord: { at: MAC_GATHERED, bytes: 1, max: 15 },
  timeCondition: 'The count of gathered bytes is the one public byte of memory, and is shown to stay public',
};
const ANY_COUNT = range(16);
/** Every driver wipes the state, whatever the length. */
const ON_MAC = { writes: [MAC_STATE], wiped: [[0, MAC_END] as Span] };

/** Gathering reads 16 bytes, however few of them count. */
const gatheredFrom = (from: Linear, length: Linear): Span => at(from, plus(length, 16));

/** Every length from 0 to `max`, after each count of gathered bytes. */
function everyLength(max: number, counts: number[], call: (length: Linear) => Call): Calls[] {
  const after = (publicWord: number, length: Linear) => ({
    ...call(length),
    publicWord,
    leaves: plus(publicWord, length),
  });
  return counts.flatMap((count): Calls[] => [() => after(count, 0), (choose) => after(count, anyLength(choose, max))]);
}

const absorbing = (from: number, max: number, counts = ANY_COUNT): Calls[] =>
  everyLength(max, counts, (length) => ({
    ...ON_MAC,
    with: [from, plus(from, length)],
    reads: [gatheredFrom(from, length)],
  }));

const macExports = (key: number): Contract['exports'] => ({
  startMac: () => ({
    ...ON_MAC,
    with: [key],
    reads: [at(key, 32)],
    writes: [[MAC_KEY, MAC_END]],
    publicWord: 0,
    leaves: 0,
  }),
  finishMac: ANY_COUNT.map((publicWord) => () => ({ ...ON_MAC, with: [], reads: [at(MAC_KEY, 32)], publicWord })),
});

export const POLY1305: Contract = {
  ...GATHERED,
  scratch: [0, MESSAGE + MESSAGE_BYTES],
  exports: { ...macExports(MAC_KEY), absorb: absorbing(MESSAGE, MESSAGE_BYTES) },
};

/** The driver wipes the state, and both windows up to a whole batch. */
const xorUpTo = (to: Linear, ...writes: Span[]): Call => ({
  with: [0, to],
  reads: [at(STATE, 64), at(INPUT, to, BATCH_BYTES)],
  writes: [...writes, [PARKED, INPUT], at(OUTPUT, to, BATCH_BYTES), at(POSITION, 16)],
  wiped: [[0, INPUT], at(OUTPUT, to, BATCH_BYTES)],
});
const deriveSubkey: Calls = () => ({ with: [], reads: [at(STATE, 64)], writes: [at(KEY, 32)], wiped: [[0, INPUT]] });

export const KEYSTREAM: Contract = {
  scratch: [0, MEMORY_BYTES],
  exports: { deriveSubkey, xor: ({ any }) => xorUpTo(any(1, WINDOW_BYTES)) },
};

/** The message starts at `start` in a window, which is 0 in all but the first. */
type Start = [start: number, gatheredCounts: number[]];

function fused(starts: Start[], framing: Calls[]): Contract {
  const xorAndAbsorb = ([start, counts]: Start, window: number) =>
    everyLength(WINDOW_BYTES - start, counts, (length) => {
      const end = plus(start, length);
      const xor = xorUpTo(end, MAC_STATE);
      return {
        ...xor,
        with: [start > 0 ? BATCH_BYTES : 0, end, window + start, plus(window, end)],
        reads: [...(xor.reads ?? []), gatheredFrom(window + start, length)],
      };
    });
  return {
    ...GATHERED,
    scratch: [0, MEMORY_BYTES],
    exports: {
      ...macExports(OUTPUT),
      deriveSubkey,
      xor: ({ any }) => xorUpTo(any(1, WINDOW_BYTES), MAC_STATE),
      absorb: [
        ...framing,
        ...starts.flatMap(([start, counts]) => absorbing(INPUT + start, WINDOW_BYTES - start, counts)),
      ],
      xorAndAbsorb: starts.flatMap((start) => [...xorAndAbsorb(start, INPUT), ...xorAndAbsorb(start, OUTPUT)]),
    },
  };
}

/** A secretbox absorbs nothing before its message, and every window but the last is whole blocks. */
export const SALSA20_POLY1305: Contract = fused(
  [
    [0, [0]],
    [32, [0]],
  ],
  [],
);

/** Only the AEAD from before RFC 8439, which starts at 64, pads nothing. A secretstream starts at 128. */
export const CHACHA20_POLY1305: Contract = fused(
  [
    [0, ANY_COUNT],
    [32, [0]],
    [64, ANY_COUNT],
    [128, [0]],
  ],
  [
    ...absorbing(ASSOCIATED_DATA, ASSOCIATED_DATA_BYTES),
    ...absorbing(ZEROS, 16),
    ...range(16).flatMap((padding) => absorbing(LENGTHS - padding, 32)),
    ...absorbing(OUTPUT + 64, 64),
  ],
);
