import { setImmediate } from 'node:timers/promises';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expectCode, expectSameBytes, libsodiumFile, libsodiumFrames, openLibsodiumFile, seededBytes } from '#testing';
import {
  createChunkedDecryptor,
  createChunkedEncryptor,
  decryptStream,
  encryptedLength,
  encryptStream,
} from './index.ts';

const key = seededBytes(32, 'key');

async function through(stream, pieces) {
  const output = [];
  for await (const piece of ReadableStream.from(pieces).pipeThrough(stream)) output.push(piece);
  return Buffer.concat(output);
}

function cut(bytes, offsets) {
  const edges = [0, ...offsets.map((offset) => offset % (bytes.length + 1)).sort((a, b) => a - b), bytes.length];
  return edges.slice(1).map((end, index) => bytes.subarray(edges[index], end));
}

test.each([1, 17, 100, undefined])(
  'exchanges files with libsodium at chunk size %s, split anywhere',
  async (chunkSize) => {
    const size = chunkSize ?? 65536;
    for (const length of [0, size - 1, size, size + 1, 2 * size]) {
      const message = seededBytes(length, length);
      const property = fc.asyncProperty(fc.array(fc.nat()), fc.boolean(), async (offsets, emptyFinal) => {
        const ours = await through(encryptStream(key, { chunkSize }), cut(message, offsets));
        expectSameBytes(openLibsodiumFile(ours, key, { chunkSize: size }), message);
        expect(ours).toHaveLength(encryptedLength(length, { chunkSize }));
        const file = libsodiumFile(message, key, { chunkSize: size, emptyFinal });
        expectSameBytes(await through(decryptStream(key, { chunkSize }), cut(file, offsets)), message);
      });
      await fc.assert(property, { seed: 1, numRuns: 10 });
    }
  },
);

test('authenticates associated data with the first frame', async () => {
  const message = seededBytes(25, 'message');
  const options = { chunkSize: 10, associatedData: 'header' };
  expectSameBytes(openLibsodiumFile(await through(encryptStream(key, options), [message]), key, options), message);
  const pieces = libsodiumFrames(message, key, options);
  expectSameBytes(await through(decryptStream(key, options), pieces), message);
  await expect(through(decryptStream(key, { chunkSize: 10 }), pieces)).rejects.toMatchObject({
    code: 'AUTHENTICATION_FAILED',
  });
});

test.each([true, false])(
  'refuses a stream that is cut, reordered or continued (empty final: %s)',
  async (emptyFinal) => {
    const pieces = libsodiumFrames(seededBytes(30, 'message'), key, { chunkSize: 10, emptyFinal });
    const file = Buffer.concat(pieces);
    const expectRefused = (input, code) =>
      expect(through(decryptStream(key, { chunkSize: 10 }), input)).rejects.toMatchObject({ code });
    for (let length = 0; length < file.length; length++) {
      const holdsCutFrame = length > 24 && (length - 24) % 27 >= 17;
      await expectRefused([file.subarray(0, length)], holdsCutFrame ? 'AUTHENTICATION_FAILED' : 'TRUNCATED');
    }
    const [header, first, second, ...rest] = pieces;
    await expectRefused([header, second, first, ...rest], 'AUTHENTICATION_FAILED');
    await expectRefused([header, first, ...rest], 'AUTHENTICATION_FAILED');
    for (const extra of [1, 17, 27, 100]) await expectRefused([file, new Uint8Array(extra)], 'AUTHENTICATION_FAILED');
  },
);

test('takes one large write only as fast as it is read', async () => {
  const stream = encryptStream(key, { chunkSize: 1000 });
  const input = new Uint8Array(100_000);
  const writer = stream.writable.getWriter();
  const written = Promise.all([writer.write(input), writer.close()]);
  await setImmediate();
  // Whatever had been encrypted by now shows as zeros.
  input.fill(1);
  const opened = openLibsodiumFile(new Uint8Array(await new Response(stream.readable).arrayBuffer()), key, {
    chunkSize: 1000,
  });
  await written;
  expect(opened.indexOf(1)).toBeGreaterThan(0);
  expect(opened.indexOf(1)).toBeLessThan(3000);
});

test('passes a cancellation to the source, and an abort to the reader, even in the middle of a write', async () => {
  const reason = new Error('enough');
  const cancelled = await new Promise((cancel) => {
    const source = new ReadableStream({ pull: (controller) => controller.enqueue(new Uint8Array(500_000)), cancel });
    const reader = source.pipeThrough(encryptStream(key)).getReader();
    reader.read().then(() => reader.cancel(reason));
  });
  expect(cancelled).toBe(reason);

  const { readable, writable } = encryptStream(key);
  const writer = writable.getWriter();
  const write = expect(writer.write(new Uint8Array(500_000))).rejects.toBe(reason);
  await setImmediate();
  await writer.abort(reason);
  await write;
  await expect(readable.getReader().read()).rejects.toBe(reason);
});

test('is a TransformStream that refuses to be transferred, and refuses chunks that are not bytes', async () => {
  const stream = encryptStream(key);
  expect(stream).toBeInstanceOf(TransformStream);
  expect(() => structuredClone(stream, { transfer: [stream] })).toThrow();
  for (const chunk of ['text', null, new ArrayBuffer(1)]) {
    await expect(through(encryptStream(key), [chunk])).rejects.toMatchObject({ code: 'INVALID_ARGUMENT' });
  }
});

test('checks the key and the options at once', () => {
  for (const create of [encryptStream, decryptStream]) {
    expectCode(() => create(key.subarray(1)), 'INVALID_ARGUMENT', /^key/);
    expectCode(() => create(key, { chunkSize: 0 }), 'INVALID_ARGUMENT', /^chunkSize/);
  }
  expectCode(() => encryptedLength(-1), 'INVALID_ARGUMENT', /^length/);
  expectCode(() => encryptedLength(1, { chunkSize: 2 ** 30 + 1 }), 'INVALID_ARGUMENT', /^chunkSize/);
});

test('frames without Web Streams, a byte at a time, and is unusable after the end or an error', () => {
  const message = seededBytes(25, 'message');
  const feed = (cipher, bytes) =>
    Buffer.concat([...[...bytes].flatMap((byte) => cipher.update(Uint8Array.of(byte))), ...cipher.finish()]);
  const encryptor = createChunkedEncryptor(key, { chunkSize: 10 });
  const file = feed(encryptor, message);
  expectSameBytes(openLibsodiumFile(file, key, { chunkSize: 10 }), message);
  expectSameBytes(feed(createChunkedDecryptor(key, { chunkSize: 10 }), file), message);
  expectCode(encryptor.finish, 'SECRET_DESTROYED');

  const decryptor = createChunkedDecryptor(key, { chunkSize: 10 });
  expectCode(() => decryptor.update(new Uint8Array(100)), 'AUTHENTICATION_FAILED');
  expectCode(decryptor.finish, 'SECRET_DESTROYED');
});

test('closes without waiting for the reader', async () => {
  const { readable, writable } = encryptStream(key, { chunkSize: 10 });
  const writer = writable.getWriter();
  await writer.write(new Uint8Array(10));
  await writer.close();
  expect((await new Response(readable).arrayBuffer()).byteLength).toBe(24 + 27 + 17);
});
