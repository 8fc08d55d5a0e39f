// What an awkward call must come to: the result of a plain one, or a refusal of ours.
import { core } from 'saltworks';
import { comparable } from '../operations/index.ts';

export const REFUSED = 'refused';

/** The result as text, or {@link REFUSED}. Any other error is given by name, and so equals no result. */
export async function outcomeOf(call: () => unknown): Promise<string> {
  try {
    return `gave ${JSON.stringify(comparable(await call()))}`;
  } catch (error) {
    // Running out of memory is no honest account of a buffer that changed.
    return error instanceof core.SaltworksError && error.code !== 'LIMIT_EXCEEDED' ? REFUSED : `threw ${error}`;
  }
}
