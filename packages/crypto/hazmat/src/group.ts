// What Ed25519 and ristretto255 share: one curve and one group law, under two encodings.
import { type Bytes, isZero, type OwnedBytes, type SaltworksError, type SecretInput } from '@saltworks/core';
import {
  bytesArgument,
  failure,
  fillRandom,
  refuseIgnored,
  secretArgument,
  withTemporary,
} from '@saltworks/core/internal';
import { addPoint, type Curve, newPoint, withCurve } from '@saltworks/primitives/edwards25519';
import { clampScalar } from '@saltworks/primitives/scalar25519';
import { type Scalar25519, scalar25519, scalarArgument } from './scalar25519.ts';

export interface Group {
  readonly scalar: Scalar25519;
  /** Whether `multiply` can read `point`. */
  isValidPoint(point: Bytes<32>): boolean;
  /** @throws `INVALID_ENCODING` if either is not a point. */
  add(p: Bytes<32>, q: Bytes<32>): OwnedBytes<32>;
  /** @throws `INVALID_ENCODING` if either is not a point. */
  subtract(p: Bytes<32>, q: Bytes<32>): OwnedBytes<32>;
  randomPoint(): OwnedBytes<32>;
  /** Maps 64 uniform bytes to a point whose discrete logarithm nobody knows. */
  fromHash(hash: SecretInput<64>): OwnedBytes<32>;
}

type MapToPoint = (curve: Curve, bytes: Uint8Array) => number;

/** How a group writes the curve's points. Verdicts are bits. */
export interface Encoding {
  name: string;
  decode(curve: Curve, out: number, encoded: Uint8Array): number;
  encode(curve: Curve, out: Uint8Array, point: number): void;
  /** Like `decode`, with every check that the group has. */
  decodeValid(curve: Curve, out: number, encoded: Uint8Array): number;
  /** The first byte of the identity. The others are zero. */
  identity: number;
}

export function pointArgument(value: unknown, name: string): Uint8Array {
  return bytesArgument(value, name, 32);
}

export function notAPoint(name: string, group: string): SaltworksError {
  return failure('INVALID_ENCODING', `${name} is not a valid point of ${group}`, {
    argument: name,
    needed: `a point of ${group}`,
  });
}

function computePoint(encoding: Encoding, compute: (curve: Curve) => number): OwnedBytes<32> {
  const out = new Uint8Array(32);
  withCurve((curve) => encoding.encode(curve, out, compute(curve)));
  return out;
}

export function mappedPoint(encoding: Encoding, map: MapToPoint, bytes: Uint8Array): OwnedBytes<32> {
  return computePoint(encoding, (curve) => map(curve, bytes));
}

/** The encoding of what `multiply` makes of 255 bits of `scalar`, unless the scalar is zero or that is the identity. */
export function product(
  encoding: Encoding,
  scalar: SecretInput<32>,
  clamp: boolean,
  multiply: MapToPoint,
): OwnedBytes<32> {
  const given = scalarArgument(scalar, 'scalar');
  const out = withTemporary(32, (bits) => {
    bits.set(given);
    if (clamp) clampScalar(bits, 0);
    else bits[31] &= 127;
    return mappedPoint(encoding, multiply, bits);
  });
  let difference = out[0] ^ encoding.identity;
  for (let index = 1; index < out.length; index++) difference |= out[index];
  if (difference === 0 || isZero(given)) {
    out.fill(0);
    throw failure('WEAK_KEY', 'scalar is zero or the product is the identity, so anyone could compute it', {
      argument: 'scalar',
    });
  }
  return out;
}

/** A group, with the methods of `own`. A random point is `fromRandom` of `randomBytes` bytes. */
export function createGroup<Own>(
  encoding: Encoding,
  fromHash: MapToPoint,
  fromRandom: MapToPoint,
  randomBytes: number,
  own: Own,
): Group & Own {
  function decoded(curve: Curve, encoded: Uint8Array, name: string): number {
    const point = newPoint(curve);
    if (!encoding.decode(curve, point, encoded)) throw notAPoint(name, encoding.name);
    return point;
  }

  const adder = (negative: number) =>
    function (p: Uint8Array, q: Uint8Array) {
      if (arguments.length > 2) refuseIgnored(arguments, 2);
      pointArgument(p, 'p');
      pointArgument(q, 'q');
      return computePoint(encoding, (curve) => {
        const sum = decoded(curve, p, 'p');
        addPoint(curve, sum, decoded(curve, q, 'q'), negative);
        return sum;
      });
    };

  return {
    scalar: scalar25519,
    isValidPoint(point) {
      if (arguments.length > 1) refuseIgnored(arguments, 1);
      pointArgument(point, 'point');
      return withCurve((curve) => encoding.decodeValid(curve, newPoint(curve), point) === 1);
    },
    add: adder(0),
    subtract: adder(1),
    randomPoint() {
      if (arguments.length > 0) refuseIgnored(arguments, 0);
      return withTemporary(randomBytes, (bytes) => mappedPoint(encoding, fromRandom, fillRandom(bytes)));
    },
    fromHash(hash) {
      if (arguments.length > 1) refuseIgnored(arguments, 1);
      return mappedPoint(encoding, fromHash, secretArgument(hash, 'hash', 64));
    },
    ...own,
  };
}
