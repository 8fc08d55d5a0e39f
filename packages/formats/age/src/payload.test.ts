import { createCipheriv } from 'node:crypto';
import { expect, test } from 'vitest';
import { expectSameBytes, seededBytes } from '#testing';
import { openedLength, sealChunks } from './payload.ts';

const key = seededBytes(32, 'key');

function sealedByOpenSsl(chunk, nonce) {
  const cipher = createCipheriv('chacha20-poly1305', key, Buffer.from(nonce.padStart(24, '0'), 'hex'));
  return Buffer.concat([cipher.update(chunk), cipher.final(), cipher.getAuthTag()]);
}

test('seals a run of chunks under a big-endian index, and marks only the last', () => {
  const message = seededBytes(65536 + 5, 'message');
  const expected = Buffer.concat([
    sealedByOpenSsl(message.subarray(0, 65536), '00ff00'),
    sealedByOpenSsl(message.subarray(65536), '010001'),
  ]);
  const out = new Uint8Array(expected.length);
  sealChunks(out, message, key, 255, true);
  expectSameBytes(out, expected);
});

test.each([65552 + 1, 2 * 65552 + 15])('refuses %i bytes, whose last chunk is shorter than a tag', (length) => {
  expect(() => openedLength(length)).toThrow(/its end is cut/);
});
