import { createCipheriv } from 'node:crypto';
import { expect, test } from 'vitest';
import { expectSameBytes, seededBytes } from '#testing';
import { lazyKernel } from '../../kernel/kernel.ts';
import { block } from '../chacha20/generated/block.ts';
import { wasm } from '../chacha20/generated/kernel.ts';
import { streamCipher } from './driver.ts';
import { CHACHA20_COUNTER, MEMORY_BYTES } from './layout.ts';
import { createPortableStream } from './portable.ts';

const claimKernel = lazyKernel(wasm, () => createPortableStream(block), MEMORY_BYTES);
const cipher = streamCipher(claimKernel, CHACHA20_COUNTER);
const key = seededBytes(32, 'key');
const scratch = claimKernel().bytes.subarray(0, MEMORY_BYTES);
const expectWiped = () => expect(scratch.findIndex((byte) => byte !== 0)).toBe(-1);

test("takes the counter's high word as OpenSSL does, and wipes", () => {
  const [message, nonce, out] = [seededBytes(100, 'message'), seededBytes(8, 'nonce'), new Uint8Array(100)];
  cipher.xor(out, message, nonce, key, 0x04030201, 0x08070605);
  expectWiped();
  expectSameBytes(
    out,
    createCipheriv('chacha20', key, Uint8Array.of(1, 2, 3, 4, 5, 6, 7, 8, ...nonce)).update(message),
  );
});

test('wipes after it derives a subkey', () => {
  cipher.subkey(new Uint8Array(32), seededBytes(16, 'input'), key);
  expectWiped();
});
