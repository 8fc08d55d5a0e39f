import { Transform, type TransformCallback } from 'node:stream';
import { refuseIgnored } from '@saltworks/core/internal';
import {
  type ChunkedCipher,
  createChunkedDecryptor,
  createChunkedEncryptor,
  type Key,
  type StreamOptions,
} from '@saltworks/secretstream';

function transformOf(cipher: ChunkedCipher): Transform {
  function produce(step: () => Uint8Array[], done: TransformCallback): void {
    let pieces: Uint8Array[];
    try {
      pieces = step();
    } catch (error) {
      done(error as Error);
      return;
    }
    for (const piece of pieces) stream.push(piece);
    done();
  }

  const stream = new Transform({
    transform: (chunk, _encoding, done) => produce(() => cipher.update(chunk), done),
    flush: (done) => produce(cipher.finish, done),
    destroy(error, done) {
      cipher.destroy();
      done(error);
    },
  });
  return stream;
}

/** Encrypts into libsodium's usual file layout: a 24-byte header, then frames of `chunkSize` + 17 bytes. */
export function createEncryptStream(key: Key, options?: StreamOptions): Transform {
  if (arguments.length > 2) refuseIgnored(arguments, 2);
  return transformOf(createChunkedEncryptor(key, options));
}

/**
 * Decrypts that layout. Each chunk is authentic when it comes out, but the whole is known to be complete only at `'end'`.
 * It errors with `TRUNCATED` or `AUTHENTICATION_FAILED`.
 */
export function createDecryptStream(key: Key, options?: StreamOptions): Transform {
  if (arguments.length > 2) refuseIgnored(arguments, 2);
  return transformOf(createChunkedDecryptor(key, options));
}
