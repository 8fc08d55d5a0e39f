// The portable compression function of SHA-2: two rounds a turn, with the words in variables.
import { STATE } from '../block-hash/layout.ts';
import {
  assign,
  assignSum,
  bitwise,
  declare,
  rotateRight,
  shiftRight,
  type Word,
  wordNamed,
  xor,
} from '../block-hash/words.emit.ts';
import type { Variant } from './variant.emit.ts';

export function compressSource({ wordBits, rounds, bigSigma, smallSigma }: Variant): string {
  const halves = wordBits / 32;
  const named = (name: string) => wordNamed(name, halves);
  const state = [...'abcdefgh'].map(named);
  const [w, x, y, z] = [...'wxyz'].map(named);

  const eachHalf = (text: (half: number) => string): Word => w.map((_, half) => text(half));
  const native = (index: string) => eachHalf((half) => `words[${index}${half ? ' | 1' : ''}]`);
  const bigEndian = (address: string) => eachHalf((half) => `${address} + ${4 * (halves - 1 - half)}`);
  const read = (address: string) => bigEndian(address).map((half) => `view.getInt32(${half})`);
  const write = (address: string, value: Word) =>
    bigEndian(address)
      .map((half, index) => `view.setInt32(${half}, ${value[index]});`)
      .join('\n');
  const stateAddress = (index: number) => `${STATE + 4 * halves * index}`;

  /** The block serves as a ring of the last sixteen words of the schedule. Points `at` to word `t - back`. */
  const seek = (back: number) => `at = block + (step - ${back * halves} & ${16 * halves - 1}) | 0;`;
  const recall = (target: Word, back: number) => `${seek(back)}\n${assign(target, native('at'))}`;
  const big = (which: number, word: Word) => xor(...bigSigma[which].map((bits) => rotateRight(word, bits)));
  function small(which: number, word: Word): Word {
    const [first, second, shift] = smallSigma[which];
    return xor(rotateRight(word, first), rotateRight(word, second), shiftRight(word, shift));
  }

  const scheduleWord = `if (step < ${16 * halves}) {
${seek(0)}
${assign(w, read('4 * at'))}
} else {
${[recall(w, 15), assign(x, small(0, w)), recall(w, 2), assign(y, small(1, w))].join('\n')}
${[recall(z, 7), recall(w, 16), assignSum(w, w, x, y, z)].join('\n')}
}
${assign(native('at'), w)}`;

  /** Leaves the new `a` in `h` and the new `e` in `d`, so that the next round can rename words and not move them. */
  const round = ([a, b, c, d, e, f, g, h]: Word[]) =>
    [
      scheduleWord,
      assign(x, big(1, e)),
      assign(
        y,
        bitwise((e, f, g) => `(${f} ^ ${g}) & ${e} ^ ${g}`, e, f, g),
      ),
      assign(z, native('step')),
      assignSum(h, w, z, h, y, x),
      assignSum(d, d, h),
      assign(x, big(0, a)),
      assign(
        y,
        bitwise((a, b, c) => `(${b} ^ ${c}) & ${a} ^ ${b} & ${c}`, a, b, c),
      ),
      assignSum(h, h, y, x),
      `step = step + ${halves} | 0;`,
    ].join('\n');
  const [a, b, c, d, e, f, g, h] = state;
  /** Gives each word the value of the next, and the last that of the first. */
  const cycle = (...words: Word[]) => [w, ...words].map((word, index) => assign(word, words[index] ?? w)).join('\n');

  return `/** Returns what compresses the block that begins at 32-bit word \`block\` of \`memory\`. */
export function bindCompress(memory: ArrayBufferLike): (block: number) => void {
const words = new Int32Array(memory);
const view = new DataView(memory);
return (block) => {
${state.map((word, index) => declare(word, read(stateAddress(index)))).join('\n')}
${[w, x, y, z, ['at'], ...(halves > 1 ? [['low']] : [])].map((word) => declare(word)).join('\n')}
for (let step = 0; step < ${rounds * halves}; ) {
${round(state)}
${round([h, a, b, c, d, e, f, g])}
${cycle(a, g, e, c)}
${cycle(b, h, f, d)}
}
${state.flatMap((word, index) => [assign(w, read(stateAddress(index))), assignSum(w, w, word), write(stateAddress(index), w)]).join('\n')}
};
}
`;
}
