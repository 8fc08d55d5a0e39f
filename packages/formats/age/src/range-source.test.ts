import { getEventListeners } from 'node:events';
import { setImmediate } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { expectSameBytes, seededBytes } from '#testing';
import * as age from './index.ts';

const C = age.CHUNK_BYTES;
const { identity: identities, recipient: recipients } = age.generateIdentity();
const message = seededBytes(4 * C, 'ranges');
const file = age.encrypt(message, { recipients });
const reason = new Error('enough');

/** Answers `answers` calls, and no more. */
function stalling(answers) {
  const source = {
    size: file.length,
    calls: 0,
    read: (at, length) => (source.calls++ < answers ? file.slice(at, at + length) : new Promise(() => {})),
  };
  return source;
}

test.each([0, 1])('openReader rejects when it is aborted while fetch %i waits', async (answers) => {
  const controller = new AbortController();
  const opening = age.openReader(stalling(answers), { identities, signal: controller.signal });
  await setImmediate();
  controller.abort(reason);
  await expect(opening).rejects.toBe(reason);
});

test('a read that waits rejects on its own abort, or when the reader is destroyed', async () => {
  const source = stalling(2);
  const reader = await age.openReader(source, { identities });
  const controller = new AbortController();
  const { signal } = controller;
  const [aborted, other] = [reader.read(0, 1, { signal }), reader.read(C, 1)];
  controller.abort(reason);
  await expect(aborted).rejects.toBe(reason);
  await expect(reader.read(0, 1, { signal })).rejects.toBe(reason);
  reader.destroy();
  await expect(other).rejects.toMatchObject({ code: 'SECRET_DESTROYED' });
  expect(source.calls).toBe(4);
});

test("no listener stays, and openReader's signal ends with it", async () => {
  const controller = new AbortController();
  const { signal } = controller;
  const reader = await age.openReader(new Blob([file]), { identities, signal });
  await reader.read(0, 1, { signal });
  expect(getEventListeners(signal, 'abort')).toEqual([]);
  controller.abort();
  expectSameBytes(await reader.read(5, 5), message.subarray(5, 10));
});

const buffer = new Uint8Array(file.length);
function reusing(from, at, length) {
  buffer.set(from.subarray(at, at + length));
  return buffer.subarray(0, length);
}
const readEach = (reader) => [0, 1, 2, 3].map((index) => reader.read(index * C + 7, 100));
const expected = [0, 1, 2, 3].map((index) => Uint8Array.from(message.subarray(index * C + 7, index * C + 107)));

test.each([
  ['at once', (at, length) => reusing(file, at, length)],
  ['before it waits', (at, length) => setImmediate(reusing(file, at, length))],
  ['after it waits', (at, length) => setImmediate().then(() => reusing(file, at, length))],
])('overlapping reads are right on a source that fills its one buffer %s', async (_, read) => {
  const reader = await age.openReader({ size: file.length, read }, { identities });
  for (let round = 0; round < 2; round++) expect(await Promise.all(readEach(reader))).toEqual(expected);
});

test('of overlapping reads, only that of a damaged chunk is refused', async () => {
  const damaged = file.slice();
  damaged[C + 1000] ^= 1;
  const read = (at, length) => reusing(damaged, at, length);
  const results = await Promise.allSettled(readEach(await age.openReader({ size: file.length, read }, { identities })));
  expect(results.map(({ value, reason }) => value ?? reason.code)).toEqual(expected.with(1, 'AUTHENTICATION_FAILED'));
});
