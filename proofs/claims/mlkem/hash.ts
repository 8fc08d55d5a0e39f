// The kernel's own sponge (FIPS 202, algorithms 8 and 9), for each call that the driver makes.
import { literal, type Word, wordOf, xor } from '../../kinds/mixing.ts';
import type { Module } from '../../wasm/decode.ts';
import { type Call, run } from '../../wasm/machine.ts';
import type { Memory } from '../../wasm/memory.ts';
import { concat, constant, demand, isConstant, lanes, type Term } from '../../wasm/terms.ts';
import { permute } from '../hashes/keccak.ts';
import { demandWords, unknownWords } from '../stream/words.ts';
import {
  after,
  anyMemory,
  MATRIX_SEED,
  MESSAGE,
  NOISE_SEED,
  PUBLIC_KEY,
  REJECTION_SEED,
  SCRATCH_BYTES,
  STATE,
  STATE_BYTES,
} from './calls.ts';

/** The bits that follow the message: those of the domain, and the first of the padding. */
const [SHA3, SHAKE] = [0b110, 0b11111];

/** G twice, H, J, PRF and XOF (FIPS 203, section 4.1). */
const CALLS: [from: number, length: number, rate: number, domain: number][] = [
  [MESSAGE, 33, 72, SHA3],
  [MESSAGE, 64, 72, SHA3],
  [PUBLIC_KEY, 1184, 136, SHA3],
  [REJECTION_SEED, 32 + 1088, 136, SHAKE],
  [NOISE_SEED, 33, 136, SHAKE],
  [MATRIX_SEED, 34, 168, SHAKE],
];

/** Throws unless a call on `current` applies Keccak-f to the state, and changes nothing else. */
export type PermutationCheck = (callee: number, parameters: Term[], current: Memory) => void;

export function permutationCheck(module: Module): PermutationCheck {
  const proved = new Set<string>();
  const withTable = anyMemory(module);
  return (callee, parameters, current) => {
    // The proof below starts from the table as it ships, so each call must find it so.
    current.unchangedSince(withTable, [[0, SCRATCH_BYTES]]);
    demand(parameters.every(isConstant) && module.functions[callee].results.length === 0, 'a call is not of Keccak-f');
    const call = [callee, ...parameters.map(({ value }) => value)].join();
    if (proved.has(call)) return;
    const memory = anyMemory(module);
    const expected = permute(unknownWords(memory, STATE, 25, 64), 24);
    demandWords(after(module, callee, parameters, memory, [[STATE, STATE + STATE_BYTES]]), STATE, expected, 'Keccak-f');
    proved.add(call);
  };
}

export function proveHash(module: Module): void {
  const checkPermutation = permutationCheck(module);
  for (const [from, length, rate, domain] of CALLS) {
    const memory = anyMemory(module);
    const message = memory.inputs(from, length, 8, 'message');
    const permutations: { of: Word[]; gives: Word[] }[] = [];
    const inPlaceOf: Call['inPlaceOf'] = (callee, parameters, path) => {
      checkPermutation(callee, parameters, path.memory);
      const of = path.memory.words(STATE, 25, 64).map(wordOf);
      permutations.push({ of, gives: unknownWords(path.memory, STATE, 25, 64) });
      return [];
    };
    const result = run(module, 'hash', [from, length, rate, domain], { memory, inPlaceOf }).memory;
    result.unchangedSince(memory, [[STATE, STATE + STATE_BYTES]]);

    const paddingBits = 8 * (rate - (length % rate));
    const padding = constant(paddingBits, BigInt(domain) + (1n << BigInt(paddingBits - 1)));
    let state: Word[] = Array(25).fill(literal(64, 0));
    for (const [index, block] of lanes(concat([...message, padding]), 8 * rate).entries()) {
      const words = lanes(block, 64).map(wordOf);
      const absorbed = state.map((lane, place) => (place < words.length ? xor(lane, words[place]) : lane));
      const isPermuted = absorbed.every((lane, place) => lane === permutations[index]?.of[place]);
      demand(isPermuted, `the sponge absorbs block ${index} of ${length} bytes wrongly`);
      state = permutations[index].gives;
    }
    demandWords(result, STATE, state, 'the sponge');
  }
}
