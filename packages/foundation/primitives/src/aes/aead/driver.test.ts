import { createCipheriv } from 'node:crypto';
import { expect, test } from 'vitest';
import { expectSameBytes, seededBytes } from '#testing';
import { lazyKernel } from '../../kernel/kernel.ts';
import { gcm } from '../aes256gcm/driver.ts';
import { wasm } from '../aes256gcm/generated/kernel.ts';
import { MEMORY_BYTES } from '../aes256gcm/layout.ts';
import { createPortable } from '../aes256gcm/portable.ts';

const claimKernel = lazyKernel(wasm, createPortable, MEMORY_BYTES);
const cipher = gcm(claimKernel);
const [key, nonce] = [seededBytes(32, 'key'), seededBytes(12, 'nonce')];
const scratch = claimKernel().bytes.subarray(0, MEMORY_BYTES);
const expectWiped = () => expect(scratch.findIndex((byte) => byte !== 0)).toBe(-1);

test.each([
  [1000, 1],
  [1, 1000],
])('seals %i bytes with %i of data, opens them in one pass or two, and wipes', (length, dataLength) => {
  const [message, data] = [seededBytes(length, 'message'), seededBytes(dataLength, 'data')];
  const theirs = createCipheriv('aes-256-gcm', key, nonce).setAAD(data);
  const sealed = new Uint8Array(length + 16);
  cipher.seal(sealed, 0, sealed, length, message, nonce, key, data);
  expectWiped();
  expectSameBytes(sealed, Buffer.concat([theirs.update(message), theirs.final(), theirs.getAuthTag()]));
  for (const verifyFirst of [false, true]) {
    const opened = new Uint8Array(length);
    expect(cipher.open(sealed, 0, sealed, length, opened, nonce, key, data, verifyFirst)).toBe(true);
    expectWiped();
    expectSameBytes(opened, message);
  }
});
