// Deliberate difference from libsodium: an authentic frame whose tag is none of its four is refused.
import fc from 'fast-check';
import { createChunkedDecryptor, decryptStream } from 'saltworks/secretstream';
import native from 'sodium-native';
import { test } from 'vitest';
import { seededBytes } from '#testing';
import { fuzz, Refusal } from './fuzz.ts';
import { bytesAround, splitAt, splits } from './mutations.ts';

const KEY = seededBytes(32, 'key');
const HEADER = seededBytes(24, 'header');
const FINAL = 3;

/** Starts either end: they have the same state, and `init_push` would draw a header that no seed could repeat. */
function stateFor(header) {
  const state = Buffer.alloc(native.crypto_secretstream_xchacha20poly1305_STATEBYTES);
  native.crypto_secretstream_xchacha20poly1305_init_pull(state, header, KEY);
  return state;
}

/** Authentic frames, which need not make a whole stream: any may be final, or none. */
function framesOf(chunkSize, tags, lastTag, lastLength) {
  const state = stateFor(HEADER);
  return [...tags, lastTag].map((tag, index) => {
    const message = seededBytes(index < tags.length ? chunkSize : lastLength % (chunkSize + 1), index);
    const frame = Buffer.alloc(message.length + 17);
    native.crypto_secretstream_xchacha20poly1305_push(state, frame, message, null, tag);
    return frame;
  });
}

/** The loop of libsodium's file example. */
function libsodiumReads({ file, chunkSize }) {
  if (file.length < 24) return new Refusal('TRUNCATED');
  const state = stateFor(file.subarray(0, 24));
  const messages = [];
  for (let at = 24; file.length - at >= 17; at += chunkSize + 17) {
    const frame = file.subarray(at, at + chunkSize + 17);
    const [message, tag] = [Buffer.alloc(frame.length - 17), Buffer.alloc(1)];
    try {
      native.crypto_secretstream_xchacha20poly1305_pull(state, message, tag, frame, null);
    } catch {
      return new Refusal('AUTHENTICATION_FAILED');
    }
    if (tag[0] > FINAL) return new Refusal();
    messages.push(message);
    if (tag[0] !== FINAL) continue;
    return at + frame.length === file.length ? Buffer.concat(messages) : new Refusal('AUTHENTICATION_FAILED');
  }
  return new Refusal('TRUNCATED');
}

const mostly = (usual) => fc.oneof({ arbitrary: fc.constantFrom(...usual), weight: 8 }, fc.nat(4), fc.nat(255));
const inputs = fc.integer({ min: 1, max: 70 }).chain((chunkSize) => {
  const frames = fc
    .tuple(fc.array(mostly([0, 1, 2]), { maxLength: 4 }), mostly([FINAL]), fc.nat())
    .map((choices) => framesOf(chunkSize, ...choices));
  const reordered = fc
    .tuple(frames, fc.array(fc.nat(4), { maxLength: 5 }))
    .map(([all, order]) => order.map((index) => all[index % all.length]));
  const files = fc.oneof({ arbitrary: frames, weight: 4 }, reordered).map((all) => Buffer.concat([HEADER, ...all]));
  return fc.record({
    file: bytesAround(files),
    // A huge chunk size must cost nothing until that much has come.
    chunkSize: fc.oneof({ arbitrary: fc.constant(chunkSize), weight: 9 }, fc.integer({ min: 1, max: 2 ** 30 })),
    places: splits,
  });
});
const target = { inputs, expected: libsodiumReads, maxBytes: ({ file }) => 1024 + 8 * file.length };

test('a chunked decryptor gives the verdict of libsodium, however the bytes are split', () =>
  fuzz({
    ...target,
    runs: 1000,
    parse({ file, chunkSize, places }) {
      const cipher = createChunkedDecryptor(KEY, { chunkSize });
      return Buffer.concat([...splitAt(file, places).flatMap(cipher.update), ...cipher.finish()]);
    },
  }));

test('so does decryptStream, which always closes or errors', () =>
  fuzz({
    ...target,
    runs: 500,
    async parse({ file, chunkSize, places }) {
      const pieces = [];
      const plaintext = ReadableStream.from(splitAt(file, places)).pipeThrough(decryptStream(KEY, { chunkSize }));
      for await (const piece of plaintext) pieces.push(piece);
      return Buffer.concat(pieces);
    },
  }));
