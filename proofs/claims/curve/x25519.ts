// What both exports of x25519 share: a clamped scalar going in, and a quotient coming out as bytes.
import { POINT, SCALAR } from '../../../packages/foundation/primitives/src/curve25519/x25519/layout.ts';
import { exactly, type Integer, product } from '../../kinds/integers.ts';
import type { Module } from '../../wasm/decode.ts';
import type { Memory, Range } from '../../wasm/memory.ts';
import { concat, constant, demand, input, isConstant, type Term } from '../../wasm/terms.ts';
import { proveFromBytes, proveToBytes } from '../field/encoding.ts';
import { proveInversion } from '../field/inversion.ts';
import { addressOf, type Contract } from './contracts.ts';
import { anyValues, constantOf, type Elements, forget, keyOf, type Value } from './elements.ts';
import { inverse } from './specification.ts';

/** Stores any clamped scalar (RFC 7748, section 5), and gives its bits. */
export function storeScalar(memory: Memory): Term[] {
  const bits = Array.from({ length: 256 }, (_, place) =>
    place < 3 || place > 253 ? constant(1, Number(place === 254)) : input(1, `bit ${place} of the scalar`),
  );
  memory.store(SCALAR, concat(bits));
  return bits;
}

/** A contract that is proved again for each set of addresses. `prove` gives the ranges that the call overwrites. */
function atFixedAddresses(
  parameters: number,
  prove: (callee: number, addresses: number[]) => Range[],
  apply: (addresses: number[], memory: Memory, before: Memory) => void,
): Contract {
  const proved = new Map<string, Range[]>();
  const addressesOf = (terms: Term[]) => terms.map((term) => addressOf(term, 1));
  function overwritten(callee: number, terms: Term[]): Range[] {
    const key = [callee, ...addressesOf(terms)].join();
    if (!proved.has(key)) proved.set(key, prove(callee, addressesOf(terms)));
    return proved.get(key) as Range[];
  }
  return {
    parameters,
    prove: overwritten,
    apply(terms, memory, callee) {
      const before = memory.copy();
      for (const [from, to] of overwritten(callee, terms)) forget(memory, from, to - from);
      apply(addressesOf(terms), memory, before);
    },
  };
}

/** The contracts of decoding, inversion and encoding, and what each call of them stood for. */
export class Conversions {
  readonly contracts: Contract[];
  private readonly elements: Elements;
  private readonly decoded = new Map<Term, Integer>();
  private readonly inverses = new Map<string, Integer>();
  private readonly encoded = new Map<Term, Value>();

  constructor(module: Module, elements: Elements) {
    const { field } = elements;
    this.elements = elements;
    const valueAt = (memory: Memory, address: number, map = (value: Integer) => value) =>
      elements.forEachChoice((choice) => map(elements.read(memory, address, choice).value));
    this.contracts = [
      atFixedAddresses(
        2,
        (callee, [out, bytes]) => proveFromBytes(module, field, callee, out, bytes),
        ([out, bytes], memory, before) => elements.writeAll(memory, out, [this.decode(before.load(bytes, 32))], [1]),
      ),
      atFixedAddresses(
        2,
        (callee, [out, a]) => proveToBytes(module, field, callee, out, a),
        ([out, a], memory, before) => this.encoded.set(memory.inputs(out, 1, 256, 'encoding')[0], valueAt(before, a)),
      ),
      atFixedAddresses(
        3,
        (callee, [out, a, work]) => proveInversion(module, field, callee, out, a, work),
        ([out, a], memory, before) => {
          const inverted = valueAt(before, a, (value) => this.invert(value));
          elements.write(memory, out, inverted);
        },
      ),
    ];
  }

  /** The number in the low 255 bits, or a name for it. */
  decode(bytes: Term): Integer {
    if (isConstant(bytes)) return exactly(BigInt.asUintN(255, bytes.value));
    if (!this.decoded.has(bytes)) this.decoded.set(bytes, anyValues(1)[0]);
    return this.decoded.get(bytes) as Integer;
  }

  /** The value to the power p - 2, or a name for it. */
  private invert(value: Integer): Integer {
    const number = constantOf(value);
    if (number !== undefined) return exactly(inverse(number));
    if (!this.inverses.has(keyOf(value))) this.inverses.set(keyOf(value), anyValues(1)[0]);
    return this.inverses.get(keyOf(value)) as Integer;
  }

  /** Demands that the result is the canonical encoding of one value over another. */
  demandQuotient(memory: Memory, numerator: Value, denominator: Value): void {
    const result = this.encoded.get(memory.load(POINT, 32));
    demand(result, 'the result is no encoding of an element');
    for (const choice of this.elements.choices) {
      const expected = product(numerator(choice), this.invert(denominator(choice)));
      demand(keyOf(result(choice)) === keyOf(expected), 'the result is not the last quotient');
    }
  }
}
