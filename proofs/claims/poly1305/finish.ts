import { MAC_BLOCK } from '../../../packages/foundation/primitives/src/stream/poly1305/layout.ts';
import { difference, exactly, fromLimbs, isMultiple, quotient, sum, times } from '../../kinds/integers.ts';
import { run } from '../../wasm/machine.ts';
import { constant, demand, lanes } from '../../wasm/terms.ts';
import { P, sOf } from './specification.ts';
import type { Mac } from './state.ts';

/** `finishMac` absorbs the bytes that wait, and leaves the accumulator modulo P, plus s, as the tag. */
export function proveFinish(mac: Mac): void {
  for (let count = 0; count < 16; count++) {
    const memory = mac.started.copy();
    const { limbs, waiting } = mac.generalise(memory, constant(8, count));
    const after = run(mac.module, 'finishMac', [], { memory }).memory;
    const last = mac.limbsIn(after);
    const words = mac.words();
    demand(
      mac.follows(limbs, waiting.slice(0, count), last, words),
      `a last block of ${count} bytes is absorbed wrongly`,
    );

    const top = last.length - 1;
    const cut = last.flatMap((limb, index) => (mac.form.radix === 64 && index < top ? lanes(limb, 32) : [limb]));
    const digits = cut.map(words.unsigned);
    const h = fromLimbs(digits, (index) => 32 * index);
    demand(h.max < 2n * P, 'the accumulator may reach 2p');
    // Below 2P, h / P is (h + 5) / 2^130. Dividing digit by digit gives the same quotient.
    const reachesP = digits.reduce(
      (carry, digit, index) => quotient(sum(digit, carry), index < 4 ? 32 : 2),
      exactly(5),
    );
    const expected = sum(difference(h, times(reachesP, P)), sOf(words, mac.key));
    const tag = fromLimbs(after.words(MAC_BLOCK, 4, 32).map(words.unsigned), (index) => 32 * index);
    demand(isMultiple(difference(tag, expected), 2n ** 128n), 'the tag is not the reduced accumulator plus s');
  }
}
