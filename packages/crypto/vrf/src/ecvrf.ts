// ECVRF over edwards25519 (RFC 9381, section 5), on checked arguments. A proof is Gamma, the challenge c, and s.
import { equal, type OwnedBytes } from '@saltworks/core';
import { expandSeed } from '@saltworks/primitives/ed25519';
import {
  type Curve,
  copyPoint,
  decodePoint,
  encodePoint,
  hasSmallOrder,
  isCanonicalVartime,
  multiply,
  multiplyBase,
  newPoint,
  sumOfMultiplesVartime,
  withCurve,
} from '@saltworks/primitives/edwards25519';
import { isCanonical, mulAdd, reduce, SCALAR_BYTES } from '@saltworks/primitives/scalar25519';
import { sha512 } from '@saltworks/primitives/sha512';
import { OUTPUT_BYTES, PROOF_BYTES, SEED_BYTES } from './sizes.ts';

export const SUITE_BYTE = 4;
const CHALLENGE_DOMAIN = 2;
const OUTPUT_DOMAIN = 3;
const POINT_BYTES = 32;
const CHALLENGE_BYTES = 16;
const RESPONSE_START = 48;

/** All that differs between the suites. */
export interface Suite {
  /** The new point H. */
  hashToCurve(curve: Curve, publicKey: Uint8Array, message: Uint8Array): number;
  /** Whether the challenge's hash starts with the public key. */
  challengeHasKey: boolean;
  /** What ends the hashes of the challenge and the output. */
  trailer: readonly number[];
  /** Whether a point with x = 0 may have its sign bit set. */
  allowsNegativeZero: boolean;
  /** Changes the challenge and the points in place, so that the one times each other is what verifying adds. */
  negate(curve: Curve, challenge: Uint8Array, points: number[]): void;
}

function encode(curve: Curve, point: number): Uint8Array {
  const encoded = new Uint8Array(POINT_BYTES);
  encodePoint(curve, encoded, point);
  return encoded;
}

function decodeVartime(suite: Suite, curve: Curve, encoded: Uint8Array): number | undefined {
  const point = newPoint(curve);
  if (!isCanonicalVartime(encoded) || !decodePoint(curve, point, encoded)) return undefined;
  // The two points with x = 0 have small order, which is cheaper to rule out than to encode.
  if (suite.allowsNegativeZero || !hasSmallOrder(curve, point)) return point;
  return equal(encode(curve, point), encoded) ? point : undefined;
}

/** Gamma, unless the proof is malformed. */
function gammaVartime(suite: Suite, curve: Curve, proof: Uint8Array): number | undefined {
  if (!isCanonical(proof.subarray(RESPONSE_START))) return undefined;
  return decodeVartime(suite, curve, proof.subarray(0, POINT_BYTES));
}

function hash(suite: Suite, out: Uint8Array, domain: number, parts: Uint8Array[]): void {
  sha512(out, [Uint8Array.of(SUITE_BYTE, domain), ...parts, Uint8Array.from(suite.trailer)]);
}

/** The challenge, as a whole scalar, for the encodings of H, Gamma, U and V. */
function challengeFor(suite: Suite, publicKey: Uint8Array, points: Uint8Array[]): Uint8Array {
  const challenge = new Uint8Array(SCALAR_BYTES);
  hash(suite, challenge, CHALLENGE_DOMAIN, suite.challengeHasKey ? [publicKey, ...points] : points);
  return challenge.fill(0, CHALLENGE_BYTES);
}

/** Overwrites `gamma`. */
function outputFor(suite: Suite, curve: Curve, gamma: number): OwnedBytes {
  const output = new Uint8Array(OUTPUT_BYTES);
  curve.double(gamma, 3);
  hash(suite, output, OUTPUT_DOMAIN, [encode(curve, gamma)]);
  return output;
}

/** `secretKey` is a seed and its own public key. The message is read once, so no change to it can repeat a nonce. */
export function prove(suite: Suite, message: Uint8Array, secretKey: Uint8Array): OwnedBytes {
  const publicKey = secretKey.subarray(SEED_BYTES);
  const expanded = new Uint8Array(2 * SCALAR_BYTES);
  const nonce = new Uint8Array(2 * SCALAR_BYTES);
  try {
    expandSeed(expanded, secretKey);
    return withCurve((curve) => {
      const h = suite.hashToCurve(curve, publicKey, message);
      const encodedH = encode(curve, h);
      sha512(nonce, [expanded.subarray(SCALAR_BYTES), encodedH]);
      reduce(nonce, nonce);
      const points = [multiply(curve, expanded, h), multiplyBase(curve, nonce), multiply(curve, nonce, h)];
      const [gamma, u, v] = points.map((point) => encode(curve, point));
      const challenge = challengeFor(suite, publicKey, [encodedH, gamma, u, v]);
      const proof = new Uint8Array(PROOF_BYTES);
      proof.set(gamma);
      proof.set(challenge, POINT_BYTES);
      mulAdd(proof.subarray(RESPONSE_START), challenge, expanded, nonce);
      return proof;
    });
  } finally {
    expanded.fill(0);
    nonce.fill(0);
  }
}

/** The output, if the proof holds. `proof` and `publicKey` must not change meanwhile. */
export function verifyVartime(
  suite: Suite,
  proof: Uint8Array,
  message: Uint8Array,
  publicKey: Uint8Array,
): OwnedBytes | undefined {
  return withCurve((curve) => {
    const key = decodeVartime(suite, curve, publicKey);
    const gamma = gammaVartime(suite, curve, proof);
    if (key === undefined || gamma === undefined || hasSmallOrder(curve, key)) return undefined;
    const subtrahend = copyPoint(curve, gamma);
    const claimed = new Uint8Array(SCALAR_BYTES);
    claimed.set(proof.subarray(POINT_BYTES, RESPONSE_START));
    const factor = claimed.slice();
    suite.negate(curve, factor, [key, subtrahend]);

    const response = proof.subarray(RESPONSE_START);
    const h = suite.hashToCurve(curve, publicKey, message);
    const u = sumOfMultiplesVartime(curve, [[factor, key]], response);
    const v = sumOfMultiplesVartime(curve, [
      [response, h],
      [factor, subtrahend],
    ]);
    const points = [h, gamma, u, v].map((point) => encode(curve, point));
    return equal(challengeFor(suite, publicKey, points), claimed) ? outputFor(suite, curve, gamma) : undefined;
  });
}

/** The output, if the proof is well formed. */
export function proofToOutputVartime(suite: Suite, proof: Uint8Array): OwnedBytes | undefined {
  return withCurve((curve) => {
    const gamma = gammaVartime(suite, curve, proof);
    return gamma === undefined ? undefined : outputFor(suite, curve, gamma);
  });
}
