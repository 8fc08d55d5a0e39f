// Base16 and base64 (RFC 4648, sections 4, 5 and 8), on whole groups.
import { concat, constant, equal, lanes, lookUp, or, select, type Term, zeroExtend } from '../../wasm/terms.ts';

export const codesOf = (text: string): Term[] => [...Buffer.from(text)].map((code) => constant(8, code));

/** The characters of each digit. An encoder writes those of the first row, and a decoder takes any. */
export type Alphabet = Term[][];

export const hex = (): Alphabet => ['0123456789abcdef', '0123456789ABCDEF'].map(codesOf);

export function base64(isUrlSafe: Term): Alphabet {
  const capitals = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';
  const last = select(isUrlSafe, concat(codesOf('-_')), concat(codesOf('+/')));
  return [[...codesOf(`${capitals}${capitals.toLowerCase()}0123456789`), ...lanes(last, 8)]];
}

/** Cuts the same string of bits into other groups. The highest bit comes first. */
const regrouped = (groups: Term[], width: number): Term[] => lanes(concat([...groups].reverse()), width).reverse();

export const encode = ([codes]: Alphabet, bytes: Term[]): Term[] =>
  regrouped(bytes, Math.log2(codes.length)).map((digit) => lookUp(zeroExtend(digit, 8), concat(codes)));

export const isDigit = (alphabet: Alphabet, code: Term): Term =>
  alphabet
    .flat()
    .map((one) => equal(code, one))
    .reduce(or);

/** The result means nothing unless every character is a digit. */
export function decode(alphabet: Alphabet, text: Term[]): Term[] {
  const width = Math.log2(alphabet[0].length);
  const digitOf = (code: Term): Term =>
    alphabet
      .flatMap((codes) =>
        codes.map((one, digit) => select(equal(code, one), constant(width, digit), constant(width, 0))),
      )
      .reduce(or);
  return regrouped(text.map(digitOf), 8);
}
