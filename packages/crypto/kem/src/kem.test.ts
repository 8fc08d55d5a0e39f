import { runInNewContext } from 'node:vm';
import { setPlatform } from '@saltworks/core';
import { currentPlatform } from '@saltworks/core/internal';
import { describe, expect, onTestFinished, test } from 'vitest';
import { expectCode, expectSameBytes, libsodium, seededBytes, withBitFlipped } from '#testing';
import * as kem from './index.ts';

test('the top level is X-Wing', () => {
  expect(kem).toMatchObject({ ...kem.xwing });
});

describe.each([
  ['xwing', kem.xwing],
  ['mlkem768', kem.mlkem768],
])('%s', (name, ours) => {
  const real = (operation, ...args) => libsodium[`crypto_kem_${name}_${operation}`](...args);
  const { publicKey, privateKey } = real('seed_keypair', seededBytes(ours.SEED_BYTES, name));
  const coins = seededBytes(ours.ENCAPSULATION_SEED_BYTES, 'coins');
  const sent = real('enc_deterministic', publicKey, coins);

  test("gives libsodium's keys, ciphertexts and secrets", () => {
    for (let round = 0; round < 10; round++) {
      const [keySeed, seed] = [seededBytes(ours.SEED_BYTES, round), seededBytes(coins.length, -round - 1)];
      const [pair, expectedPair] = [ours.keyPairFromSeed(keySeed), real('seed_keypair', keySeed)];
      expectSameBytes(pair.publicKey, expectedPair.publicKey);
      expectSameBytes(pair.secretKey.expose(), expectedPair.privateKey);
      const { ciphertext, sharedSecret } = ours.encapsulate(pair.publicKey, { seed });
      const expected = real('enc_deterministic', pair.publicKey, seed);
      expectSameBytes(ciphertext, expected.ciphertext);
      expectSameBytes(sharedSecret.expose(), expected.sharedSecret);
      expectSameBytes(ours.decapsulate(ciphertext, pair.secretKey).expose(), expected.sharedSecret);
    }
  });

  test('rejects a changed ciphertext or secret key implicitly, as libsodium does', () => {
    for (let step = 0; step < 16; step++) {
      const changed = (bytes) =>
        withBitFlipped(bytes, bytes.length * 8 - 1 - Math.floor((step ** 2 * bytes.length) / 32));
      for (const args of [
        [changed(sent.ciphertext), privateKey],
        [sent.ciphertext, changed(privateKey)],
      ])
        expectSameBytes(ours.decapsulate(...args).expose(), real('dec', ...args));
    }
  });

  test("draws from the platform's source, and wipes what it drew", () => {
    const [platform, lent] = [currentPlatform(), []];
    onTestFinished(() => setPlatform(platform));
    setPlatform({ ...platform, random: { fill: (bytes) => void lent.push(bytes.fill(7)) } });
    const sevens = (length) => new Uint8Array(length).fill(7);
    expectSameBytes(ours.keyPair().publicKey, real('seed_keypair', sevens(ours.SEED_BYTES)).publicKey);
    const expected = real('enc_deterministic', publicKey, sevens(coins.length));
    expectSameBytes(ours.encapsulate(publicKey).ciphertext, expected.ciphertext);
    expect(lent.map((bytes) => bytes.some(Boolean))).toEqual([false, false]);
  });

  test("takes another realm's subclass of Uint8Array", () => {
    const foreign = (bytes) => runInNewContext('(class Buffer extends Uint8Array {}).from(bytes)', { bytes });
    expectSameBytes(ours.encapsulate(foreign(publicKey), { seed: foreign(coins) }).ciphertext, sent.ciphertext);
    expectSameBytes(ours.decapsulate(foreign(sent.ciphertext), foreign(privateKey)).expose(), sent.sharedSecret);
  });

  test('names the argument that is wrong', () => {
    expectCode(() => ours.keyPairFromSeed(), 'INVALID_ARGUMENT', /^seed/);
    expectCode(() => ours.encapsulate(publicKey.slice().fill(255, 0, 3)), 'INVALID_ARGUMENT', /^publicKey.*3329/);
    expectCode(() => ours.encapsulate(publicKey, { seed: null }), 'INVALID_ARGUMENT', /^seed/);
    expectCode(() => ours.encapsulate(publicKey, coins), 'INVALID_ARGUMENT', /^options/);
    expectCode(() => ours.decapsulate(privateKey, sent.ciphertext), 'INVALID_ARGUMENT', /^ciphertext/);
    expectCode(() => ours.decapsulate(sent.ciphertext, publicKey), 'INVALID_ARGUMENT', /^secretKey/);
  });
});
