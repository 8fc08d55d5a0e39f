// Lets one run stand for every place at which a caller can put its data. The regions must lie in the memory, and one that
// is written must overlap no other. Those that are only read may overlap, since equal bytes are among all bytes.
import { difference, exactly, isMultiple } from '../kinds/integers.ts';
import { wordsAsIntegers } from '../kinds/words.ts';
import type { Cases } from './cases.ts';
import type { Call, Path } from './machine.ts';
import { NotProved, type Term } from './terms.ts';

export interface Region<Known = Cases> {
  /** The region starts `skip` bytes after this address, which is a formula of the arguments. */
  readonly base: Term;
  readonly skip?: number;
  /** The address that stands in for its start. */
  readonly at: number;
  readonly isWritten: boolean;
  /** The fewest bytes that it has, in the cases that take a path. */
  bytes(path: Path<Known>): number;
}

/** Finds each access in one of the regions, and refuses any other. */
export function within<Known = Cases>(regions: readonly Region<Known>[]): NonNullable<Call<Known>['locate']> {
  const { unsigned } = wordsAsIntegers();
  const distances = regions.map(() => new Map<Term, number>());

  /** How far an address lies after a base, modulo 2^32. It is infinite unless it is the same for all arguments. */
  function distanceOf(address: Term, base: Term): number {
    const gap = difference(unsigned(address), unsigned(base));
    const fixed = gap.polynomial.get('') ?? 0n;
    return isMultiple(difference(gap, exactly(fixed)), 1n << 32n) ? Number(BigInt.asUintN(32, fixed)) : Infinity;
  }

  return ({ address, offset, length, writes }, path) => {
    for (const [index, { base, skip = 0, at, isWritten, bytes }] of regions.entries()) {
      const distance = distances[index].get(address) ?? distanceOf(address, base);
      distances[index].set(address, distance);
      const start = distance + offset - skip;
      if (start >= 0 && start < Infinity && start + length <= bytes(path) && (isWritten || !writes)) return at + start;
    }
    throw new NotProved(`a ${writes ? 'store' : 'load'} may leave the data that the call was given`);
  };
}
