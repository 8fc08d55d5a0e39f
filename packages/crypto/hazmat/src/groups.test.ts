import { setPlatform } from '@saltworks/core';
import { currentPlatform, isSecret, secretArgument } from '@saltworks/core/internal';
import { describe, expect, test } from 'vitest';
import { expectCode, libsodium, seededBytes, withBitFlipped } from '#testing';
import { ed25519, ristretto255, scalar25519 } from './index.ts';

const P = 2n ** 255n - 19n;
const L = 2n ** 252n + 27742317777372353535851937790883648493n;
const encode = (value) => libsodium.from_hex(value.toString(16).padStart(64, '0')).reverse();
const seeded = (count, length, label) =>
  Array.from({ length: count }, (_, index) => seededBytes(length, label + index));
const withTopBit = (list) => list.flatMap((bytes) => [bytes, withBitFlipped(bytes, 255)]);
const singles = (list) => list.map((item) => [item]);
const pairs = (left, right) => left.flatMap((a) => right.map((b) => [a, b]));

const scalars = withTopBit([
  ...[0n, 1n, 8n, L - 1n, L, L + 1n, 7n * L, 2n ** 255n - 1n].map(encode),
  ...seeded(4, 32, 'n'),
]);
const hashes = [new Uint8Array(64), new Uint8Array(64).fill(255), ...seeded(60, 64, 'hash')];
const edges = withTopBit(
  Array.from({ length: 21 }, (_, step) => [BigInt(step), P - 2n + BigInt(step)])
    .flat()
    .map(encode),
);
const ORDER_EIGHT = libsodium.from_hex('c7176a703d4dd84fba3c0b760d10670f2a2053fa2c39ccc64ec7fd7792ac037a');

/** Holds `ours` to the bytes and the refusals of libsodium's `name`. */
function matches(name, ours, inputs) {
  const outcome = (compute, args, isRefusal) => {
    try {
      const result = compute(...args);
      return typeof result === 'boolean' ? result : libsodium.to_hex(secretArgument(result, 'result'));
    } catch (error) {
      if (isRefusal(error)) return 'refused';
      throw error;
    }
  };
  test(`matches ${name}`, () => {
    for (const args of inputs) {
      expect(
        outcome(ours, args, (error) => error.name === 'SaltworksError'),
        args.map((bytes) => libsodium.to_hex(bytes)).join(),
      ).toBe(outcome(libsodium[name], args, (error) => error.name === 'Error'));
    }
  });
}

describe.each([
  ['ed25519', ed25519],
  ['ristretto255', ristretto255],
])('%s', (name, group) => {
  const core = `crypto_core_${name}`;
  const valid = hashes.slice(2, 6).map((hash) => libsodium[`${core}_from_hash`](hash));
  const awkward = [ORDER_EIGHT, libsodium.from_hex(`58${'66'.repeat(31)}`)];
  for (let step = 0; step < 8; step++) awkward.push(libsodium.crypto_core_ed25519_add(awkward.at(-1), ORDER_EIGHT));
  const points = [...withTopBit(valid), ...awkward, ...edges, ...seeded(100, 32, 'point')];
  const products = [...pairs(scalars, valid.slice(0, 2)), ...pairs(scalars.slice(-1), points)];
  const sums = [...pairs(points, valid.slice(0, 1)), ...pairs(valid.slice(0, 1), points), ...pairs(awkward, awkward)];

  matches(`${core}_is_valid_point`, group.isValidPoint, singles(points));
  matches(`${core}_add`, group.add, sums);
  matches(`${core}_sub`, group.subtract, sums);
  matches(`${core}_from_hash`, group.fromHash, singles(hashes));
  matches(`crypto_scalarmult_${name}`, group.multiply, products);
  matches(`crypto_scalarmult_${name}_base`, group.multiplyBase, singles(scalars));
  if (group === ed25519) {
    matches(`${core}_from_uniform`, ed25519.fromUniform, singles(points));
    matches('crypto_scalarmult_ed25519_noclamp', (n, p) => ed25519.multiply(n, p, { clamp: false }), products);
    matches(
      'crypto_scalarmult_ed25519_base_noclamp',
      (n) => ed25519.multiplyBase(n, { clamp: false }),
      singles(scalars),
    );
  }
  matches(`${core}_scalar_add`, group.scalar.add, pairs(scalars, scalars));
  matches(`${core}_scalar_sub`, group.scalar.subtract, pairs(scalars, scalars));
  matches(`${core}_scalar_mul`, group.scalar.multiply, pairs(scalars, scalars));
  for (const method of ['negate', 'complement', 'invert'])
    matches(`${core}_scalar_${method}`, group.scalar[method], singles(scalars));
  matches(`${core}_scalar_reduce`, group.scalar.reduce, singles(hashes));

  test('names the argument that it refuses', () => {
    expectCode(() => group.add(valid[0], encode(2n)), 'INVALID_ENCODING', /^q /);
    expectCode(() => group.multiply(scalars[2], valid[0].subarray(1)), 'INVALID_ARGUMENT', /^point /);
    expectCode(() => group.multiplyBase(scalars[0]), 'WEAK_KEY', /^scalar /);
  });
});

test('undoes a blinding with scalars that are Secrets', () => {
  const [blind, point] = [scalar25519.random(), ristretto255.randomPoint()];
  expect(isSecret(blind)).toBe(true);
  expect(ristretto255.multiply(scalar25519.invert(blind), ristretto255.multiply(blind, point))).toEqual(point);
});

test('refuses a misspelt or mistyped clamp', () => {
  for (const options of [{ clamped: false }, { clamp: 0 }])
    expectCode(() => ed25519.multiplyBase(scalars[2], options), 'INVALID_ARGUMENT', /clamp/);
});

test('gives up on a random source that is stuck', () => {
  const platform = currentPlatform();
  setPlatform({ ...platform, random: { fill: (bytes) => bytes.fill(255) } });
  try {
    expectCode(scalar25519.random, 'NO_RANDOM_SOURCE', /no usable scalar/);
  } finally {
    setPlatform(platform);
  }
});
