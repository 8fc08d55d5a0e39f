// What each instruction that only computes means, as terms (WebAssembly Core Specification, section 4.3, and the
// wide-arithmetic proposal). A kernel with any other instruction is not proved.
import {
  add,
  and,
  below,
  concat,
  constant,
  equal,
  isConstant,
  lanes,
  less,
  lookUp,
  mul,
  not,
  or,
  rotateLeft,
  rotateRight,
  select,
  shiftLeft,
  shiftRight,
  shiftRightSigned,
  signExtend,
  slice,
  sub,
  type Term,
  xor,
  zeroExtend,
} from './terms.ts';

export interface Computation {
  readonly name: string;
  /** The widths of its operands and of its results. */
  readonly takes: readonly number[];
  readonly gives: readonly number[];
  /** How many bytes follow the opcode: a lane, or a shuffle's sixteen. */
  readonly immediateBytes: number;
  /** Its last operand is a number of bits, which the machine makes a constant first. */
  readonly shifts: boolean;
  /** Several results come as one term, the first in the lowest bits. */
  meaning(operands: Term[], immediate: readonly number[]): Term;
}

/** Opcodes that follow the prefix 0xfc or 0xfd are numbered from these. */
export const EXTRA = 0xfc00;
export const VECTOR = 0xfd00;

export const COMPUTATIONS: Map<number, Computation> = new Map();

function define(
  opcode: number,
  name: string,
  takes: number[],
  gives: number[],
  meaning: Computation['meaning'],
  immediateBytes = 0,
): void {
  COMPUTATIONS.set(opcode, { name, takes, gives, meaning, immediateBytes, shifts: /\.(sh[lr]|rot)/.test(name) });
}

type Binary = (a: Term, b: Term) => Term;
type Shift = (a: Term, bits: number) => Term;

const laneWise = (width: number, operation: Binary) => (operands: Term[]) => {
  const [a, b] = operands.map((vector) => lanes(vector, width));
  return concat(a.map((lane, index) => operation(lane, b[index])));
};
const shifted = (width: number, shift: Shift) => (operands: Term[]) =>
  concat(lanes(operands[0], width).map((lane) => shift(lane, Number(operands[1].value % BigInt(width)))));

// Each list is in the order of its opcodes.
const COMPARISONS: [string, Binary][] = [
  ['eq', equal],
  ['ne', (a, b) => not(equal(a, b))],
  ['lt_s', less],
  ['lt_u', below],
  ['gt_s', (a, b) => less(b, a)],
  ['gt_u', (a, b) => below(b, a)],
  ['le_s', (a, b) => not(less(b, a))],
  ['le_u', (a, b) => not(below(b, a))],
  ['ge_s', (a, b) => not(less(a, b))],
  ['ge_u', (a, b) => not(below(a, b))],
];
const ARITHMETIC = Object.entries({ add, sub, mul });
const LOGIC = Object.entries({ and, or, xor });
const SHIFTS = Object.entries({ shl: shiftLeft, shr_s: shiftRightSigned, shr_u: shiftRight });
const ROTATIONS = Object.entries({ rotl: rotateLeft, rotr: rotateRight });

for (const [width, eqz, firstArithmetic] of [
  [32, 0x45, 0x6a],
  [64, 0x50, 0x7c],
]) {
  const two = [width, width];
  define(eqz, `i${width}.eqz`, [width], [32], ([a]) => zeroExtend(equal(a, constant(width, 0)), 32));
  for (const [index, [name, compare]] of COMPARISONS.entries())
    define(eqz + 1 + index, `i${width}.${name}`, two, [32], ([a, b]) => zeroExtend(compare(a, b), 32));
  for (const [index, [name, operation]] of ARITHMETIC.entries())
    define(firstArithmetic + index, `i${width}.${name}`, two, [width], ([a, b]) => operation(a, b));
  for (const [index, [name, operation]] of LOGIC.entries())
    define(firstArithmetic + 7 + index, `i${width}.${name}`, two, [width], ([a, b]) => operation(a, b));
  for (const [index, [name, shift]] of [...SHIFTS, ...ROTATIONS].entries())
    define(firstArithmetic + 10 + index, `i${width}.${name}`, two, [width], shifted(width, shift));
}

define(0xa7, 'i32.wrap_i64', [64], [32], ([a]) => slice(a, 0, 32));
define(0xac, 'i64.extend_i32_s', [32], [64], ([a]) => signExtend(a, 64));
define(0xad, 'i64.extend_i32_u', [32], [64], ([a]) => zeroExtend(a, 64));
for (const [opcode, width, bits] of [
  [0xc0, 32, 8],
  [0xc1, 32, 16],
  [0xc2, 64, 8],
  [0xc3, 64, 16],
  [0xc4, 64, 32],
])
  define(opcode, `i${width}.extend${bits}_s`, [width], [width], ([a]) => signExtend(slice(a, 0, bits), width));

const product =
  (extend: Shift, width: number): Binary =>
  (a, b) =>
    mul(extend(a, width), extend(b, width));
const HALVES = [64, 64];
const FOUR_HALVES = [...HALVES, ...HALVES];
define(EXTRA + 19, 'i64.add128', FOUR_HALVES, HALVES, ([a, b, c, d]) => add(concat([a, b]), concat([c, d])));
define(EXTRA + 21, 'i64.mul_wide_s', HALVES, HALVES, ([a, b]) => product(signExtend, 128)(a, b));
define(EXTRA + 22, 'i64.mul_wide_u', HALVES, HALVES, ([a, b]) => product(zeroExtend, 128)(a, b));

function defineVector(opcode: number, name: string, meaning: Computation['meaning'], immediateBytes = 0): void {
  define(VECTOR + opcode, name, [128, 128], [128], meaning, immediateBytes);
}

for (const [index, [name, operation]] of LOGIC.entries())
  defineVector([0x4e, 0x50, 0x51][index], `v128.${name}`, ([a, b]) => {
    // Lanes stay apart: each is as wide as the narrowest whole lanes that both operands were joined from.
    const width = [64, 32, 16].find((bits) => [a, b].every((vector) => holdsLanes(vector, bits))) ?? 8;
    return laneWise(width, operation)([a, b]);
  });

/** False if the vector was joined from results that are narrower than `width`. Either answer is sound. */
function holdsLanes(vector: Term, width: number): boolean {
  const isNarrow = (part: Term) => part.width < width && part.operation !== 'slice' && part.operation !== 'constant';
  return vector.operation !== 'concat' || !vector.operands.some(isNarrow);
}

define(VECTOR + 0x4d, 'v128.not', [128], [128], ([a]) => concat(lanes(a, 32).map(not)));

/** Takes each run of neighbouring bytes in one slice, which makes far fewer terms. */
function shuffle(vectors: Term[], picks: readonly number[]): Term {
  const runs: Term[] = [];
  for (let first = 0, end = 1; end <= 16; end++) {
    if (picks[end] === picks[end - 1] + 1 && picks[end] !== 16) continue;
    runs.push(slice(vectors[picks[first] >> 4], 8 * (picks[first] & 15), 8 * (end - first)));
    first = end;
  }
  return concat(runs);
}
defineVector(0x0d, 'i8x16.shuffle', shuffle, 16);
defineVector(0x0e, 'i8x16.swizzle', ([table, indices]) => {
  if (!isConstant(indices)) return concat(lanes(indices, 8).map((at) => lookUp(at, table)));
  const picks = [...Buffer.from(indices.value.toString(16).padStart(32, '0'), 'hex')].reverse();
  return shuffle(
    [table, constant(128, 0)],
    picks.map((pick) => Math.min(pick, 16)),
  );
});

for (const [size, width] of [8, 16, 32, 64].entries()) {
  const shape = `i${width}x${128 / width}`;
  const scalar = Math.max(32, width);
  const first = 0x6b + 32 * size;
  define(VECTOR + 0x0f + size, `${shape}.splat`, [scalar], [128], ([a]) =>
    concat(Array(128 / width).fill(slice(a, 0, width))),
  );
  for (const [index, [name, shift]] of SHIFTS.entries())
    define(VECTOR + first + index, `${shape}.${name}`, [128, 32], [128], shifted(width, shift));
  for (const [index, [name, operation]] of ARITHMETIC.entries()) {
    if (width > 8 || name !== 'mul')
      defineVector(first + [3, 6, 10][index], `${shape}.${name}`, laneWise(width, operation));
  }
  for (const [index, [name, compare]] of (width < 64 ? COMPARISONS : []).entries()) {
    const toMask: Binary = (a, b) => signExtend(compare(a, b), width);
    defineVector(0x23 + 10 * size + index, `${shape}.${name}`, laneWise(width, toMask));
  }
  if (width < 32) continue;
  const extract: Computation['meaning'] = ([vector], [lane]) => slice(vector, lane * width, width);
  const replace: Computation['meaning'] = ([vector, value], [lane]) =>
    concat(lanes(vector, width).map((old, index) => (index === lane ? value : old)));
  define(VECTOR + 0x17 + 2 * size, `${shape}.extract_lane`, [128], [width], extract, 1);
  define(VECTOR + 0x18 + 2 * size, `${shape}.replace_lane`, [128, width], [128], replace, 1);
}

/** Only -1 times -1 saturates. */
function roundedProduct(a: Term, b: Term): Term {
  const rounded = slice(add(product(signExtend, 32)(a, b), constant(32, 0x4000)), 15, 17);
  return select(less(rounded, constant(17, 0x8000)), slice(rounded, 0, 16), constant(16, 0x7fff));
}

function dotProduct(a: Term, b: Term): Term {
  const [low, high] = [0, 16].map((start) => product(signExtend, 32)(slice(a, start, 16), slice(b, start, 16)));
  return add(low, high);
}

defineVector(0x82, 'i16x8.q15mulr_sat_s', laneWise(16, roundedProduct));
defineVector(0xba, 'i32x4.dot_i16x8_s', laneWise(32, dotProduct));
defineVector(0xde, 'i64x2.extmul_low_i32x4_u', (vectors) =>
  laneWise(32, product(zeroExtend, 64))(vectors.map((vector) => slice(vector, 0, 64))),
);

export interface Access {
  readonly name: string;
  readonly bytes: number;
  /** The width of the value that is loaded or stored. */
  readonly width: number;
  /** Makes that value of the bits that a load read. A store has none. */
  readonly widen?: (bits: Term, width: number) => Term;
}

const splat: Shift = (bits, width) => concat(Array(width / bits.width).fill(bits));

const ACCESS_ROWS: [opcode: number, name: string, width: number, bytes: number, widen?: Shift][] = [
  [0x28, 'i32.load', 32, 4, zeroExtend],
  [0x29, 'i64.load', 64, 8, zeroExtend],
  [0x2d, 'i32.load8_u', 32, 1, zeroExtend],
  [0x2f, 'i32.load16_u', 32, 2, zeroExtend],
  [0x31, 'i64.load8_u', 64, 1, zeroExtend],
  [0x34, 'i64.load32_s', 64, 4, signExtend],
  [0x35, 'i64.load32_u', 64, 4, zeroExtend],
  [VECTOR, 'v128.load', 128, 16, zeroExtend],
  [VECTOR + 0x09, 'v128.load32_splat', 128, 4, splat],
  [0x36, 'i32.store', 32, 4],
  [0x37, 'i64.store', 64, 8],
  [0x3a, 'i32.store8', 32, 1],
  [0x3b, 'i32.store16', 32, 2],
  [0x3c, 'i64.store8', 64, 1],
  [0x3e, 'i64.store32', 64, 4],
  [VECTOR + 0x0b, 'v128.store', 128, 16],
];

export const ACCESSES: Map<number, Access> = new Map(
  ACCESS_ROWS.map(([opcode, name, width, bytes, widen]) => [opcode, { name, width, bytes, widen }]),
);
