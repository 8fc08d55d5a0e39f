// The portable arithmetic on ML-KEM's polynomials, and their encodings.
import {
  POLYNOMIAL_BYTES,
  ROW,
  STATE,
  SUM,
  TERM,
  VECTOR,
} from '../../../packages/foundation/primitives/src/lattice/mlkem768/layout.ts';
import { bitsOf, fromBits } from '../../javascript/bitwise.ts';
import { constantOf, floor, formulaOf, formulaOfVariable, variablesOf } from '../../javascript/divisions.ts';
import { read, write } from '../../javascript/memory.ts';
import { add, integerOf, multiply, type Numeric, numberOf } from '../../javascript/numbers.ts';
import * as Z from '../../kinds/integers.ts';
import { demand } from '../../wasm/terms.ts';
import { compress, multiplyNtts, noise, Q, reduced } from '../mlkem/fips203.ts';
import {
  anyBytes,
  anyNumber,
  BYTE,
  demandCongruent,
  demandEqual,
  demandSize,
  listOf,
  littleEndian,
  SHORT,
  type Twin,
} from './twin.ts';

const WIDTHS = [1, 4, 10, 12];

const anyAddress = ({ memory }: Twin): Numeric => memory.region(POLYNOMIAL_BYTES, 2);
const coefficientsAt = ({ memory }: Twin, address: Numeric): Numeric[] => read(memory, SHORT, address, 256);

function anyPolynomial({ memory }: Twin, address: Numeric, max: number, min = -max): Z.Integer[] {
  const coefficients = listOf(256, () => anyNumber(min, max));
  write(memory, SHORT, address, coefficients);
  return coefficients.map((coefficient) => integerOf(coefficient));
}

function demandPolynomial(twin: Twin, address: Numeric, expected: Z.Integer[], below: number): void {
  for (const [at, coefficient] of coefficientsAt(twin, address).entries()) {
    demandSize(integerOf(coefficient), below - 1, 'a coefficient');
    demandCongruent(integerOf(coefficient), expected[at], BigInt(Q), 'a coefficient');
  }
}

/** The sizes start below `from`, and end below `to`. */
export function proveTransform(
  twin: Twin,
  name: string,
  transform: (f: Z.Integer[]) => Z.Integer[],
  from: number,
  to: number,
): void {
  const address = anyAddress(twin);
  twin.memory.forget();
  const expected = transform(anyPolynomial(twin, address, from - 1));
  twin.run(name, [address], [[address, POLYNOMIAL_BYTES]]);
  demandPolynomial(twin, address, expected, to);
}

export function proveInnerProduct(twin: Twin): void {
  twin.memory.forget();
  const products = listOf(3, (index) => {
    const offset = index * POLYNOMIAL_BYTES;
    return multiplyNtts(anyPolynomial(twin, ROW + offset, 4095, 0), anyPolynomial(twin, VECTOR + offset, 7 * Q - 1));
  });
  twin.run('innerProduct', [], [[SUM, POLYNOMIAL_BYTES]]);
  const expected = listOf(256, (at) => Z.sum(...products.map((product) => product[at])));
  demandPolynomial(twin, SUM, expected, 2 * Q);
}

export function proveAccumulate(twin: Twin): void {
  for (const sign of [1, -1]) {
    twin.memory.forget();
    const [sum, term] = [anyPolynomial(twin, SUM, 2 * Q - 1), anyPolynomial(twin, TERM, 7 * Q - 1)];
    twin.run('accumulate', [sign], [[SUM, POLYNOMIAL_BYTES]]);
    const expected = listOf(256, (at) => add(numberOf(sum[at]), multiply(numberOf(term[at]), sign)));
    demandEqual(coefficientsAt(twin, SUM), expected, 'the sum');
  }
}

/** Proves that `packed` holds `expected` of each input, `bits` apart. Lanes of the same formula are tried only once. */
function demandLanes(packed: Z.Integer, inputs: Z.Integer[], bits: number, expected: (input: number) => number): void {
  const lanes = new Map(inputs.map((input) => [variablesOf(input)[0], new Map<string, bigint>()]));
  for (const name of variablesOf(packed)) {
    const lane = lanes.get(formulaOfVariable(name).input as string);
    demand(lane, 'an output depends on the wrong input');
    lane.set(name, packed.polynomial.get(name) as bigint);
  }
  // Each lane's constant is mixed with the others, so a formula may be off by a constant, if those add up.
  const offsets = new Map<string, bigint>();
  let constant = 0n;
  for (const [index, lane] of [...lanes.values()].entries()) {
    const { min, max } = inputs[index];
    const unit = 1n << BigInt(bits * index);
    demand(
      [...lane.values()].every((factor) => factor % unit === 0n),
      'an output lies in the wrong place',
    );
    const { text, at } = formulaOf(new Map([...lane].map(([name, factor]) => [name, factor / unit])));
    const key = `${min} ${max} ${text}`;
    const offset = offsets.get(key) ?? BigInt(expected(Number(min))) - at(min);
    for (let value = min; value <= max && !offsets.has(key); value++) {
      if (at(value) + offset !== BigInt(expected(Number(value)))) demand(false, `the output for ${value} is wrong`);
    }
    offsets.set(key, offset);
    constant += offset * unit;
  }
  demand(constant === constantOf(packed), 'an output is off by a constant');
}

export function proveEncode(twin: Twin): void {
  for (const bits of WIDTHS) {
    const [to, polynomial] = [twin.memory.region(32 * bits), anyAddress(twin)];
    twin.memory.forget();
    const inputs = anyPolynomial(twin, polynomial, 32767, -32768);
    twin.run('encode', [to, polynomial, bits], [[to, 32 * bits]]);
    const expected = (x: number) => (bits === 12 ? reduced(x) : compress(reduced(x), bits));
    demandLanes(littleEndian(twin.memory, to, 32 * bits), inputs, bits, expected);
  }
}

export function proveDecode(twin: Twin): void {
  for (const bits of WIDTHS) {
    const [polynomial, from] = [anyAddress(twin), twin.memory.region(32 * bits)];
    twin.memory.forget();
    const stream = anyBytes(twin.memory, from, 32 * bits).flatMap((byte) => bitsOf(byte)?.slice(0, 8) ?? []);
    twin.run('decode', [polynomial, from, bits], [[polynomial, POLYNOMIAL_BYTES]]);
    const fields = listOf(256, (at) => fromBits(stream.slice(at * bits, (at + 1) * bits)));
    // Equation 4.8 is q y / 2^bits, where a half rounds up.
    const decompress = (y: Numeric) => numberOf(floor(integerOf(add(multiply(y, Q), 2 ** (bits - 1))), bits));
    demandEqual(coefficientsAt(twin, polynomial), bits === 12 ? fields : fields.map(decompress), 'a coefficient');
  }
}

export function proveNoise(twin: Twin): void {
  const polynomial = anyAddress(twin);
  const bytes = listOf(128, () => anyNumber(0, 255));
  twin.memory.forget();
  write(twin.memory, BYTE, STATE, bytes);
  twin.run('sampleNoise', [polynomial], [[polynomial, POLYNOMIAL_BYTES]]);
  for (const [at, coefficient] of coefficientsAt(twin, polynomial).entries()) {
    demandLanes(integerOf(coefficient), [integerOf(bytes[at >> 1])], 0, (byte) =>
      noise(at % 2 ? byte >> 4 : byte & 15),
    );
  }
}
