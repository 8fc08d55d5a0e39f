// What secretbox and box have in common: the same six calls, under a key or under a public and a secret key.
import type { Case } from '../src/format.ts';
import { rejection, vector, wrongSizes } from './cases.ts';
import { flipped, joined, type Random } from './inputs.ts';
import { type Answer, accepted, call, sized } from './libsodium.ts';

export const TAG_BYTES = 16;
export const NONCE_BYTES = 24;

/** The nonce, then the key or keys, in C's order. */
export type Keying = { n: Uint8Array } & Record<string, Uint8Array>;

export interface Variant {
  /** Of libsodium's functions. */
  prefix: string;
  /** Of the package, for `encrypt` and `decrypt`. */
  name: string;
}

export function seal({ prefix }: Variant, m: Uint8Array, keying: Keying): Answer {
  return call(`${prefix}_easy`, { output: m.length + TAG_BYTES }, ...sized(m), ...Object.values(keying));
}

export function open({ prefix }: Variant, c: Uint8Array, keying: Keying): Answer {
  const output = Math.max(c.length - TAG_BYTES, 0);
  return call(`${prefix}_open_easy`, { output }, ...sized(c), ...Object.values(keying));
}

/** The message that encrypts to `ciphertext`, and its tag. Encrypting twice gives the input back. */
export function solve(variant: Variant, ciphertext: Uint8Array, keying: Keying): { m: Uint8Array; mac: Uint8Array } {
  const m = accepted(seal(variant, ciphertext, keying)).subarray(TAG_BYTES);
  return { m, mac: accepted(seal(variant, m, keying)).subarray(0, TAG_BYTES) };
}

/** Seals `bytes` as a message, and opens them as a ciphertext: both keep their short recipe. */
export function* bothDirections(variant: Variant, bytes: Uint8Array, keying: Keying, note?: string): Iterable<Case> {
  yield vector(`${variant.prefix}_easy`, { m: bytes, ...keying }, accepted(seal(variant, bytes, keying)), note);
  const c = joined(solve(variant, bytes, keying).mac, bytes);
  yield vector(`${variant.prefix}_open_easy`, { c, ...keying }, accepted(open(variant, c, keying)), note);
}

/** Every call that is not `_easy`, on a message of `length` bytes: accepted, and with its tag changed. */
export function* otherForms(variant: Variant, random: Random, length: number, keying: Keying): Iterable<Case> {
  const { prefix, name } = variant;
  const { n, ...keys } = keying;
  const m = random(length);
  const parts = call(
    `${prefix}_detached`,
    { output: length },
    { output: TAG_BYTES },
    ...sized(m),
    n,
    ...Object.values(keys),
  );
  yield vector(`${prefix}_detached`, { m, ...keying }, accepted(parts));
  yield vector(`${name}.encrypt`, { m, ...keying }, joined(n, accepted(seal(variant, m, keying))));

  const c = random(length);
  const { mac } = solve(variant, c, keying);
  for (const tag of [mac, flipped(mac, 0)]) {
    const opened = call(
      `${prefix}_open_detached`,
      { output: length },
      c,
      tag,
      BigInt(length),
      n,
      ...Object.values(keys),
    );
    for (const [fn, args] of [
      [`${prefix}_open_detached`, { c, mac: tag, ...keying }],
      [`${name}.decrypt`, { c: joined(n, tag, c), ...keys }],
    ] as const) {
      yield tag === mac ? vector(fn, args, accepted(opened)) : rejection(fn, args, opened, 'AUTHENTICATION_FAILED');
    }
  }
}

/** Forgeries, with each of `tagBits` flipped among them; short input; wrong sizes. */
export function* refusals(variant: Variant, random: Random, keying: Keying, tagBits: number[]): Iterable<Case> {
  const { prefix, name } = variant;
  const { n, ...keys } = keying;
  const fn = `${prefix}_open_easy`;
  const m = random(3);
  const sealed = accepted(seal(variant, m, keying));
  const forgery = (c: Uint8Array, under: Keying, note: string) =>
    rejection(fn, { c, ...under }, open(variant, c, under), 'AUTHENTICATION_FAILED', note);

  for (const bit of tagBits) yield forgery(flipped(sealed, bit), keying, `tag bit ${bit}`);
  yield forgery(flipped(sealed, 8 * sealed.length - 1), keying, 'last bit');
  yield forgery(sealed.subarray(0, -1), keying, 'a byte dropped');
  yield forgery(Uint8Array.of(...sealed, 0), keying, 'a zero added');
  for (const [key, value] of Object.entries(keying)) {
    yield forgery(sealed, { ...keying, [key]: flipped(value, 100) }, `another ${key}`);
  }

  for (const c of [0, TAG_BYTES - 1].map((length) => sealed.subarray(0, length))) {
    yield rejection(fn, { c, ...keying }, open(variant, c, keying), 'TRUNCATED');
    yield rejection(`${name}.decrypt`, { c: joined(n, c), ...keys }, open(variant, c, keying), 'TRUNCATED');
  }

  yield* wrongSizes(`${prefix}_easy`, { m, ...keying }, ...Object.keys(keying));
  yield* wrongSizes(fn, { c: sealed, ...keying }, ...Object.keys(keying));
  const detached = { c: sealed.subarray(TAG_BYTES), mac: sealed.subarray(0, TAG_BYTES), ...keying };
  yield* wrongSizes(`${prefix}_open_detached`, detached, 'mac');
}
