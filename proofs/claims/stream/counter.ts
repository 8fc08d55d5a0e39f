// A vector's lanes add to a 64-bit counter in two halves. This proves that they carry rightly.
import { between, difference, isMultiple } from '../../kinds/integers.ts';
import { equate, lanes, type Word, wordOf } from '../../kinds/mixing.ts';
import { wordsAsIntegers } from '../../kinds/words.ts';
import { add, below, concat, constant, demand, input, signExtend, slice, sub, type Term } from '../../wasm/terms.ts';

const LANES = 4;
const WORD = 1n << 32n;

/** A low half that wrapped is below what was added to it, and a vector's comparison then gives -1. */
function inHalves(counter: Term, lane: number): Term[] {
  const low = add(slice(counter, 0, 32), constant(32, lane));
  return [low, sub(slice(counter, 32, 32), signExtend(below(low, constant(32, lane)), 32))];
}

/** Shows that `inHalves` adds, for a low half that is far from wrapping, and for each one that is near. */
function proveCarry(lane: number): void {
  const near = [1n, 2n, 3n].map((gap) => [WORD - gap, WORD - gap]);
  for (const [min, max] of [[0n, WORD - 4n], ...near]) {
    const low = min === max ? constant(32, min) : input(32, 'low');
    const counter = concat([low, input(32, 'high')]);
    const { unsigned, signed } = wordsAsIntegers(min === max ? [] : [[low, between(min, max)]]);
    const error = difference(signed(concat(inHalves(counter, lane))), unsigned(add(counter, constant(64, lane))));
    demand(isMultiple(error, WORD * WORD), 'the halves of the counter do not carry');
  }
}

/** Gives the two words of `counter + blocks`. A batch's way to compute them is read as the same words. */
export function counterAfter(counter: Term, blocks: number): Word[] {
  const lane = blocks % LANES;
  proveCarry(lane);
  const words = lanes(wordOf(add(counter, constant(64, blocks))), 32);
  for (const [half, term] of inHalves(add(counter, constant(64, blocks - lane)), lane).entries()) {
    equate(term, words[half]);
  }
  return words;
}
