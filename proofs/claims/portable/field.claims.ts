// The portable field modulo p = 2^255 - 19. Each element lies at any multiple of 16.
import { ELEMENT_BYTES, MAX_WEIGHT } from '../../../packages/foundation/primitives/src/curve25519/field25519/field.ts';
import {
  PORTABLE_LIMBS as LIMBS,
  portableLimbStart as startOf,
} from '../../../packages/foundation/primitives/src/curve25519/field25519/limbs.ts';
import type { Claim } from '../../claim.ts';
import { shiftRight } from '../../javascript/bitwise.ts';
import { areEqual } from '../../javascript/divisions.ts';
import { read, write } from '../../javascript/memory.ts';
import { integerOf, type Numeric } from '../../javascript/numbers.ts';
import * as Z from '../../kinds/integers.ts';
import { demand } from '../../wasm/terms.ts';
import { P } from '../field/limbs.ts';
import {
  anyBytes,
  anyNumber,
  claimsAbout,
  DOUBLE,
  demandCongruent,
  demandSize,
  divideLimbs,
  joined,
  listOf,
  littleEndian,
  type Twin,
} from './twin.ts';

const SMALL = 2 ** 17;

const claim = claimsAbout('portable field', 'curve25519/field25519/portable.ts', (bytes) => bytes);
const widthOf = (index: number): number => startOf(index + 1) - startOf(index);
const sizeOf = (index: number, weight: number): number => weight * Math.floor(1.01 * 2 ** (widthOf(index) - 1));

const limbsAt = ({ memory }: Twin, address: Numeric): Z.Integer[] =>
  read(memory, DOUBLE, address, LIMBS).map((limb, index) => integerOf(limb, startOf(index)));

function anyElement(twin: Twin, address: Numeric, weight: number): void {
  const limbs = listOf(LIMBS, (index) => anyNumber(-sizeOf(index, weight), sizeOf(index, weight), startOf(index)));
  write(twin.memory, DOUBLE, address, limbs);
}

function demandElement(twin: Twin, address: Numeric, expected: Z.Integer, weight: number, name: string): void {
  const limbs = limbsAt(twin, address);
  for (const [index, limb] of limbs.entries()) demandSize(limb, sizeOf(index, weight), `a limb of ${name}`);
  demandCongruent(Z.fromLimbs(limbs, startOf), expected, P, name);
}

/** Gives `check` the addresses of `length` elements, once for each way in which some of them can be the same. */
function eachAliasing(twin: Twin, length: number, check: (addresses: Numeric[]) => void, chosen: Numeric[] = []): void {
  if (chosen.length < length) {
    for (const next of [...new Set(chosen), twin.memory.region(ELEMENT_BYTES, 16)]) {
      eachAliasing(twin, length, check, [...chosen, next]);
    }
    return;
  }
  twin.memory.forget();
  check(chosen);
}

/** Proves that `name(...outputs, ...inputs, ...extra)` writes the `expected` values, of the weight `result`. */
function proveOperation(
  twin: Twin,
  name: string,
  [outputCount, result]: [number, number],
  weights: number[],
  expected: (...inputs: Z.Integer[]) => Z.Integer[],
  ...extra: Numeric[]
): void {
  eachAliasing(twin, outputCount + weights.length, (addresses) => {
    const [outputs, inputs] = [addresses.slice(0, outputCount), addresses.slice(outputCount)];
    if (new Set(outputs).size < outputCount) return;
    // An element that is both inputs meets both bounds.
    for (const input of inputs) anyElement(twin, input, Math.min(...weights.filter((_, at) => inputs[at] === input)));
    const values = expected(...inputs.map((input) => Z.fromLimbs(limbsAt(twin, input), startOf)));
    twin.run(
      name,
      [...addresses, ...extra],
      outputs.map((output) => [output, ELEMENT_BYTES]),
    );
    for (const [at, output] of outputs.entries()) demandElement(twin, output, values[at], result, name);
  });
}

function proveProducts(twin: Twin): void {
  for (let weight = 1; weight <= MAX_WEIGHT; weight++) {
    const other = Math.floor(MAX_WEIGHT / weight);
    // The next weight covers this one, if it allows the same factor.
    if ((weight + 1) * other <= MAX_WEIGHT) continue;
    proveOperation(twin, 'mul', [1, 1], [weight, other], (a, b) => [Z.product(a, b)]);
  }
  proveOperation(twin, 'square', [1, 1], [Math.floor(Math.sqrt(MAX_WEIGHT))], (a) => [Z.product(a, a)]);
  const small = anyNumber(0, SMALL);
  proveOperation(twin, 'mulSmall', [1, 1], [MAX_WEIGHT], (a) => [Z.product(a, integerOf(small))], small);
  proveOperation(twin, 'reduce', [1, 1], [MAX_WEIGHT], (a) => [a]);
  proveOperation(twin, 'setSmall', [1, 1], [], () => [integerOf(small)], small);
}

function proveSums(twin: Twin): void {
  for (let first = 1; first < MAX_WEIGHT; first++) {
    for (let total = first + 1; total <= MAX_WEIGHT; total++) {
      const weights = [first, total - first];
      proveOperation(twin, 'add', [1, total], weights, (a, b) => [Z.sum(a, b)]);
      proveOperation(twin, 'sub', [1, total], weights, (a, b) => [Z.difference(a, b)]);
      proveOperation(twin, 'addSub', [2, total], weights, (a, b) => [Z.sum(a, b), Z.difference(a, b)]);
    }
  }
}

function proveChoices(twin: Twin): void {
  const { memory } = twin;
  for (const [name, bit] of ['swap', 'move'].flatMap((name) => [0, 1].map((bit) => [name, bit] as const))) {
    eachAliasing(twin, 2, (addresses) => {
      for (const address of addresses) anyBytes(memory, address, ELEMENT_BYTES);
      const contents = () => addresses.map((address) => littleEndian(memory, address, ELEMENT_BYTES));
      const [a, b] = contents();
      twin.run(
        name,
        [...addresses, bit],
        addresses.map((address) => [address, ELEMENT_BYTES]),
      );
      const [first, second] = contents();
      demand(areEqual(first, bit ? b : a) && areEqual(second, bit && name === 'swap' ? a : b), `${name} is wrong`);
    });
  }
}

function proveEncodings(twin: Twin): void {
  const { memory } = twin;
  const [element, encoded] = [memory.region(ELEMENT_BYTES, 16), memory.region(32)];
  memory.forget();
  const bytes = anyBytes(memory, encoded, 32);
  twin.run('fromBytes', [element, encoded], [[element, ELEMENT_BYTES]]);
  const topBit = Z.times(integerOf(shiftRight(bytes[31], 7, false)), 1n << 255n);
  demandElement(twin, element, Z.difference(joined(bytes, 8), topBit), 1, 'fromBytes');

  memory.forget();
  anyElement(twin, element, MAX_WEIGHT);
  const given = Z.fromLimbs(limbsAt(twin, element), startOf);
  twin.run(
    'toBytes',
    [encoded, element],
    [
      [element, ELEMENT_BYTES],
      [encoded, 32],
    ],
  );
  demandElement(twin, element, given, 1, 'toBytes');
  // Between -p and p, the quotient by 2^255 is -1 just for a negative value. So `canonical` lies from 0 to p - 1.
  const limbs = limbsAt(twin, element);
  const value = Z.fromLimbs(limbs, startOf);
  demand(Z.isWithin(value, -P, P - 1n), 'a reduced element may pass p');
  const canonical = Z.difference(value, Z.times(divideLimbs(limbs, widthOf).quotient, P));
  const written = littleEndian(memory, encoded, 32);
  demand(Z.isWithin(written, 0n, 2n ** 255n - 1n), 'toBytes may set the top bit');
  demandCongruent(written, canonical, 2n ** 255n, 'toBytes');
}

export const claims: Claim[] = [
  claim(
    'For all weights that the field allows, small numbers from 0 to 2^17 and any aliasing, mul, square, mulSmall, reduce and setSmall lose no bit, and give the right value modulo p with weight 1.',
    proveProducts,
  ),
  claim(
    'For weights that add up to 12 or less and any aliasing, add, sub and addSub are exact and right, and their results have the sum of the weights.',
    proveSums,
  ),
  claim('For a bit of 0 or 1, swap and move leave or copy every bit of their elements.', proveChoices),
  claim(
    'For bytes that lie apart from the element, fromBytes gives the low 255 bits of any 32 bytes with weight 1, and toBytes writes the one encoding below p of any element up to weight 12.',
    proveEncodings,
  ),
];
