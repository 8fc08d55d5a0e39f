// Functions have no names. A callee is whatever it can be proved to be, and that contract then stands in for each call.
import { exactly } from '../../kinds/integers.ts';
import type { Module } from '../../wasm/decode.ts';
import { behindPointer, type Call, type Frame, type Path, type Pointer } from '../../wasm/machine.ts';
import type { Memory } from '../../wasm/memory.ts';
import { demand, isConstant, NotProved, type Term } from '../../wasm/terms.ts';
import { ELEMENT_BYTES } from '../field/limbs.ts';
import type { Elements } from './elements.ts';
import { proveReducing, REDUCING } from './operations.ts';

export interface Contract {
  readonly parameters: number;
  prove(callee: number, parameters: Term[]): void;
  /** Checks the conditions of a call, and does what is proved of it. */
  apply(parameters: Term[], memory: Memory, callee: number): void;
}

/** Twice what the ladder makes. A contract is slow, so a loop that never ends must be refused before the machine would. */
const MAX_CALLS = 5200;

/** A callee that meets no contract is followed, if it has calls of its own. */
export function byContracts(module: Module, contracts: readonly Contract[]): NonNullable<Call['inPlaceOf']> {
  const found = new Map<number, Contract | undefined>();
  function identify(callee: number, parameters: Term[]): Contract | undefined {
    const { results, code } = module.functions[callee];
    const refusals: string[] = [];
    for (const contract of contracts.filter((one) => one.parameters === parameters.length && results.length === 0)) {
      try {
        contract.prove(callee, parameters);
        return contract;
      } catch (error) {
        if (!(error instanceof NotProved)) throw error;
        refusals.push(error.message);
      }
    }
    const hasCalls = code.some(({ kind }) => kind === 'call');
    demand(hasCalls, `a function meets no contract: ${refusals.join('; ')}`);
    return undefined;
  }
  let calls = 0;
  return (callee, parameters, { memory }) => {
    demand(++calls <= MAX_CALLS, 'it makes too many calls');
    if (!found.has(callee)) found.set(callee, identify(callee, parameters));
    const contract = found.get(callee);
    contract?.apply(parameters, memory, callee);
    return contract && [];
  };
}

/** Where an argument points, under the same rules as a load of that many bytes. */
export function addressOf(term: Term, bytes: number, pointers: readonly Pointer[] = []): number {
  const pointed = behindPointer(term, 0, bytes, pointers);
  if (pointed !== undefined) return pointed;
  demand(isConstant(term), 'an argument is no known address');
  const address = Number(term.value);
  const isFree = pointers.every((other) => address >= other.at + other.bytes || other.at >= address + bytes);
  demand(isFree, `the fixed address ${address} may lie in an argument`);
  return address;
}

export function fieldContracts(module: Module, elements: Elements, pointers: readonly Pointer[] = []): Contract[] {
  return Object.entries(REDUCING).map(([name, { weights, small, factors }]) => ({
    parameters: 1 + weights[0].length + (small ? 1 : 0),
    prove: (callee) => proveReducing(module, elements.field, callee, name),
    apply(parameters, memory) {
      const addresses = parameters.slice(0, 1 + weights[0].length).map((at) => addressOf(at, ELEMENT_BYTES, pointers));
      const isApart = addresses.every((a) => addresses.every((b) => a === b || Math.abs(a - b) >= ELEMENT_BYTES));
      demand(isApart, `the elements of ${name} overlap in part`);
      const numbers = parameters.slice(addresses.length).map((term) => {
        const number = BigInt.asIntN(32, term.value);
        demand(isConstant(term) && small && small[0] <= number && number <= small[1], `${name} gets no small number`);
        return exactly(number);
      });
      const [out, ...inputs] = addresses;
      const result = elements.forEachChoice((choice) => {
        const read = inputs.map((address) => elements.read(memory, address, choice));
        const isLight = weights.some((row) => read.every(({ weight }, place) => weight <= row[place]));
        demand(isLight, `the inputs of ${name} are too heavy`);
        const values = [...read.map(({ value }) => value), ...numbers];
        return factors.map((factor) => values[factor]).reduce(elements.multiply);
      });
      elements.write(memory, out, result);
    },
  }));
}

/** Sees each turn of the first loop that a call enters, and of no other. */
export function atFirstLoop(atTurn: (memory: Memory) => void): (frame: Frame, path: Path) => void {
  let first: string | undefined;
  return ({ index, next }, { memory }) => {
    first ??= `${index},${next}`;
    if (first === `${index},${next}`) atTurn(memory);
  };
}
