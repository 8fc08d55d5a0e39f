// What the drivers in primitives' hashes folder ask of their kernels.
import { IV } from '../../../packages/foundation/primitives/src/hashes/blake2b/layout.ts';
import * as block from '../../../packages/foundation/primitives/src/hashes/block-hash/layout.ts';
import * as keccak from '../../../packages/foundation/primitives/src/hashes/keccak/layout.ts';
import * as sip from '../../../packages/foundation/primitives/src/hashes/siphash/layout.ts';
import { type Linear, plus } from '../../kinds/linear.ts';
import { at, type Call, type Calls, type Contract, SECRET, type Span } from './contract.ts';

const { INPUT, INPUT_BYTES, STATE } = block;
const CHAINING_VALUE = block.REGIONS.STATE;
const SCRATCH = [STATE, INPUT + INPUT_BYTES + block.PADDING_BYTES] as const;

export const BLAKE2B: Contract = {
  scratch: SCRATCH,
  exports: {
    compress: [
      [0, 0],
      [1, INPUT_BYTES],
    ].map(
      ([min, max]): Calls =>
        ({ any }) => {
          const length = any(min, max);
          return {
            with: [length, SECRET, SECRET, SECRET],
            reads: [[IV, STATE], at(INPUT, max === 0 ? 1 : length, block.BLOCK_BYTES)],
            writes: [CHAINING_VALUE],
            wiped: [[STATE, INPUT]],
          };
        },
    ),
  },
};

/** The driver wipes all its input and the padding, which together are the `length` that it passes. */
export function sha2(blockBytes: number): Contract {
  return {
    scratch: SCRATCH,
    exports: {
      maskBlock: () => ({ with: [SECRET], writes: [at(INPUT, blockBytes)], wiped: [at(INPUT, block.BLOCK_BYTES)] }),
      compress({ any }) {
        const length = plus(0, any(1, INPUT_BYTES / blockBytes + 1), blockBytes);
        return {
          with: [length],
          reads: [[0, STATE]],
          writes: [CHAINING_VALUE, at(INPUT, length)],
          wiped: [[STATE, plus(INPUT, length)]],
        };
      },
    },
  };
}

const SPONGE = { writes: [keccak.REGIONS.STATE], wiped: [[0, keccak.INPUT] as Span] };
const RATES_AND_ROUNDS = [
  [72, 24],
  [136, 24],
  [168, 24],
  [136, 12],
  [168, 12],
];

export const KECCAK: Contract = {
  scratch: [0, keccak.MEMORY_BYTES],
  exports: {
    absorb: RATES_AND_ROUNDS.map(
      ([rate, rounds]): Calls =>
        ({ any }) => ({
          ...SPONGE,
          with: [any(0, keccak.INPUT_BYTES), any(0, rate - 1), rate, rounds],
          reads: [keccak.REGIONS.INPUT],
          returns: [0, rate - 1],
          merges: true,
        }),
    ),
    permute: [12, 24].map((rounds) => () => ({ ...SPONGE, with: [rounds] })),
  },
};

const SIP_STATE = sip.REGIONS.STATE;
const sipAbsorb = (from: number, length: Linear): Call => ({
  with: [from, plus(from, length)],
  reads: [at(from, length)],
  writes: [SIP_STATE, sip.REGIONS.OUTPUT],
  wiped: [[0, sip.MESSAGE]],
});

export const SIPHASH: Contract = {
  scratch: [0, sip.MEMORY_BYTES],
  exports: {
    start: () => ({ with: [], reads: [at(sip.MESSAGE, 16)], writes: [SIP_STATE], wiped: [[0, sip.MESSAGE]] }),
    absorb: [
      () => sipAbsorb(sip.ZEROS, 16),
      ({ any }) => sipAbsorb(sip.MESSAGE, plus(0, any(1, sip.MESSAGE_BYTES / 8), 8)),
    ],
  },
};
