// Salsa20 (Bernstein, "Salsa20 specification", and "Extending the Salsa20 nonce" for HSalsa20) and ChaCha20 (RFC 8439,
// section 2, and draft-irtf-cfrg-xchacha, section 2.2, for HChaCha20), on 32-bit words.
import { add, named, rotateLeft, type Word, xor } from '../../kinds/mixing.ts';

export interface Cipher {
  /** Lays out 4 words of constant, 8 of key, and then 4 of nonce and counter. */
  matrixOf(words: readonly Word[]): Word[];
  /** The place of the counter's low word among those 16. Its high word follows. */
  readonly counter: number;
  quarterRound(x: Word[], places: number[]): void;
  /** The places of the eight quarter rounds in a double round, as hexadecimal digits. */
  readonly doubleRound: string;
  /** The places of the subkey's words. */
  readonly subkey: readonly number[];
}

export const SALSA20: Cipher = {
  matrixOf: ([c0, c1, c2, c3, ...rest]) => [c0, ...rest.slice(0, 4), c1, ...rest.slice(8), c2, ...rest.slice(4, 8), c3],
  counter: 14,
  quarterRound(x, [a, b, c, d]) {
    x[b] = named(xor(x[b], rotateLeft(add(x[a], x[d]), 7)));
    x[c] = named(xor(x[c], rotateLeft(add(x[b], x[a]), 9)));
    x[d] = named(xor(x[d], rotateLeft(add(x[c], x[b]), 13)));
    x[a] = named(xor(x[a], rotateLeft(add(x[d], x[c]), 18)));
  },
  doubleRound: '048c 59d1 ae26 f37b 0123 5674 ab89 fcde',
  subkey: [0, 5, 10, 15, 6, 7, 8, 9],
};

export const CHACHA20: Cipher = {
  matrixOf: (words) => [...words],
  counter: 12,
  quarterRound(x, [a, b, c, d]) {
    for (const [first, second] of [
      [16, 12],
      [8, 7],
    ]) {
      x[a] = named(add(x[a], x[b]));
      x[d] = rotateLeft(named(xor(x[d], x[a])), first);
      x[c] = named(add(x[c], x[d]));
      x[b] = rotateLeft(named(xor(x[b], x[c])), second);
    }
  },
  doubleRound: '048c 159d 26ae 37bf 05af 16bc 278d 349e',
  subkey: [0, 1, 2, 3, 12, 13, 14, 15],
};

/** Reads groups of hexadecimal digits. */
export const digitsOf = (groups: string): number[][] =>
  groups.split(' ').map((group) => [...group].map((digit) => Number.parseInt(digit, 16)));

function afterRounds(cipher: Cipher, matrix: readonly Word[], rounds: number): Word[] {
  const x = [...matrix];
  const quarters = digitsOf(cipher.doubleRound);
  for (let round = 0; round < rounds; round += 2) for (const places of quarters) cipher.quarterRound(x, places);
  return x;
}

export const core = (cipher: Cipher, matrix: readonly Word[], rounds: number): Word[] =>
  afterRounds(cipher, matrix, rounds).map((word, place) => named(add(word, matrix[place])));

/** One block of keystream. */
export const block = (cipher: Cipher, words: readonly Word[]): Word[] => core(cipher, cipher.matrixOf(words), 20);

export function subkey(cipher: Cipher, words: readonly Word[]): Word[] {
  const x = afterRounds(cipher, cipher.matrixOf(words), 20);
  return cipher.subkey.map((place) => x[place]);
}
