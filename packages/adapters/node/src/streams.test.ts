import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { expectSameBytes, libsodium, seededBytes, withBitFlipped } from '#testing';
import { createDecryptStream, createEncryptStream } from './index.ts';

const key = seededBytes(32, 'key');
const message = seededBytes(250, 'message');
const through = (create, ...pieces) => buffer(Readable.from(pieces).pipe(create(key, { chunkSize: 100 })));

test('writes frames that libsodium reads, and reads them split anywhere', async () => {
  const sealed = await through(createEncryptStream, message.subarray(0, 7), message.subarray(7));
  const state = libsodium.crypto_secretstream_xchacha20poly1305_init_pull(sealed.subarray(0, 24), key);
  const frames = [24, 141, 258].map((at) =>
    libsodium.crypto_secretstream_xchacha20poly1305_pull(state, sealed.subarray(at, at + 117)),
  );
  expect(frames.map(({ tag }) => tag)).toEqual([0, 0, 3]);
  expectSameBytes(Buffer.concat(frames.map((frame) => frame.message)), message);
  expectSameBytes(await through(createDecryptStream, sealed.subarray(0, 5), sealed.subarray(5)), message);
});

test.each([
  ['TRUNCATED', (sealed) => sealed.subarray(0, 141)],
  ['AUTHENTICATION_FAILED', (sealed) => withBitFlipped(sealed, 400)],
])('errors with %s', async (code, damage) => {
  const sealed = await through(createEncryptStream, message);
  await expect(through(createDecryptStream, damage(sealed))).rejects.toMatchObject({ code });
});
