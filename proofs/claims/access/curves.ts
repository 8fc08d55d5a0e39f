// What the drivers in primitives' curve25519 folder ask of their kernels.
import * as edwards from '../../../packages/foundation/primitives/src/curve25519/edwards25519/layout.ts';
import * as scalar from '../../../packages/foundation/primitives/src/curve25519/scalar25519/layout.ts';
import * as x from '../../../packages/foundation/primitives/src/curve25519/x25519/layout.ts';
import { at, type Calls, type Contract, SECRET, type Span } from './contract.ts';

const ELEMENT = 96;
const { AFFINE_BYTES, MEMORY_BYTES, POINT_BYTES } = edwards;
const { WORK, TWICE_D, IDENTITY_ADDEND: IDENTITY, BASE_ROWS } = edwards.REGIONS;

/** Takes addresses anywhere in memory: first of what it writes, then of what it reads, with these sizes. */
function operation(
  written: number[],
  read: number[],
  more: { rest?: (number | [number, number] | null)[]; reads?: Span[]; writes?: Span[] } = {},
): Calls {
  return ({ any }) => {
    const [writes, reads] = [written, read].map((sizes) => sizes.map((size) => at(any(0, MEMORY_BYTES - size), size)));
    const rest = (more.rest ?? []).map((value) => (Array.isArray(value) ? any(...value) : value));
    return {
      with: [...[...writes, ...reads].map(([address]) => address), ...rest],
      reads: [...reads, ...(more.reads ?? [])],
      writes: [...writes, ...(more.writes ?? [])],
    };
  };
}

const WITH_SECRET = { rest: [SECRET] };
const IN_WORK = { writes: [WORK] };

export const EDWARDS25519: Contract = {
  scratch: [0, MEMORY_BYTES],
  timeCondition: 'Bits, digits and small factors are secret arguments',
  regionCondition:
    'The exception is that the driver chooses where outputs lie: it is tested, not proved, to keep secret ones in the workspace that it wipes, and away from the constants that it computes',
  exports: {
    mul: operation([ELEMENT], [ELEMENT, ELEMENT]),
    square: operation([ELEMENT], [ELEMENT]),
    mulSmall: operation([ELEMENT], [ELEMENT], WITH_SECRET),
    reduce: operation([ELEMENT], [ELEMENT]),
    add: operation([ELEMENT], [ELEMENT, ELEMENT]),
    sub: operation([ELEMENT], [ELEMENT, ELEMENT]),
    addSub: operation([ELEMENT, ELEMENT], [ELEMENT, ELEMENT]),
    setSmall: operation([ELEMENT], [], WITH_SECRET),
    swap: operation([ELEMENT, ELEMENT], [], WITH_SECRET),
    move: operation([ELEMENT], [ELEMENT], WITH_SECRET),
    // Its last load takes in one byte more, which it drops.
    fromBytes: operation([ELEMENT], [33]),
    toBytes: operation([32, ELEMENT], []),
    invert: operation([ELEMENT], [ELEMENT], IN_WORK),
    powerForRoot: operation([ELEMENT], [ELEMENT], IN_WORK),
    double: operation([POINT_BYTES], [], { ...IN_WORK, rest: [[1, 256]] }),
    toAddend: operation([POINT_BYTES], [POINT_BYTES], { ...IN_WORK, reads: [TWICE_D] }),
    accumulate: operation([POINT_BYTES], [POINT_BYTES], { ...IN_WORK, ...WITH_SECRET }),
    accumulateAffine: operation([POINT_BYTES], [AFFINE_BYTES], { ...IN_WORK, ...WITH_SECRET }),
    lookUp: [AFFINE_BYTES, POINT_BYTES].map((length) =>
      operation([length], [edwards.ROW_BYTES], { rest: [SECRET, length], reads: [IDENTITY] }),
    ),
  },
};

/** The base point's x follows the scratch. Then comes a word that says whether the tables have been built. */
const HAS_ROWS = x.SCRATCH_BYTES + 32;
const TABLES: Span[] = [at(HAS_ROWS, 4), TWICE_D, IDENTITY, BASE_ROWS];
const SCALAR = at(x.SCALAR, 32);
/** Loads take in the byte after each encoding too. */
const ON_POINT = {
  with: [],
  reads: [[x.POINT, x.SCALAR + 33] as Span, at(x.SCRATCH_BYTES, 33)],
  writes: [[0, x.POINT + 32] as Span],
};

export const X25519: Contract = {
  scratch: [0, x.SCRATCH_BYTES],
  constants: [x.SCRATCH_BYTES, HAS_ROWS],
  publicWord: { at: HAS_ROWS, bytes: 4, max: 1 },
  timeCondition: 'Whether the tables have been built is public, and is shown to stay so',
  regionCondition: "The base point's tables are not wiped, and are written only before the scalar is first read",
  exports: {
    multiply: () => ON_POINT,
    multiplyBase: [0, 1].map((publicWord) => () => ({
      ...ON_POINT,
      publicWord,
      tables: { spans: TABLES, until: SCALAR },
    })),
  },
};

const onScalars: Calls = () => ({
  with: [],
  reads: [[scalar.SUM, scalar.WORK]],
  writes: [scalar.REGIONS.SUM, scalar.REGIONS.WORK],
});

export const SCALAR25519: Contract = {
  scratch: [0, scalar.SCRATCH_BYTES],
  constants: [scalar.SCRATCH_BYTES, 1024],
  exports: { add: onScalars, subtract: onScalars, mulAdd: onScalars, reduce: onScalars, invert: onScalars },
};
