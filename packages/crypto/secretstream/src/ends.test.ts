import { expect, test } from 'vitest';
import { expectCode, libsodium, seededBytes } from '#testing';
import { createChunkedDecryptor, createChunkedEncryptor, createDecryptor, createEncryptor } from './index.ts';

const key = seededBytes(32, 'key');
const theirs = (name, ...args) => libsodium[`crypto_secretstream_xchacha20poly1305_${name}`](...args);
const failing = (fields) => expect.objectContaining(fields);

/** A stream of libsodium's, with one empty frame. */
function streamOf(tag) {
  const { state, header } = theirs('init_push', key);
  return { header, frame: theirs('push', state, new Uint8Array(0), null, tag) };
}

test('refuses associated data after the options, where it would be ignored', () => {
  const { header, frame } = streamOf(3);
  for (const call of [
    () => createChunkedEncryptor(key, {}, 'data'),
    () => createChunkedDecryptor(key, {}, 'data'),
    () => createEncryptor(key).push('message', {}, 'data'),
    () => createDecryptor(header, key).pull(frame, {}, 'data'),
  ]) {
    expectCode(call, 'INVALID_ARGUMENT', /no more arguments than 2/);
  }
});

test('gives the reason why nothing follows the final frame', () => {
  const { header, frame } = streamOf(3);
  const [encryptor, decryptor] = [createEncryptor(key), createDecryptor(header, key)];
  encryptor.push('', { tag: 'final' });
  decryptor.pull(frame);
  expect(() => encryptor.push('')).toThrow(failing({ reason: 'finished' }));
  expect(() => decryptor.pull(frame)).toThrow(failing({ reason: 'trailing-data' }));
});

test('names the frame that has an unknown tag', () => {
  const { header, frame } = streamOf(4);
  expect(() => createDecryptor(header, key).pull(frame)).toThrow(failing({ argument: 'frame', given: '4' }));
});

test('gives no piece for an empty frame', () => {
  const { header, frame } = streamOf(3);
  const cipher = createChunkedDecryptor(key);
  expect([...cipher.update(Buffer.concat([header, frame])), ...cipher.finish()]).toEqual([]);
});
