// The parts of portable ML-KEM that only move bits. Keccak's permutation counts as any function of its 200 bytes.
import {
  CIPHERTEXT,
  CIPHERTEXT_BYTES,
  MATRIX_SEED,
  MESSAGE,
  NOISE_SEED,
  PUBLIC_KEY,
  PUBLIC_KEY_BYTES,
  RECEIVED,
  REJECTION_SEED,
  SHARED,
  STATE,
} from '../../../packages/foundation/primitives/src/lattice/mlkem768/layout.ts';
import { and, anyBits, or, shiftRight, xor } from '../../javascript/bitwise.ts';
import { turnOf } from '../../javascript/induction.ts';
import { ELEMENTS, read, View, write } from '../../javascript/memory.ts';
import { add, count, multiply, type Numeric, numberOf, Unknown } from '../../javascript/numbers.ts';
import { demand } from '../../wasm/terms.ts';
import { Q } from '../mlkem/fips203.ts';
import { anyBytes, anyNumber, BYTE, demandEqual, demandView, listOf, SHORT, type Twin } from './twin.ts';

/** The address, length, rate and domain of each hash that the driver asks for: H, G twice, J, PRF and XOF. */
const HASHES = [
  [PUBLIC_KEY, PUBLIC_KEY_BYTES, 136, 0x06],
  [MESSAGE, 33, 72, 0x06],
  [MESSAGE, 64, 72, 0x06],
  [REJECTION_SEED, 32 + CIPHERTEXT_BYTES, 136, 0x1f],
  [NOISE_SEED, 33, 136, 0x1f],
  [MATRIX_SEED, 34, 168, 0x1f],
];

/** Stands in for the permutation, which turns each state into the one that `next` gives. Returns the states it met. */
function watchPermutation({ script, memory }: Twin, next: () => Numeric[]): Numeric[][] {
  const states: Numeric[][] = [];
  script.inPlaceOf.permute = (_, words: View, ...rest: Numeric[]) => {
    demandView(words, new View(memory, ELEMENTS.Int32Array));
    demandEqual(rest, [STATE, 24], 'the call of the permutation');
    states.push(read(memory, BYTE, STATE, 200));
    write(memory, BYTE, STATE, next());
  };
  return states;
}

export function proveHash(twin: Twin): void {
  for (const [from, length, rate, domain] of HASHES) {
    twin.memory.forget();
    const padded = [...anyBytes(twin.memory, from, length), domain, ...Array(rate - 1 - (length % rate)).fill(0)];
    padded.push(or(padded.pop(), 0x80));
    const outputs = listOf(padded.length / rate, () => listOf(200, () => anyBits(8)));
    const waiting = [...outputs];
    const met = watchPermutation(twin, () => waiting.shift() ?? []);
    twin.run('hash', [from, length, rate, domain], [[STATE, 200]]);
    const expected = outputs.flatMap((_, block) =>
      listOf(200, (at) => xor(block ? outputs[block - 1][at] : 0, at < rate ? padded[block * rate + at] : 0)),
    );
    demandEqual(met.flat(), expected, "the sponge's input");
    demandEqual(read(twin.memory, BYTE, STATE, 200), outputs[outputs.length - 1], "the sponge's output");
  }
}

/** Each turn keeps those of its two candidates that lie below q. The last may keep one too many, past the polynomial. */
export function proveUniform(twin: Twin): void {
  const { script, memory } = twin;
  const [state, permuted] = listOf(2, () => listOf(200, () => anyBits(8)));
  const [polynomial, place] = [memory.region(512, 2), memory.region(4, 2)];
  const [first, to] = [polynomial, place].map((address) => shiftRight(address, 1, true));
  const entry = { to: first, end: add(first, 256), from: STATE };
  const start = () => twin.call('sampleUniformVartime', polynomial);
  for (let from = STATE; from <= STATE + 168; from += 3) {
    const isSpent = from === STATE + 168;
    const [low, middle, high] = isSpent ? permuted : state.slice(from - STATE);
    const candidates = [
      add(low, multiply(and(middle, 15), 256)),
      add(shiftRight(middle, 4, false), multiply(high, 16)),
    ];
    for (const answers of listOf(4, (choice) => [choice % 2 === 0, choice < 2])) {
      memory.forget();
      write(memory, BYTE, STATE, state);
      const met = watchPermutation(twin, () => permuted);
      const asked: Numeric[] = [];
      script.assumeLess = (a, b) => (a instanceof Unknown && b === Q ? answers[asked.push(a) - 1] : undefined);
      const kept = candidates.filter((_, index) => answers[index]);
      const end = add(add(to, 1), numberOf(count(255)));
      memory.writingOnly(
        [
          [place, 2 * kept.length],
          [STATE, isSpent ? 200 : 0],
        ],
        () => {
          const next = turnOf(script, start, entry, { to, end, from });
          demand(next, 'the sampler ends early');
          demandEqual(Object.values(next), [add(to, kept.length), end, (isSpent ? STATE : from) + 3], 'the next place');
        },
      );
      demandEqual([...asked, ...read(memory, SHORT, place, kept.length)], [...candidates, ...kept], 'a candidate');
      demandEqual(
        [...met.flat(), ...read(memory, BYTE, STATE, 200)],
        isSpent ? [...state, ...permuted] : state,
        'the sponge',
      );
    }
    for (const end of [to, add(to, -1)]) {
      memory.writingOnly([], () => demand(!turnOf(script, start, entry, { to, end, from }), 'the sampler ends late'));
    }
  }
}

/** The first loop gathers in one byte each bit in which the ciphertexts differ. */
export function proveRejection(twin: Twin): void {
  const { script, memory } = twin;
  const turn = (at: number, difference: Numeric) =>
    turnOf(script, () => twin.call('rejectUnlessEqual'), { at: 0, difference: 0 }, { at, difference });
  const difference = anyBits(8);
  for (let at = 0; at < CIPHERTEXT_BYTES; at++) {
    memory.forget();
    const [ours, theirs] = [CIPHERTEXT, RECEIVED].flatMap((address) => anyBytes(memory, address + at, 1));
    const expected = [at + 1, or(difference, xor(ours, theirs))];
    memory.writingOnly([], () => demandEqual(Object.values(turn(at, difference) ?? {}), expected, 'the difference'));
  }
  for (const found of [0, anyNumber(1, 255)]) {
    memory.forget();
    const [shared, substitute] = [SHARED, STATE].map((address) => anyBytes(memory, address, 32));
    memory.writingOnly([[SHARED, 32]], () => demand(!turn(CIPHERTEXT_BYTES, found), 'the comparison ends late'));
    demandEqual(read(memory, BYTE, SHARED, 32), found === 0 ? shared : substitute, 'the shared key');
  }
}
