import { expect, test } from 'vitest';
import { expectCode, expectSameBytes, libsodium, seededBytes } from '#testing';
import * as kx from './index.ts';

test('agrees with libsodium on the other side, in either role', () => {
  const ours = kx.keyPair();
  const { publicKey, privateKey } = libsodium.crypto_kx_seed_keypair(seededBytes(32, 1));
  for (const [keysOf, theirRole] of [
    [kx.clientKeys, 'server'],
    [kx.serverKeys, 'client'],
  ]) {
    const { receive, transmit } = keysOf(ours, publicKey);
    const theirs = libsodium[`crypto_kx_${theirRole}_session_keys`](publicKey, privateKey, ours.publicKey);
    expectSameBytes(receive.expose(), theirs.sharedTx);
    expectSameBytes(transmit.expose(), theirs.sharedRx);
    expect(receive.equals(transmit)).toBe(false);
  }
});

test('names the key that has small order', () => {
  expectCode(() => kx.clientKeys(kx.keyPair(), new Uint8Array(32)), 'WEAK_KEY', /serverPublicKey/);
  expectCode(() => kx.serverKeys(kx.keyPair(), new Uint8Array(32)), 'WEAK_KEY', /clientPublicKey/);
});

test('refuses a lone secret key, and a destroyed one', () => {
  const pair = kx.keyPair();
  expectCode(() => kx.clientKeys(pair.secretKey, pair.publicKey), 'INVALID_ARGUMENT', /keyPair.*a Secret/);
  pair.secretKey.destroy();
  expectCode(() => kx.clientKeys(pair, pair.publicKey), 'SECRET_DESTROYED', /keyPair.secretKey/);
});
