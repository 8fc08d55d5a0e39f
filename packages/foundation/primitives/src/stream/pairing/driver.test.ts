import { expect, test } from 'vitest';
import { expectSameBytes, libsodium, seededBytes, withBitFlipped } from '#testing';
import { lazyKernel } from '../../kernel/kernel.ts';
import { block } from '../chacha20/generated/block.ts';
import { wasm } from '../chacha20poly1305/generated/kernel.ts';
import { CHACHA20_COUNTER, MEMORY_BYTES } from '../keystream/layout.ts';
import { LEGACY, PADDED } from './aead.ts';
import { streamPoly1305 } from './driver.ts';
import { createPortableStreamPoly1305 } from './portable.ts';
import { SECRETBOX } from './secretbox.ts';

const claimKernel = lazyKernel(wasm, () => createPortableStreamPoly1305(block), MEMORY_BYTES);
const framed = (nonceBytes, framing) => streamPoly1305(claimKernel, CHACHA20_COUNTER, nonceBytes, framing);
const cipher = framed(8, LEGACY);
const key = seededBytes(32, 'key');
const nonce = seededBytes(8, 'nonce');
const scratch = claimKernel().bytes;
const expectWiped = () => expect(scratch.findIndex((byte) => byte !== 0)).toBe(-1);

// The original ChaCha20-Poly1305 pads nothing, so the ciphertext starts anywhere within a Poly1305 block.
test.each([0, 1, 192, 193, 500, 16320, 16321, 16330, 16600, 33000])(
  'frames %i bytes at any offset, and wipes',
  (length) => {
    const message = seededBytes(length, length);
    for (const dataLength of [0, 1, 7, 8, 9, 15, 16, 600]) {
      const data = seededBytes(dataLength, 'data');
      const [ciphertext, tag] = [new Uint8Array(length), new Uint8Array(16)];
      cipher.seal(ciphertext, 0, tag, 0, message, nonce, key, data);
      expectWiped();
      expectSameBytes(
        Buffer.concat([ciphertext, tag]),
        libsodium.crypto_aead_chacha20poly1305_encrypt(message, data, null, nonce, key),
      );

      for (const verifyFirst of [false, true]) {
        const opened = new Uint8Array(length);
        expect(cipher.open(ciphertext, 0, withBitFlipped(tag, 127), 0, opened, nonce, key, data, verifyFirst)).toBe(
          false,
        );
        expectWiped();
        expect(cipher.open(ciphertext, 0, tag, 0, opened, nonce, key, data, verifyFirst)).toBe(true);
        expectWiped();
        expectSameBytes(opened, message);
      }
    }
  },
);

// What precedes the ciphertext is copied in with it, but only while that spares the state.
test.each([0, 300, 16320, 16321])('opens %i bytes wherever they start in their array, and wipes', (length) => {
  const [message, data] = [seededBytes(length, length), seededBytes(5, 'data')];
  const sealed = libsodium.crypto_aead_chacha20poly1305_encrypt(message, data, null, nonce, key);
  for (const at of [1, 63, 64, 65, 128, 129, 340, 400, 640, 641]) {
    const input = Buffer.concat([Buffer.alloc(at, 0xff), sealed]);
    for (const verifyFirst of [false, true]) {
      const opened = new Uint8Array(length);
      expect(cipher.open(input, at, input, at + length, opened, nonce, key, data, verifyFirst)).toBe(true);
      expectWiped();
      expectSameBytes(opened, message);
    }
  }
});

test('is right again after a call that was cut off before it could wipe', () => {
  claimKernel().bytes.fill(0x41, 0, MEMORY_BYTES);
  const [ciphertext, tag] = [new Uint8Array(1), new Uint8Array(16)];
  framed(24, SECRETBOX).seal(ciphertext, 0, tag, 0, Uint8Array.of(1), seededBytes(24, 'long'), key);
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
  framed(8, SECRETBOX).seal(ciphertext, 0, tag, 0, message, nonce, key);
  const meddling = framed(8, { ...SECRETBOX, before: () => changing.fill(0) });
  expect(meddling.open(ciphertext, 0, tag, 0, opened, changing, key, undefined, true)).toBe(true);
  expectSameBytes(opened, message);
});

test.each([false, true])('opens in place under a 12-byte nonce, with verifyFirst %s', (verifyFirst) => {
  const [message, data, ietfNonce] = [seededBytes(100, 'message'), seededBytes(5, 'data'), seededBytes(12, 'nonce')];
  const sealed = libsodium.crypto_aead_chacha20poly1305_ietf_encrypt(message, data, null, ietfNonce, key);
  const opened = sealed.subarray(0, 100);
  expect(framed(12, PADDED).open(sealed, 0, sealed, 100, opened, ietfNonce, key, data, verifyFirst)).toBe(true);
  expectSameBytes(opened, message);
});

// RFC 8439, section 2.8. A message of this size is too slow to seal here.
test('authenticates a length above 4 GiB as 64 little-endian bits', () => {
  const kernel = claimKernel();
  const absorbed = [];
  const absorb = (from, to) => absorbed.push(...kernel.bytes.subarray(from, to));
  PADDED.after({ ...kernel, absorb }, new Uint8Array(3), 2 ** 33 + 16);
  kernel.release();
  expect(Buffer.from(absorbed).toString('hex')).toBe('03000000000000001000000002000000');
});
