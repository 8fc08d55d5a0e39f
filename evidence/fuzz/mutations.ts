// Input for a parser: noise, valid input, and valid input with a few edits.
import fc, { type Arbitrary } from 'fast-check';

/** Replaces a span with nothing, with one of `pieces` or with a copy of another span; or flips a bit; or cuts the end. */
function edits(pieces: Arbitrary<number[]>): Arbitrary<(units: number[]) => number[]> {
  const kind = fc.constantFrom('piece', 'overwrite', 'flip', 'drop', 'copy', 'cut', 'append');
  const place = fc.noBias(fc.nat(0xffffff));
  return fc.tuple(kind, place, place, fc.nat(48), pieces).map(([edit, first, second, span, piece]) => (units) => {
    const [at, other] = [first, second].map((index) => index % (units.length + 1));
    const replace = (length: number, by: number[]) => [...units.slice(0, at), ...by, ...units.slice(at + length)];
    if (edit === 'piece') return replace(second % 2, piece);
    if (edit === 'overwrite') return replace(piece.length, piece);
    if (edit === 'flip') return replace(1, [units[at] ^ (1 << (second % 8))]);
    if (edit === 'drop') return replace(span + 1, []);
    if (edit === 'copy') return replace(0, units.slice(other, other + span + 1));
    return edit === 'cut' ? units.slice(0, at) : [...units, ...piece];
  });
}

function around(valid: Arbitrary<number[]>, pieces: Arbitrary<number[]>): Arbitrary<number[]> {
  const mutated = fc
    .tuple(valid, fc.array(edits(pieces), { minLength: 1, maxLength: 3 }))
    .map(([units, changes]) => changes.reduce((changed, change) => change(changed), units));
  const noise = fc.array(pieces, { maxLength: 16 }).map((all) => all.flat());
  return fc.oneof({ arbitrary: mutated, weight: 4 }, valid, noise);
}

const unitsOf = (text: string): number[] => text.split('').map((unit) => unit.charCodeAt(0));

/** `tokens` are what the grammar gives a meaning to. Any UTF-16 code unit turns up too, a lone surrogate included. */
export function textAround(valid: Arbitrary<string>, tokens: string[]): Arbitrary<string> {
  const anyUnit = fc.oneof(fc.nat(0x7f), fc.nat(0xffff)).map((unit) => [unit]);
  const pieces = fc.oneof({ arbitrary: fc.constantFrom(...tokens).map(unitsOf), weight: 3 }, anyUnit);
  return around(valid.map(unitsOf), pieces).map((units) => String.fromCharCode(...units));
}

/** Each character of a token stands for one byte. */
export function bytesAround(valid: Arbitrary<Uint8Array>, tokens: string[] = ['\0', '\xff']): Arbitrary<Uint8Array> {
  const pieces = fc.oneof(fc.constantFrom(...tokens).map(unitsOf), fc.array(fc.nat(255), { maxLength: 8 }));
  const units = valid.map((bytes) => [...bytes]);
  return around(units, pieces).map((bytes) => Uint8Array.from(bytes));
}

/** Where a transport might split its bytes, for {@link splitAt}. */
export const splits: Arbitrary<number[]> = fc.array(fc.nat(0xffff), { maxLength: 8 });

export function splitAt(bytes: Uint8Array, places: number[]): Uint8Array[] {
  const starts = [0, ...places.map((place) => place % (bytes.length + 1)).sort((a, b) => a - b)];
  return starts.map((start, index) => bytes.subarray(start, starts[index + 1]));
}
