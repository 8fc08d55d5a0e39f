// Tests on numbers below 2^16 that give -1 for yes and 0 for no, with no branch or index that depends on the number.

export function within(number: number, first: number, last: number): number {
  return ((first - 1 - number) & (number - last - 1)) >> 31;
}

export function same(number: number, other: number): number {
  return ((number ^ other) - 1) >> 31;
}

export function oneOf(code: number, characters: string): number {
  let found = 0;
  for (let index = 0; index < characters.length; index++) found |= same(code, characters.charCodeAt(index));
  return found;
}

/** Whether `test` holds for every code. Unlike `every`, it does not stop at the first that fails. */
export function all(codes: Uint8Array | Uint16Array, test: (code: number) => number): boolean {
  let passed = -1;
  for (let index = 0; index < codes.length; index++) passed &= test(codes[index]);
  return passed !== 0;
}
