// Between bytes and coefficients. Each output follows from one input of at most 16 bits, and every value of it is tried.
import { demandOfEveryValue, type Judge } from '../../kinds/every-value.ts';
import type { Module } from '../../wasm/decode.ts';
import { concat, input, lanes, type Term } from '../../wasm/terms.ts';
import {
  after,
  anyMemory,
  CIPHERTEXT,
  entriesOf,
  MESSAGE,
  PUBLIC_KEY,
  polynomialAt,
  RECEIVED,
  ROW,
  SECRET_KEY,
  STATE,
  SUM,
  TERM,
  VECTOR,
} from './calls.ts';
import { compress, decompress, noise, reduced } from './fips203.ts';

/** A call that the driver makes (pke.ts). */
type Call = readonly [encoded: number, polynomial: number, bits: number];

const forVector = (encoded: number, polynomials: number[], bits: number): Call[] =>
  entriesOf(encoded, 32 * bits).map((at, index) => [at, polynomials[index], bits]);

/** Where v starts in a ciphertext. */
const V = 3 * 32 * 10;

const ENCODINGS: Call[] = [
  ...forVector(PUBLIC_KEY, [SUM, SUM, SUM], 12),
  ...forVector(SECRET_KEY, entriesOf(VECTOR), 12),
  ...forVector(CIPHERTEXT, [SUM, SUM, SUM], 10),
  [CIPHERTEXT + V, SUM, 4],
  [MESSAGE, SUM, 1],
];

const DECODINGS: Call[] = [
  ...forVector(PUBLIC_KEY, entriesOf(ROW), 12),
  ...forVector(SECRET_KEY, entriesOf(ROW), 12),
  ...forVector(RECEIVED, entriesOf(VECTOR), 10),
  [RECEIVED + V, TERM, 4],
  [MESSAGE, TERM, 1],
];

const signed = (lane: number): number => (lane << 16) >> 16;

function demandOfEach(outputs: Term[], inputs: Term[], isRight: Judge, name: string): void {
  for (const [index, output] of outputs.entries())
    demandOfEveryValue(output, [inputs[index]], isRight, `coefficient ${index} of ${name}`);
}

export function proveEncode(module: Module): void {
  for (const bits of new Set(ENCODINGS.map((call) => call[2]))) {
    const isRight: Judge = (y, x) => y === (bits === 12 ? reduced(signed(x)) : compress(reduced(signed(x)), bits));
    for (const [to, polynomial] of ENCODINGS.filter((call) => call[2] === bits)) {
      const memory = anyMemory(module);
      const inputs = memory.inputs(polynomial, 256, 16, 'coefficient');
      const result = after(module, 'encode', [to, polynomial, bits], memory, [
        [to, to + 32 * bits],
        polynomialAt(polynomial),
      ]);
      demandOfEach(lanes(result.load(to, 32 * bits), bits), inputs, isRight, `encode in ${bits} bits`);
    }
  }
}

/** Proves a call that makes each coefficient from the next `bits` bits at `from`. */
function proveUnpacking(
  module: Module,
  name: string,
  parameters: number[],
  [from, polynomial, bits]: Call,
  isRight: Judge,
): void {
  const memory = anyMemory(module);
  const inputs = Array.from({ length: 256 }, (_, index) => input(bits, `field[${index}]`));
  memory.store(from, concat(inputs));
  const result = after(module, name, parameters, memory, [polynomialAt(polynomial)]);
  demandOfEach(result.words(polynomial, 256, 16), inputs, isRight, `${name} from ${bits} bits`);
}

export function proveDecode(module: Module): void {
  for (const call of DECODINGS) {
    const [from, polynomial, bits] = call;
    const isRight: Judge = (x, y) => x === (bits === 12 ? y : decompress(y, bits));
    proveUnpacking(module, 'decode', [polynomial, from, bits], call, isRight);
  }
}

export function proveSampleNoise(module: Module): void {
  for (const at of [...entriesOf(VECTOR), TERM])
    proveUnpacking(module, 'sampleNoise', [at], [STATE, at, 4], (x, bits) => signed(x) === noise(bits));
}
