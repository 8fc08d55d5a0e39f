import * as box from '@saltworks/box';
import { setPlatform } from '@saltworks/core';
import { describe, expect, onTestFinished, test } from 'vitest';
import { expectCode, expectSameBytes, libsodium, MESSAGE_LENGTHS, seededBytes, withBitFlipped } from '#testing';
import * as xsalsa20 from './index.ts';
import * as xchacha20 from './xchacha20.ts';

const secretKey = libsodium.from_hex('4a0d2036e4829b2da172fea575a568a74a9740e86a7fc4195fe34c6dcac99976');
const publicKey = libsodium.from_hex('a55f5d40b814ae4a5c7e170cd6dc0493305e3872290741d3be24a1b2f508ab31');
const keyPair = { publicKey, secretKey };

describe.each([
  ['crypto_box_seal', xsalsa20],
  ['crypto_box_curve25519xchacha20poly1305_seal', xchacha20],
])('%s', (name, sealedBox) => {
  test('agrees with libsodium in both directions at every length', () => {
    for (const length of MESSAGE_LENGTHS) {
      const message = seededBytes(length, length);
      expectSameBytes(libsodium[`${name}_open`](sealedBox.seal(message, publicKey), publicKey, secretKey), message);
      expectSameBytes(sealedBox.open(libsodium[name](message, publicKey), keyPair), message);
    }
  });

  test('gives each failure its code', () => {
    const sealed = sealedBox.seal('secret', publicKey);
    for (const bit of [0, 255, 256, 8 * sealed.length - 1]) {
      expectCode(() => sealedBox.open(withBitFlipped(sealed, bit), keyPair), 'AUTHENTICATION_FAILED');
    }
    expectCode(() => sealedBox.open(sealed, box.keyPair()), 'AUTHENTICATION_FAILED');
    expectCode(() => sealedBox.open(sealed.subarray(0, 47), keyPair), 'TRUNCATED');
    expectCode(() => sealedBox.open(new Uint8Array(48), keyPair), 'WEAK_KEY');
    expectCode(() => sealedBox.seal('secret', new Uint8Array(32)), 'WEAK_KEY');
    expectCode(() => sealedBox.seal('secret', keyPair), 'INVALID_ARGUMENT', /^publicKey/);
    expectCode(() => sealedBox.open(sealed, secretKey), 'INVALID_ARGUMENT', /^keyPair must be an object with/);
    expectCode(() => sealedBox.open(sealed, { publicKey }), 'INVALID_ARGUMENT', /^keyPair.secretKey/);
  });

  test('wipes the ephemeral key, on success and on failure', () => {
    const drawn = [];
    setPlatform({ name: 'recording', random: { fill: (bytes) => void drawn.push(bytes.fill(7)) } });
    onTestFinished(() => setPlatform({ name: 'default' }));

    sealedBox.seal('secret', publicKey);
    expectCode(() => sealedBox.seal('secret', new Uint8Array(32)), 'WEAK_KEY');
    expect(drawn).toEqual([new Uint8Array(32), new Uint8Array(32)]);
  });
});
