// What the drivers in primitives' passwords folder ask of their kernels.
import { BLOCK_BYTES, WORKING } from '../../../packages/foundation/primitives/src/passwords/argon2/layout.ts';
import { CELL_BYTES } from '../../../packages/foundation/primitives/src/passwords/scrypt/layout.ts';
import { type Linear, plus } from '../../kinds/linear.ts';
import { at, type Contract, type Span } from './contract.ts';

const OWN_MEMORY = {
  scratch: [0, 2 ** 32],
  grows: true,
  regionCondition:
    'This holds for any blocks within 4 GiB: the driver is tested, not proved, to choose blocks in the memory that it wipes',
} as const;

const LAST_BLOCK = 2 ** 32 / BLOCK_BYTES - 1;
const blockAt = (block: Linear): Span => at(plus(0, block, BLOCK_BYTES), BLOCK_BYTES);

export const ARGON2: Contract = {
  ...OWN_MEMORY,
  timeCondition:
    'The exception is the reference block, which the driver picks by the password in Argon2d and Argon2id: addresses depend on it, and nothing else',
  exports: {
    compress({ any, block }) {
      const [to, x, y, old] = [any, any, block, any].map((choose) => choose(0, LAST_BLOCK));
      return { with: [to, x, y, old], reads: [x, y, old].map(blockAt), writes: [WORKING, to].map(blockAt) };
    },
  },
};

const LAST_CELL = 2 ** 32 / CELL_BYTES - 1;
const STEP_PAIRS = 512;
const cellsAt = (cell: Linear, count: Linear): Span => at(plus(0, cell, CELL_BYTES), plus(0, count, CELL_BYTES));

export const SCRYPT: Contract = {
  ...OWN_MEMORY,
  timeCondition:
    'The exception is the block that the driver picks by the password: addresses depend on it, and nothing else',
  exports: {
    mix({ any }) {
      const [to, from, previous, r] = [0, 0, 0, 1].map((min) => any(min, LAST_CELL));
      const pairs = any(1, STEP_PAIRS);
      const writes = [cellsAt(to, pairs), cellsAt(plus(to, r), pairs)];
      const reads = [cellsAt(from, plus(pairs, pairs)), cellsAt(previous, 1)];
      return { with: [to, from, previous, pairs, r], reads, writes, wiped: writes };
    },
    xor({ any, block }) {
      const [to, from, pairs] = [any(0, LAST_CELL), block(0, LAST_CELL), any(1, STEP_PAIRS)];
      const writes = [cellsAt(to, plus(pairs, pairs))];
      return { with: [to, from, pairs], reads: [cellsAt(from, plus(pairs, pairs))], writes, wiped: writes };
    },
  },
};
