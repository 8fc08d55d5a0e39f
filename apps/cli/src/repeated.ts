// Options that may be given more than once.
import { codeOf, warn } from './failure.ts';

export const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

/** For a command that can use only one. */
export function lastOf(values: readonly string[], flag: string): string {
  if (values.length > 1) warn(`only the last ${flag} is used`);
  return values[values.length - 1];
}

/** Tries each candidate until one is not a wrong key. If the last one fails too, its error reaches the caller. */
export async function firstThatOpens<Candidate, Result>(
  candidates: readonly Candidate[],
  open: (candidate: Candidate, isLast: boolean) => Result | Promise<Result>,
  wrongKey = 'AUTHENTICATION_FAILED',
): Promise<Result> {
  for (const candidate of candidates.slice(0, -1)) {
    try {
      return await open(candidate, false);
    } catch (error) {
      if (codeOf(error) !== wrongKey) throw error;
    }
  }
  return open(candidates[candidates.length - 1], true);
}
