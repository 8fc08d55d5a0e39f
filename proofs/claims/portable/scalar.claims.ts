// Portable arithmetic modulo L, the order of the base point (RFC 8032, section 5.1).
import {
  LEFT,
  RIGHT,
  SCRATCH_BYTES,
  SUM,
  WORK,
} from '../../../packages/foundation/primitives/src/curve25519/scalar25519/layout.ts';
import type { Claim } from '../../claim.ts';
import { areEqual } from '../../javascript/divisions.ts';
import type { Callable, Value } from '../../javascript/library.ts';
import { read, write } from '../../javascript/memory.ts';
import { integerOf, type Numeric, numberOf } from '../../javascript/numbers.ts';
import * as Z from '../../kinds/integers.ts';
import { demand } from '../../wasm/terms.ts';
import { L } from '../scalar/numbers.ts';
import {
  anyNumber,
  BYTE,
  claimsAbout,
  DOUBLE,
  demandCongruent,
  demandEqual,
  divideLimbs,
  joined,
  listOf,
  littleEndian,
  type Twin,
} from './twin.ts';

const BITS = 21;

const claim = claimsAbout('portable scalar', 'curve25519/scalar25519/portable.ts');
const anyScalar = (): Numeric[] => listOf(32, () => anyNumber(0, 255));

/**
 * Proves that `step` leaves `expected` modulo L at SUM. The bounds of single limbs are too loose for that. So this also
 * follows the bound of the whole number, which each carry keeps, and from which each fold takes a multiple of L.
 */
function proveResult({ script, memory }: Twin, expected: Z.Integer, step: () => void): void {
  let whole: Z.Integer | undefined;
  let folded: Z.Integer | undefined;
  script.inPlaceOf.carry = (carry: Callable, top: number, ...rest: Value[]) => {
    carry(top, ...rest);
    const limbs = read(memory, DOUBLE, WORK, top + 1);
    const carried = joined(limbs, BITS);
    const { min, max } = folded && areEqual(folded, carried) ? folded : carried;
    const split = (at: number) => {
      const [low, high, shift] = [joined(limbs.slice(0, at), BITS), joined(limbs.slice(at), BITS), BigInt(BITS * at)];
      return { low, high: Z.knownWithin(high, -((low.max - min) >> shift), (max - low.min) >> shift) };
    };
    memory.store(DOUBLE, WORK + 8 * top, numberOf(split(top).high));
    const { low, high } = split(252 / BITS);
    whole = Z.knownWithin(carried, min, max);
    folded = Z.difference(low, Z.times(high, L - 2n ** 252n));
  };
  step();
  demand(whole && Z.isWithin(whole, 0n, L - 1n), 'the result may not lie below L');
  demandCongruent(whole, expected, L, 'the result');
  demandCongruent(littleEndian(memory, SUM, 32), whole, 2n ** 256n, 'the encoded result');
}

/** The scratch is all zeros when an operation starts. */
function start({ memory }: Twin, ...operands: Numeric[][]): void {
  write(memory, BYTE, 0, Array(SCRATCH_BYTES).fill(0));
  for (const [index, bytes] of operands.entries()) write(memory, BYTE, [SUM, LEFT, RIGHT][index], bytes);
}

function proveOperations(twin: Twin): void {
  const operands = listOf(3, anyScalar);
  const [sum, left, right] = operands.map((bytes) => joined(bytes, 8));
  const pairs = listOf(32, (at) => Z.sum(integerOf(operands[0][at]), integerOf(operands[1][at])));
  const results = {
    add: Z.fromLimbs(divideLimbs(pairs, () => 8).remainder, (index) => 8 * index),
    subtract: Z.difference(sum, left),
    mulAdd: Z.sum(sum, Z.product(left, right)),
    reduce: Z.sum(sum, Z.times(left, 2n ** 256n)),
  };
  for (const [name, expected] of Object.entries(results)) {
    start(twin, ...operands);
    proveResult(twin, expected, () => twin.run(name, [], [[0, SCRATCH_BYTES]]));
  }
}

/** `multiplySum` makes SUM the product of itself and a factor, whatever the limbs hold. So `invert` only adds exponents. */
function proveInverse(twin: Twin): void {
  const { script, memory } = twin;
  const base = anyScalar();
  let power: Numeric[] = [1, ...Array(31).fill(0)];
  let exponent = 0n;
  let multiplySum: Callable | undefined;
  script.inPlaceOf.multiplySum = (real, factor: number, ...rest: Value[]) => {
    demand((factor === SUM || factor === LEFT) && rest.length === 0, 'invert multiplies by something else');
    demandEqual(
      [SUM, LEFT].flatMap((at) => read(memory, BYTE, at, 32)),
      [...power, ...base],
      'a factor',
    );
    multiplySum = real;
    exponent += factor === SUM ? exponent : 1n;
    power = anyScalar();
    memory.forget(SCRATCH_BYTES);
    write(memory, BYTE, SUM, power);
    write(memory, BYTE, LEFT, base);
  };
  start(twin, [], base);
  twin.run('invert', [], [[0, SCRATCH_BYTES]]);
  demand(exponent === L - 2n, 'invert raises to the wrong power');
  demandEqual(read(memory, BYTE, SUM, 32), power, 'the inverse');

  for (const factor of [SUM, LEFT]) {
    memory.forget(SCRATCH_BYTES);
    write(memory, BYTE, SUM, power);
    write(memory, BYTE, LEFT, base);
    const writes: [number, number][] = [
      [SUM, 32],
      [WORK, SCRATCH_BYTES - WORK],
    ];
    const expected = Z.product(joined(power, 8), joined(factor === SUM ? power : base, 8));
    proveResult(twin, expected, () => memory.writingOnly(writes, () => script.call(multiplySum, factor)));
  }
}

export const claims: Claim[] = [
  claim(
    'For any bytes in a zeroed scratch, add (which wraps at 2^256), subtract, mulAdd and reduce lose no bit, and write the right value below L.',
    proveOperations,
  ),
  claim(
    'For any 32 bytes in a zeroed scratch, invert loses no bit, and writes their power L - 2, below L.',
    proveInverse,
  ),
];
