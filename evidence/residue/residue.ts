// What a call leaves behind is whatever memory differs when it is made again with other secrets. So derived keys,
// keystream and field elements count, although nobody knows their bytes.
import { type Allocation, allocationsSoFar, contentsOf, forgetUnreachable, originOf } from './allocations.ts';

/** How many telling pieces of memory there are of each origin. */
export type Residue = Record<string, number>;

/** Beyond this many, copying dead buffers costs more than a collection does. */
const MAX_NEW_ALLOCATIONS = 2000;
let survivors = 0;
/** The host's own buffers, and those of the tests. */
const NOT_OURS = /node:|tools\/testing|of operations\//;

const blanks = new Map<number, Buffer>();

function isBlank(contents: Buffer): boolean {
  const blank = blanks.get(contents.length) ?? Buffer.allocUnsafeSlow(contents.length).fill(0);
  blanks.set(contents.length, blank);
  return blank.equals(contents);
}

const copyOf = (contents: Buffer) => (isBlank(contents) ? undefined : Buffer.from(contents));

async function allocatedBy(action: () => unknown): Promise<Allocation[]> {
  const start = allocationsSoFar().length;
  await action();
  return allocationsSoFar().slice(start);
}

/** Those that are not blank, and whose contents none of `others` has. */
function unmatched(allocations: Allocation[], others: Allocation[]): Allocation[] {
  const known = others.map(contentsOf);
  return allocations.filter((allocation) => {
    const contents = contentsOf(allocation);
    return !isBlank(contents) && !known.some((other) => other.equals(contents));
  });
}

/**
 * Takes two calls that differ only in their secrets, and finds the memory that tells them apart
 * afterwards: memory that both used, and memory that each made for itself. Tables must have been built beforehand.
 */
export async function residueOf(first: () => unknown, second: () => unknown): Promise<Residue> {
  if (allocationsSoFar().length > survivors + MAX_NEW_ALLOCATIONS) {
    await forgetUnreachable();
    survivors = allocationsSoFar().length;
  }
  const madeByFirst = await allocatedBy(first);
  const between = allocationsSoFar().map((allocation) => ({ allocation, copy: copyOf(contentsOf(allocation)) }));
  const madeBySecond = await allocatedBy(second);
  // The second call's arguments have changed too, but to blanks.
  const changed = between.filter(({ allocation, copy }) => {
    const contents = contentsOf(allocation);
    return !isBlank(contents) && !copy?.equals(contents);
  });
  const [ofFirst, ofSecond] = [unmatched(madeByFirst, madeBySecond), unmatched(madeBySecond, madeByFirst)];
  const shared = changed.map(({ allocation }) => `shared, ${originOf(allocation)}`);
  return { ...tally(shared), ...tally(ofFirst.map(originOf), tally(ofSecond.map(originOf))) };
}

/** How often each origin occurs, or how often `least` has it, if that is more. */
function tally(origins: string[], least: Residue = {}): Residue {
  const counts = { ...least };
  for (const origin of new Set(origins)) {
    if (NOT_OURS.test(origin)) continue;
    counts[origin] = Math.max(least[origin] ?? 0, origins.filter((other) => other === origin).length);
  }
  return counts;
}
