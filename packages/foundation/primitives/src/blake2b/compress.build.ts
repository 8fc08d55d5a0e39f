// The portable compression function: one round, unrolled so that the sixteen words stay in variables.
import { STATE } from '../block-hash/layout.ts';
import { assign, assignSum, declare, rotateRight, type Word, wordNamed, xor } from '../block-hash/words.emit.ts';
import { IV } from './layout.ts';
import { QUARTETS, ROTATIONS, SCHEDULE } from './rounds.emit.ts';

const v = Array.from({ length: 16 }, (_, index) => wordNamed(`v${index}`));
const temporary = wordNamed('temporary');
const stored = (address: number): Word => [`words[${address / 4}]`, `words[${address / 4 + 1}]`];
const xorRotate = (target: Word, other: Word, bits: number) =>
  `${assign(temporary, xor(target, other))}\n${assign(target, rotateRight(temporary, bits))}`;

const round = QUARTETS.flatMap((quartet) => {
  const [a, b, c, d] = quartet.map((index) => v[index]);
  return ROTATIONS.flatMap(([first, second]) => [
    'low = block + schedule[step++] | 0;',
    assign(temporary, ['words[low]', 'words[low | 1]']),
    assignSum(a, a, temporary, b),
    xorRotate(d, a, first),
    assignSum(c, c, d),
    xorRotate(b, c, second),
  ]);
});

const schedule = SCHEDULE.flat().map((index) => 2 * index);
const state = v.slice(0, 8).map((_, index) => stored(STATE + 8 * index));
const initial = [...state, ...state.map((_, index) => stored(IV + 8 * index))];
initial[12] = xor(initial[12], ['countLow', 'countHigh']);
initial[14] = xor(initial[14], ['finalMask', 'finalMask']);

export const source: string = `type CompressBlock = (block: number, countLow: number, countHigh: number, finalMask: number) => void;

/** Returns what compresses the block that begins at 32-bit word \`block\` of \`memory\`. */
export function bindCompress(memory: ArrayBufferLike): CompressBlock {
const words = new Int32Array(memory);
const schedule = new Uint8Array([${schedule}]);
return (block, countLow, countHigh, finalMask) => {
${v.map((word, index) => declare(word, initial[index])).join('\n')}
${declare(temporary)}
for (let step = 0, low = 0; step < ${schedule.length}; ) {
${round.join('\n')}
}
${state.map((word, index) => assign(word, xor(word, v[index], v[index + 8]))).join('\n')}
};
}
`;
