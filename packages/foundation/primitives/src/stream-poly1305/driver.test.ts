import { expect, test } from 'vitest';
import { expectSameBytes, libsodium, seededBytes, withBitFlipped } from '#testing';
import { block } from '../chacha20/generated/block.ts';
import { wasm } from '../chacha20poly1305/generated/kernel.ts';
import { lazyKernel } from '../kernel.ts';
import { CHACHA20_COUNTER, MEMORY_BYTES } from '../stream/layout.ts';
import { streamPoly1305 } from './driver.ts';
import { createPortableStreamPoly1305 } from './portable.ts';

const claimKernel = lazyKernel(wasm, () => createPortableStreamPoly1305(block), MEMORY_BYTES);
const cipher = streamPoly1305(claimKernel, CHACHA20_COUNTER);
const key = seededBytes(32, 'key');
const nonce = seededBytes(8, 'nonce');
const lengthOf = (bytes) => new Uint8Array(BigUint64Array.of(BigInt(bytes.length)).buffer);
const scratch = claimKernel().bytes;
const expectWiped = () => expect(scratch.findIndex((byte) => byte !== 0)).toBe(-1);

// The original ChaCha20-Poly1305 pads nothing, so the ciphertext starts anywhere within a Poly1305 block.
test.each([0, 1, 192, 193, 500, 16320, 16321, 16330, 16600, 33000])(
  'frames %i bytes at any offset, and wipes',
  (length) => {
    const message = seededBytes(length, length);
    for (const dataLength of [0, 1, 7, 8, 9, 15, 16, 600]) {
      const data = seededBytes(dataLength, 'data');
      const framing = { skip: 64, prefix: [data, lengthOf(data)], suffix: lengthOf(message) };
      const [ciphertext, tag] = [new Uint8Array(length), new Uint8Array(16)];
      cipher.seal(ciphertext, tag, message, nonce, key, framing);
      expectWiped();
      expectSameBytes(
        Buffer.concat([ciphertext, tag]),
        libsodium.crypto_aead_chacha20poly1305_encrypt(message, data, null, nonce, key),
      );

      for (const verifyFirst of [false, true]) {
        const opened = new Uint8Array(length);
        expect(cipher.open(opened, ciphertext, withBitFlipped(tag, 127), nonce, key, framing, verifyFirst)).toBe(false);
        expectWiped();
        expect(cipher.open(opened, ciphertext, tag, nonce, key, framing, verifyFirst)).toBe(true);
        expectWiped();
        expectSameBytes(opened, message);
      }
    }
  },
);

test('is right again after a call that was cut off before it could wipe', () => {
  claimKernel().bytes.fill(0x41, 0, MEMORY_BYTES);
  const [ciphertext, tag] = [new Uint8Array(1), new Uint8Array(16)];
  cipher.seal(ciphertext, tag, Uint8Array.of(1), seededBytes(24, 'long'), key, { skip: 32, prefix: [] });
  const expected = libsodium.crypto_box_curve25519xchacha20poly1305_easy_afternm(
    Uint8Array.of(1),
    seededBytes(24, 'long'),
    key,
  );
  expectSameBytes(Buffer.concat([tag, ciphertext]), expected);
  expectWiped();
});

test('decrypts under the nonce that verified, even if the array has changed since', () => {
  const message = seededBytes(100, 'message');
  const changing = Uint8Array.from(nonce);
  const [ciphertext, tag, opened] = [100, 16, 100].map((length) => new Uint8Array(length));
  cipher.seal(ciphertext, tag, message, nonce, key, { skip: 64, prefix: [] });
  const framing = {
    skip: 64,
    get prefix() {
      changing.fill(0);
      return [];
    },
  };
  expect(cipher.open(opened, ciphertext, tag, changing, key, framing, true)).toBe(true);
  expectSameBytes(opened, message);
});
