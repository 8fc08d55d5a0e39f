// The transforms, products and sums. Each bound on an output is one that the driver's next call takes (pke.ts).
import { between, difference, type Integer, isMultiple, isWithin, sum, times } from '../../kinds/integers.ts';
import { wordsAsIntegers } from '../../kinds/words.ts';
import type { Module } from '../../wasm/decode.ts';
import { demand, input, type Term } from '../../wasm/terms.ts';
import { after, anyMemory, entriesOf, polynomialAt, ROW, SUM, TERM, VECTOR } from './calls.ts';
import { inverseNtt, multiplyNtts, ntt, Q } from './fips203.ts';
import { type Lanes, lanesModuloQ } from './residues.ts';

type Bounds = readonly [min: bigint, max: bigint];

const sizesBelow = (multiple: number): Bounds => [BigInt(1 - multiple * Q), BigInt(multiple * Q - 1)];
const TWELVE_BITS: Bounds = [0n, 4095n];

const anyPolynomial = (bounds: Bounds): Map<Term, Integer> =>
  new Map(Array.from({ length: 256 }, (_, index) => [input(16, `coefficient[${index}]`), between(...bounds)]));

/** The coefficients at `output` after a call, for the polynomials at the given addresses. */
function resultOf(
  module: Module,
  [name, ...parameters]: [string, ...number[]],
  inputs: [address: number, polynomial: Map<Term, Integer>][],
  output: number,
): Term[] {
  const memory = anyMemory(module);
  for (const [address, polynomial] of inputs)
    for (const [index, lane] of [...polynomial.keys()].entries()) memory.store(address + 2 * index, lane);
  return after(module, name, parameters, memory, [polynomialAt(output)]).words(output, 256, 16);
}

function demandEqual(lanes: Lanes, result: Term[], expected: Integer[], bounds: Bounds, name: string): void {
  for (const [index, lane] of result.entries()) {
    const isRight = isMultiple(difference(lanes.residue(lane), expected[index]), BigInt(Q));
    demand(isRight, `coefficient ${index} of ${name} is wrong modulo q`);
    demand(isWithin(lanes.signed(lane), ...bounds), `coefficient ${index} of ${name} may leave ${bounds.join('..')}`);
  }
}

export function proveNtt(module: Module): void {
  const f = anyPolynomial(sizesBelow(1));
  const [lanes, expected] = [lanesModuloQ(f), ntt([...f.values()])];
  for (const at of [...entriesOf(VECTOR), TERM])
    demandEqual(lanes, resultOf(module, ['ntt', at], [[at, f]], at), expected, sizesBelow(7), 'ntt');
}

export function proveInverseNtt(module: Module): void {
  const f = anyPolynomial(sizesBelow(2));
  const result = resultOf(module, ['inverseNtt', SUM], [[SUM, f]], SUM);
  demandEqual(lanesModuloQ(f), result, inverseNtt([...f.values()]), sizesBelow(1), 'inverseNtt');
}

export function proveInnerProduct(module: Module): void {
  const row = entriesOf(ROW).map((at): [number, Map<Term, Integer>] => [at, anyPolynomial(TWELVE_BITS)]);
  const vector = entriesOf(VECTOR).map((at): [number, Map<Term, Integer>] => [at, anyPolynomial(sizesBelow(7))]);
  const products = row.map(([, f], entry) => multiplyNtts([...f.values()], [...vector[entry][1].values()]));
  const expected = products[0].map((_, index) => sum(...products.map((polynomial) => polynomial[index])));
  const inputs = [...row, ...vector];
  const lanes = lanesModuloQ(inputs.flatMap(([, polynomial]) => [...polynomial]));
  demandEqual(lanes, resultOf(module, ['innerProduct'], inputs, SUM), expected, sizesBelow(2), 'innerProduct');
}

/** The driver adds twice in a row, so the sum must be exact, and not only right modulo q. */
export function proveAccumulate(module: Module): void {
  const [f, g] = [anyPolynomial(sizesBelow(2)), anyPolynomial(sizesBelow(7))];
  const [left, right] = [[...f], [...g]];
  for (const sign of [1, -1]) {
    const result = resultOf(
      module,
      ['accumulate', sign],
      [
        [SUM, f],
        [TERM, g],
      ],
      SUM,
    );
    const words = wordsAsIntegers([...f, ...g]);
    for (const [index, lane] of result.entries()) {
      const error = difference(words.signed(lane), sum(left[index][1], times(right[index][1], sign)));
      demand(error.polynomial.size === 0, `coefficient ${index} of accumulate is wrong`);
    }
  }
}
