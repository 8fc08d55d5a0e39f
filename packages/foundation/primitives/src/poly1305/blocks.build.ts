// The portable inner loop: six signed limbs of 22 bits in doubles, so 2^132 wraps to 20.
//
// A limb of h is within 2^21 + 2^10, so one of h + block is within 2^23, and one of r is below 2^22. A column is then
// within 6 * 20 * 2^45 < 2^52, and every value is an exact integer.
const LIMBS = [0, 1, 2, 3, 4, 5];
/** Adding and subtracting this rounds a double to an integer, with no call to `Math`. */
const ROUND = 3 * 2 ** 51;

/** Bits `22 index` and up of the block in the words w0 to w3, with `topBit` as bit 128. */
function blockLimb(index: number): string {
  const word = (22 * index) >> 5;
  const shift = (22 * index) & 31;
  const rest = shift > 10 ? ` | ${word < 3 ? `w${word + 1}` : 'topBit'} << ${32 - shift}` : '';
  return `(w${word} >>> ${shift}${rest}) & ${2 ** 22 - 1}`;
}

const column = (index: number): string =>
  LIMBS.map((limb) => `a${limb} * ${limb > index ? `s${index - limb + 6}` : `r${index - limb}`}`).join(' + ');

const carry = (index: number): string =>
  `c = h${index} * ${2 ** -22} + ${ROUND} - ${ROUND}; h${index} -= c * ${2 ** 22}; h${(index + 1) % 6} += ${index === 5 ? '20 * c' : 'c'};`;

const each = (line: (index: number) => string, indices = LIMBS): string => indices.map(line).join('\n');

export const source: string = `
/** h = (h + block) r for each block of words. The limbs are r, then h. */
export function absorbBlocks(limbs: Float64Array, words: Int32Array, from: number, to: number, topBit: number): void {
${each((i) => `const r${i} = +limbs[${i}];`)}
${each((i) => `const s${i} = 20 * r${i};`, LIMBS.slice(1))}
${each((i) => `let h${i} = +limbs[${6 + i}];`)}
for (let at = from; at < to; at += 4) {
${each((i) => `const w${i} = words[at + ${i}];`, [0, 1, 2, 3])}
${each((i) => `const a${i} = h${i} + (${blockLimb(i)});`)}
${each((i) => `h${i} = ${column(i)};`)}
let c: number;
${each(carry, [0, 3, 1, 4, 2, 5, 3, 0])}
}
${each((i) => `limbs[${6 + i}] = h${i};`)}
}
`;
