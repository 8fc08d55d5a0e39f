// BLAKE2b's compression function F (RFC 7693, sections 2.6, 2.7, 3.1 and 3.2).
import { add, named, rotateRight, type Word, xor } from '../../kinds/mixing.ts';
import { digitsOf } from '../stream/ciphers.ts';
import { rootFractions } from './roots.ts';

const SIGMA = `0123456789abcdef ea489fd61c02b753 b8c052fdae367194 7931dcbe265a40f8 905724afe1bc683d \
2c6a0b834d75fe19 c51fed4a0763928b db7ec13950f4862a 6fe9b308c2d714a5 a2847615fb9e3cd0`;

export const initializationVector = (): Word[] => rootFractions(2n, 8, 64);

/** One round: G on each column and each diagonal. `sum` adds two words, in the `step`th of the round's 32 additions. */
export function round(v: Word[], sum: (a: Word, b: Word, step: number) => Word): void {
  let step = 0;
  for (const [a, b, c, d] of digitsOf('048c 159d 26ae 37bf 05af 16bc 278d 349e')) {
    for (const [first, second] of [
      [32, 24],
      [16, 63],
    ]) {
      v[a] = named(sum(v[a], v[b], step++));
      v[d] = rotateRight(named(xor(v[d], v[a])), first);
      v[c] = named(sum(v[c], v[d], step++));
      v[b] = rotateRight(named(xor(v[b], v[c])), second);
    }
  }
}

/** `count` is the number of bytes so far, below 2^64. `final` is all ones for the last block, and else zero. */
export function compress(iv: Word[], h: Word[], m: Word[], count: Word, final: Word): Word[] {
  const v = [...h, ...iv];
  v[12] = xor(v[12], count);
  v[14] = xor(v[14], final);
  const sigma = digitsOf(SIGMA);
  for (let index = 0; index < 12; index++) {
    round(v, (a, b, step) => (step % 2 ? add(a, b) : add(a, b, m[sigma[index % 10][step / 2]])));
  }
  return h.map((word, index) => named(xor(word, v[index], v[index + 8])));
}
