import type { Case } from '../src/format.ts';
import { vector } from './cases.ts';
import { accepted, call, drawing } from './libsodium.ts';

/** The case of `<prefix>_keygen` when it draws `random`. */
export function keygenCase(prefix: string, random: Uint8Array): Case {
  const fn = `${prefix}_keygen`;
  return vector(fn, { random }, accepted(drawing(random, () => call(fn, { output: random.length }))));
}
