import { expect, test } from 'vitest';
import { expectSameBytes, libsodiumFile, openLibsodiumFile, seededBytes } from '#testing';
import { createChunkedDecryptor, createChunkedEncryptor, decryptStream, encryptStream } from './index.ts';
import { gatherPieces } from './pieces.ts';

const key = seededBytes(32, 'key');
const message = seededBytes(5500, 'message');
const options = { chunkSize: 1 };

const chunked = (cipher, input) => [...cipher.update(input), ...cipher.finish()];

async function streamed(stream, input) {
  const pieces = [];
  for await (const piece of ReadableStream.from([input]).pipeThrough(stream)) pieces.push(piece);
  return pieces;
}

test.each([
  ['a chunked cipher', chunked, createChunkedEncryptor, createChunkedDecryptor],
  ['a stream', streamed, encryptStream, decryptStream],
])('%s gives thousands of tiny frames as a few pieces', async (_, run, encrypting, decrypting) => {
  const sealed = await run(encrypting(key, options), message);
  expectSameBytes(openLibsodiumFile(Buffer.concat(sealed), key, options), message);
  expect(sealed.length).toBeLessThan(10);

  const file = libsodiumFile(message, key, options);
  const opened = await run(decrypting(key, options), file);
  expectSameBytes(Buffer.concat(opened), message);
  expect(opened.length).toBeLessThan(10);
});

test('keeps a piece for each frame where there are few', () => {
  expect(createChunkedEncryptor(key, options).update(message.subarray(0, 100))).toHaveLength(101);
});

test('wipes the pieces that it has joined, and all of them after an error', () => {
  const parts = Array.from({ length: 1500 }, () => Uint8Array.of(1));
  const produce = (emit) => {
    parts.forEach(emit);
    throw new Error('forged');
  };
  expect(() => gatherPieces(1, produce)).toThrow('forged');
  expect(parts.some(([byte]) => byte)).toBe(false);
});
