import { type Secret, setPlatform } from '@saltworks/core';
import { currentPlatform } from '@saltworks/core/internal';

/** Bytes, several outputs in C's order, text, a number or a verdict. */
export type Result = Uint8Array | Secret | (Uint8Array | Secret)[] | string | number | boolean;

/** Computes a case with Saltworks. The case's arguments arrive sorted by type; a NULL pointer is absent. */
export type Operation = (
  bytes: Record<string, Uint8Array>,
  numbers: Record<string, number>,
  texts: Record<string, string>,
) => Result;

/** By the `fn` of the cases that they compute. */
export type Operations = Record<string, Operation>;

/** Runs `compute` with `random` as all the randomness there is, so that its result can be compared byte for byte. */
export function withRandomness(random: Uint8Array, compute: () => Result): Result {
  const platform = currentPlatform();
  let drawn = 0;
  const fill = (bytes: Uint8Array) => {
    if (drawn + bytes.length > random.length) throw new Error(`drew more than ${random.length} random bytes`);
    bytes.set(random.subarray(drawn, drawn + bytes.length));
    drawn += bytes.length;
  };
  setPlatform({ ...platform, random: { fill } });
  try {
    return compute();
  } finally {
    setPlatform(platform);
  }
}

/** A key pair, in C's order. */
export function bothKeys({ publicKey, secretKey }: { publicKey: Uint8Array; secretKey: Secret }): Result {
  return [publicKey, secretKey];
}
