// The steps of GCM (SP 800-38D) and of AEGIS (draft-irtf-cfrg-aegis-aead).
import { and, concat, constant, lanes, shiftRight, signExtend, slice, type Term, xor } from '../../wasm/terms.ts';
import { round } from './cipher.ts';

const reversedBytes = (term: Term): Term => concat(lanes(term, 8).reverse());

/** Section 7.1, for a nonce of 96 bits. */
export const counterBlock = (nonce: Term, counter: Term): Term => concat([nonce, reversedBytes(counter)]);

/** Section 6.3, algorithm 1. It reads a block as a big-endian number, from the highest bit down. */
function product(x: Term, y: Term): Term {
  const ifSet = (bit: Term, block: Term): Term => and(signExtend(bit, 128), block);
  let [z, v] = [constant(128, 0), reversedBytes(y)];
  for (const bit of lanes(reversedBytes(x), 1).reverse()) {
    z = xor(z, ifSet(bit, v));
    v = xor(shiftRight(v, 1), ifSet(slice(v, 0, 1), constant(128, 0xe1n << 120n)));
  }
  return reversedBytes(z);
}

/** Section 6.4, for one block. */
export const ghashStep = (hash: Term, block: Term, hashKey: Term): Term => product(xor(hash, block), hashKey);

export interface Aegis {
  readonly stateBlocks: number;
  /** The blocks of the state that `Update` adds the blocks of a message to. */
  readonly absorbing: number[];
  /** What `Enc` and `Dec` add to each of those blocks. */
  keystream(s: Term[]): Term[];
}

export const AEGIS: Record<string, Aegis> = {
  aegis128l: {
    stateBlocks: 8,
    absorbing: [0, 4],
    keystream: (s) => [[s[1], s[6], and(s[2], s[3])].reduce(xor), [s[2], s[5], and(s[6], s[7])].reduce(xor)],
  },
  aegis256: { stateBlocks: 6, absorbing: [0], keystream: (s) => [[s[1], s[4], s[5], and(s[2], s[3])].reduce(xor)] },
};

export const update = ({ absorbing }: Aegis, state: Term[], message: Term[]): Term[] =>
  state.map((block, index) => {
    const key = absorbing.includes(index) ? xor(block, message[absorbing.indexOf(index)]) : block;
    return round(state.at(index - 1) as Term, key);
  });
