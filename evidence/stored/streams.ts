import { core, secretstream } from 'saltworks';
import { type Format, type Formats, libsodium, MESSAGE, type Sample } from './format.ts';

const THEIRS = 'crypto_secretstream_xchacha20poly1305';
const TAGS = ['message', 'push', 'rekey', 'final'] as const;
const [HEADER_BYTES, OVERHEAD_BYTES] = [24, 17];

function framesOf(stream: Uint8Array, chunkSize: number): Uint8Array[] {
  const [body, size] = [stream.subarray(HEADER_BYTES), chunkSize + OVERHEAD_BYTES];
  return Array.from({ length: Math.ceil(body.length / size) }, (_, index) =>
    body.slice(index * size, (index + 1) * size),
  );
}

function theirReader({ stream, key }: Sample) {
  const state = libsodium(`${THEIRS}_init_pull`, stream.slice(0, HEADER_BYTES), key);
  return {
    rekey: () => libsodium(`${THEIRS}_rekey`, state),
    pull: (frame: Uint8Array, data: string | null) =>
      libsodium<{ message: Uint8Array; tag: number }>(`${THEIRS}_pull`, state, frame, data),
  };
}

/** A frame for each tag, which is also its associated data, and a silent change of key before the last. */
function eachTag(end: { rekey(): void }, step: (tag: secretstream.Tag, index: number) => Uint8Array[]): Uint8Array {
  const parts = TAGS.flatMap((tag, index) => {
    if (tag === 'final') end.rekey();
    return step(tag, index);
  });
  return Buffer.concat(parts);
}

const frames: Format = {
  make() {
    const key = secretstream.generateKey().expose();
    const end = secretstream.createEncryptor(key);
    const body = eachTag(end, (tag) => [end.push(MESSAGE, { tag, associatedData: tag })]);
    const expected = core.concat(...TAGS.flatMap((_, index) => [MESSAGE, Uint8Array.of(index)]));
    return { key, stream: core.concat(end.header, body), expected };
  },
  read({ stream, key }) {
    const end = secretstream.createDecryptor(stream.slice(0, HEADER_BYTES), key);
    return eachTag(end, (associatedData, index) => {
      const { message, tag } = end.pull(framesOf(stream, MESSAGE.length)[index], { associatedData });
      return [message, Uint8Array.of(TAGS.indexOf(tag))];
    });
  },
  confirm(sample) {
    const end = theirReader(sample);
    return eachTag(end, (associatedData, index) => {
      const { message, tag } = end.pull(framesOf(sample.stream, MESSAGE.length)[index], associatedData);
      return [message, Uint8Array.of(tag)];
    });
  },
};

const through = (cipher: secretstream.ChunkedCipher, input: Uint8Array) =>
  core.concat(...cipher.update(input), ...cipher.finish());

function file(plaintext: Uint8Array, options: { chunkSize?: number; associatedData?: string }): Format {
  return {
    make() {
      const key = secretstream.generateKey().expose();
      return {
        key,
        stream: through(secretstream.createChunkedEncryptor(key, options), plaintext),
        expected: digest(plaintext),
      };
    },
    read: ({ stream, key }) => digest(through(secretstream.createChunkedDecryptor(key, options), stream)),
    confirm(sample) {
      const { pull } = theirReader(sample);
      const pulled = framesOf(sample.stream, options.chunkSize ?? 65536).map((frame, index) =>
        pull(frame, (index === 0 && options.associatedData) || null),
      );
      if (pulled.at(-1)?.tag !== TAGS.indexOf('final')) throw new Error('the stream has no final frame');
      return digest(Buffer.concat(pulled.map(({ message }) => message)));
    },
  };
}

/** Stands for a long plaintext, which would double the size of the sample. */
const digest = (plaintext: Uint8Array) => libsodium('crypto_hash_sha256', plaintext);

export const STREAMS: Formats = {
  'secretstream frames': frames,
  'secretstream file past the default chunk': file(Buffer.alloc(65537, MESSAGE), {}),
  'secretstream file of whole chunks': file(MESSAGE.slice(0, 128), { chunkSize: 64, associatedData: 'heading' }),
  'secretstream file of nothing': file(new Uint8Array(0), {}),
};
