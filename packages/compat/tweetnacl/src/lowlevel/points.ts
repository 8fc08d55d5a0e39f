// Points of edwards25519 as four elements: the extended coordinates X, Y, Z and T.
import { withTemporary } from '@saltworks/core/internal';
import * as edwards from '@saltworks/primitives/edwards25519';
import { reduce } from '@saltworks/primitives/scalar25519';
import { KEY_BYTES } from '../sizes.ts';
import { type Input, type Output, read } from './ranges.ts';
import { type Transfer, withLimbs } from './transfer.ts';

/** Calls `visit` with the place of each coordinate in a caller's point, and its offset in the curve's. */
function forCoordinates(visit: (place: number, offset: number) => void): void {
  for (const [place, offset] of [0, edwards.Y, edwards.Z, edwards.T].entries()) visit(place, offset);
}

function loadPoint(curve: edwards.Curve, { load }: Transfer, point: readonly Input[]): number {
  const address = edwards.newPoint(curve);
  forCoordinates((place, offset) => load(address + offset, point[place]));
  return address;
}

function savePoint({ save }: Transfer, out: readonly Output[], address: number): void {
  forCoordinates((place, offset) => save(out[place], address + offset));
}

/** p += q. */
export function add(p: readonly Output[], q: readonly Input[]): void {
  withLimbs((curve, transfer) => {
    const sum = loadPoint(curve, transfer, p);
    edwards.addPoint(curve, sum, loadPoint(curve, transfer, q));
    savePoint(transfer, p, sum);
  });
}

/** p = s * q, for all 256 bits of `s`. Like tweetnacl's ladder, it leaves p + q in `q`. */
export function scalarmult(p: readonly Output[], q: readonly Output[], s: Input): void {
  // The primitive takes 255 bits, and `q` may have a small-order part, so that reducing modulo L would be wrong.
  withTemporary(KEY_BYTES, (half) => {
    for (let index = 0; index < KEY_BYTES; index++) half[index] = (s[index] >> 1) | (s[index + 1] << 7);
    half[KEY_BYTES - 1] &= 0x7f;
    withLimbs((curve, transfer) => {
      const point = loadPoint(curve, transfer, q);
      const product = edwards.multiply(curve, half, point);
      curve.double(product, 1);
      const rest = edwards.newPoint(curve);
      forCoordinates((_, offset) => curve.move(rest + offset, point + offset, s[0] & 1));
      edwards.addPoint(curve, product, rest);
      edwards.addPoint(curve, point, product);
      savePoint(transfer, q, point);
      savePoint(transfer, p, product);
    });
  });
}

/** p = s times the base point, for all 256 bits of `s`. */
export function scalarbase(p: readonly Output[], s: Input): void {
  withTemporary(KEY_BYTES, (scalar) => {
    reduce(scalar, read(s, KEY_BYTES));
    withLimbs((curve, transfer) => savePoint(transfer, p, edwards.multiplyBase(curve, scalar)));
  });
}

/** out = a^((p - 5) / 8), the costly step in decoding a point. */
export function pow2523(out: Output, a: Input): void {
  withLimbs((curve, { load, save }) => {
    const element = edwards.newElement(curve);
    load(element, a);
    curve.powerForRoot(element, element);
    save(out, element);
  });
}
