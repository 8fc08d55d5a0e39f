// Tells what a path or a descriptor leads to, so that no rule depends on how it is spelt.
import { type BigIntStats, existsSync, fstatSync, readlinkSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { Failure, USAGE } from './failure.ts';

/** A path or a descriptor. */
export type Place = string | number;

/** A place that a command reads, and what for: `the data`, `--key`. */
export interface Use {
  place: Place;
  purpose: string;
}

export const STANDARD_INPUT = 0;
export const STANDARD_OUTPUT = 1;
/** Linux follows as many links. */
const MAX_LINKS = 40;
const DESCRIPTOR_PATH = /^\/(?:dev|proc\/\d+(?:\/task\/\d+)?)\/fd\/(\d+)$/;

/** Follows links. Returns undefined on any error, because the code that opens the place will report it. */
export function statsOf(place: Place): BigIntStats | undefined {
  try {
    return typeof place === 'number' ? fstatSync(place, { bigint: true }) : statSync(place, { bigint: true });
  } catch {
    return undefined;
  }
}

export function isSameFile(one: Place, other: Place): boolean {
  const [first, second] = [statsOf(one), statsOf(other)];
  // Some file systems number every file 0.
  return !!first?.ino && first.ino === second?.ino && first.dev === second.dev;
}

/** Returns the descriptor of this process that `place` is or links to. For example, /dev/stdin gives 0. */
export function descriptorOf(place: Place): number | undefined {
  if (typeof place === 'number') return place;
  try {
    for (let path = place, links = 0; links < MAX_LINKS; links++) {
      const folder = realpathSync.native(dirname(path));
      const digits = DESCRIPTOR_PATH.exec(join(folder, basename(path)))?.[1];
      if (digits) return isSameFile(place, Number(digits)) ? Number(digits) : undefined;
      path = resolve(folder, readlinkSync(path));
    }
  } catch {
    // The path is no link, or leads nowhere.
  }
  return undefined;
}

/** Whether this is a pipe or a socket. Bytes that one reader takes from those are lost to every other reader. */
export const isChannel = (stats: BigIntStats | undefined): boolean => !!stats && (stats.isFIFO() || stats.isSocket());

/** For a key or password file, `-` is standard input, unless a file has that name. */
export const keyPlace = (path: string): Place => (path === '-' && !existsSync(path) ? STANDARD_INPUT : path);

/**
 * Whether `place` can be read only once. A file that is named by its own path can be read again, because each use opens
 * it afresh. So can a terminal, by any path.
 */
function isReadOnce(place: Place): boolean {
  const stats = statsOf(place);
  if (typeof place === 'number' || isChannel(stats)) return true;
  return !stats?.isCharacterDevice() && descriptorOf(place) !== undefined;
}

/** Refuses two uses of one input, since the second would find it empty. Call this before reading anything. */
export function refuseSharedInput(uses: readonly Use[]): void {
  const once = uses.filter(({ place }) => isReadOnce(place));
  for (const [index, { place, purpose }] of once.entries()) {
    const earlier = once.slice(0, index).find((other) => other.place === place || isSameFile(other.place, place));
    if (!earlier) continue;
    const name = place === STANDARD_INPUT || isSameFile(place, STANDARD_INPUT) ? 'standard input' : 'one input';
    const second = earlier.purpose === purpose ? `another ${purpose}` : purpose;
    throw new Failure(`${name} can hold ${earlier.purpose} or ${second}, but not both: put one in a file`, USAGE);
  }
}

export const outputRefusal = (cause: string): Failure => new Failure(`the output ${cause}: choose another`, USAGE);

/**
 * Refuses an output that is also one of `sources`. A terminal, a socket or a device such as /dev/null may be both,
 * because reading it does not return what was written.
 */
export function refuseAsOutput(output: Place, sources: readonly Place[], what = 'a key or password file'): void {
  const stats = statsOf(output);
  const givesBack = stats?.isFile() || stats?.isBlockDevice() || stats?.isFIFO();
  if (givesBack && sources.some((source) => isSameFile(output, source))) {
    throw outputRefusal(`is also ${what} of this command`);
  }
}
