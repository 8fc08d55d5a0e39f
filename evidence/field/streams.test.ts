// The edges of the file layout, through every adapter. `@saltworks/secretstream` tests its Web Streams in the same way.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import * as node from '@saltworks/node';
import * as reactNative from '@saltworks/react-native';
import * as workers from '@saltworks/workers';
import { secretstream } from 'saltworks';
import { afterAll, describe, expect, test } from 'vitest';
import { expectSameBytes, folderUntil, libsodiumFile, openLibsodiumFile, seededBytes, withBitFlipped } from '#testing';

const key = seededBytes(32, 'key');
const CHUNK = 10;
const FRAME = CHUNK + 17;
const LAYOUT = { chunkSize: CHUNK };

const folder = folderUntil(afterAll);

const bodyOf = async (message) => Buffer.from(await message.arrayBuffer());
const post = (body) => new Request('http://localhost/', { method: 'POST', body, duplex: 'half' });

/** Each form's two directions, and how to pass pieces through one. */
const FORMS = [
  [
    'the chunked cipher',
    [secretstream.createChunkedEncryptor, secretstream.createChunkedDecryptor],
    async (create, pieces) => {
      const cipher = create(key, LAYOUT);
      return Buffer.concat([...pieces.flatMap((piece) => cipher.update(piece)), ...cipher.finish()]);
    },
  ],
  [
    'Node streams',
    [node.createEncryptStream, node.createDecryptStream],
    (create, pieces) => buffer(Readable.from(pieces).pipe(create(key, LAYOUT))),
  ],
  [
    'the files of Node, Deno and Bun',
    [node.encryptFile, node.decryptFile],
    async (convert, pieces) => {
      const [input, output] = ['input', 'output'].map((name) => join(folder, name));
      writeFileSync(input, Buffer.concat(pieces));
      await convert(input, output, key, LAYOUT);
      return readFileSync(output);
    },
    // A file has no pieces.
    () => [0],
  ],
  [
    'React Native files',
    [reactNative.encryptFile, reactNative.decryptFile],
    async (convert, pieces) => {
      const [unread, written] = [pieces.filter(({ length }) => length > 0), []];
      const readBytes = () => unread.shift() ?? new Uint8Array(0);
      await convert({ readBytes }, { writeBytes: (piece) => written.push(piece) }, key, LAYOUT);
      return Buffer.concat(written);
    },
  ],
  [
    "a Worker's requests",
    [workers.encryptRequest, workers.decryptRequest],
    (convert, pieces) => bodyOf(convert(post(ReadableStream.from(pieces)), key, LAYOUT)),
  ],
  [
    "a Worker's responses",
    [workers.encryptResponse, workers.decryptResponse],
    (convert, pieces) => bodyOf(convert(new Response(ReadableStream.from(pieces)), key, LAYOUT)),
  ],
].map(([name, [encrypt, decrypt], through, cutsOf = (bytes) => [...bytes.keys(), bytes.length]]) => ({
  name,
  encrypt: (pieces) => through(encrypt, pieces),
  decrypt: (pieces) => through(decrypt, pieces),
  splits: (bytes) => cutsOf(bytes).map((at) => [bytes.subarray(0, at), bytes.subarray(at)]),
}));

describe.each(FORMS)('$name', ({ encrypt, decrypt, splits }) => {
  // At 0, CHUNK and 2 * CHUNK the final frame is empty.
  test.each([0, CHUNK - 1, CHUNK, CHUNK + 1, 2 * CHUNK])(
    'exchanges %i bytes with libsodium, split anywhere',
    async (length) => {
      const message = seededBytes(length, length);
      for (const pieces of splits(message))
        expectSameBytes(openLibsodiumFile(await encrypt(pieces), key, LAYOUT), message);
      for (const pieces of splits(libsodiumFile(message, key, LAYOUT))) expectSameBytes(await decrypt(pieces), message);
    },
  );

  const file = libsodiumFile(seededBytes(2 * CHUNK, 'message'), key, LAYOUT);

  test.each([
    ['nothing', 'TRUNCATED', []],
    ['part of a header', 'TRUNCATED', [file.subarray(0, 23)]],
    ['only a header', 'TRUNCATED', [file.subarray(0, 24)]],
    ['no final frame', 'TRUNCATED', [file.subarray(0, 24 + 2 * FRAME)]],
    ['a cut frame', 'AUTHENTICATION_FAILED', [file.subarray(0, 23 + 2 * FRAME)]],
    ['a changed frame', 'AUTHENTICATION_FAILED', [withBitFlipped(file, 400)]],
    ['a byte after the final frame', 'AUTHENTICATION_FAILED', [file, new Uint8Array(1)]],
    ['a second stream after the final frame', 'AUTHENTICATION_FAILED', [file, file]],
  ])('fails on %s with %s', (_, code, pieces) => expect(decrypt(pieces)).rejects.toMatchObject({ code }));
});
