import { expect, test } from 'vitest';
import { expectSameBytes, libsodium, seededBytes, withBitFlipped } from '#testing';
import { block } from '../chacha20/generated/block.ts';
import { wasm } from '../chacha20poly1305/generated/kernel.ts';
import { lazyKernel } from '../kernel.ts';
import { CHACHA20_COUNTER } from '../stream/layout.ts';
import { streamPoly1305 } from './driver.ts';
import { createPortableStreamPoly1305 } from './portable.ts';

const getKernel = lazyKernel(wasm, () => createPortableStreamPoly1305(block));
const cipher = streamPoly1305(getKernel, CHACHA20_COUNTER);
const key = seededBytes(32, 'key');
const nonce = seededBytes(8, 'nonce');
const lengthOf = (bytes) => new Uint8Array(BigUint64Array.of(BigInt(bytes.length)).buffer);
const expectWiped = () => expect(getKernel().bytes.findIndex((byte) => byte !== 0)).toBe(-1);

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
