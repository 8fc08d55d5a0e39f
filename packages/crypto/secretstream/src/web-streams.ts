import type { OwnedBytes } from '@saltworks/core';
import { bytesArgument, refuseIgnored } from '@saltworks/core/internal';
import { createChunkedDecryptor, createChunkedEncryptor, type StreamOptions } from './chunked.ts';
import { type Key, OVERHEAD_BYTES } from './keys.ts';
import { framesPerCall } from './pieces.ts';

export type CipherStream = TransformStream<Uint8Array, OwnedBytes>;

type Pieces = OwnedBytes[] | Promise<OwnedBytes[]>;

/** A chunked cipher whose steps may have to wait, as for a password's hash. */
export interface StreamedCipher {
  readonly chunkSize: number;
  update(input: Uint8Array): Pieces;
  finish(): Pieces;
  destroy(): void;
}

/**
 * A transformer cannot wait for its reader in the middle of one large write, and on most hosts is not told of a
 * cancellation. So the two sides are made by hand, and set on a `TransformStream` in place of its own.
 */
export function streamOf(cipher: StreamedCipher): CipherStream {
  /** A large write is taken this much at a time. A frame that comes whole stays whole, and so is not copied. */
  const frameBytes = cipher.chunkSize + OVERHEAD_BYTES;
  /** Tiny frames are taken many at a time, but only if they fill a batch: what waits for a reader who cancels is not wiped. */
  const batch = framesPerCall(cipher.chunkSize);
  let input: WritableStreamDefaultController;
  let output: ReadableStreamDefaultController<OwnedBytes>;
  let resume: (() => void) | undefined;
  let failure: { reason: unknown } | undefined;

  function fail(reason: unknown): void {
    if (failure) return;
    failure = { reason };
    cipher.destroy();
    input.error(reason);
    output.error(reason);
    resume?.();
  }

  function readerHasRoom(): Promise<void> | undefined {
    if (failure || (output.desiredSize ?? 0) > 0) return undefined;
    return new Promise<void>((resolve) => {
      resume = resolve;
    }).then(readerHasRoom);
  }

  async function produce(step: () => Pieces): Promise<void> {
    try {
      if (!failure) for (const piece of await step()) output.enqueue(piece);
    } catch (error) {
      fail(error);
    }
    if (failure) throw failure.reason;
  }

  const readable = new ReadableStream<OwnedBytes>({
    start(controller) {
      output = controller;
    },
    pull: () => resume?.(),
    cancel: fail,
  });

  const writable = new WritableStream<Uint8Array>({
    start(controller) {
      input = controller;
      // `abort` below is not called until a write that waits for the reader has ended.
      controller.signal?.addEventListener('abort', () => queueMicrotask(() => fail(controller.signal.reason)));
    },
    async write(chunk) {
      // The length is read once: a chunk that is detached or shrunk while we wait must fail, not end early.
      const length = chunk?.length;
      const sliceBytes = length < batch * cipher.chunkSize ? frameBytes : batch * frameBytes;
      const slice = (at: number) => bytesArgument(chunk, 'chunk', length).subarray(at, at + sliceBytes);
      for (let at = 0; at === 0 || at < length; at += sliceBytes) {
        await readerHasRoom();
        await produce(() => cipher.update(slice(at)));
      }
    },
    async close() {
      await produce(cipher.finish);
      output.close();
    },
    abort: fail,
  });

  const stream = new TransformStream();
  // Locked, so that transferring the stream fails instead of sending its own sides, which would not encrypt.
  stream.readable.getReader();
  return Object.defineProperties(stream, { readable: { value: readable }, writable: { value: writable } });
}

/** Encrypts bytes into libsodium's usual file layout: a 24-byte header, then frames of `chunkSize` + 17 bytes. */
export function encryptStream(key: Key, options?: StreamOptions): CipherStream {
  if (arguments.length > 2) refuseIgnored(arguments, 2);
  return streamOf(createChunkedEncryptor(key, options));
}

/**
 * Decrypts that layout. Each chunk is authentic when it comes out, but the whole is known to be complete only when the
 * stream closes. It errors with `TRUNCATED` if there is no final frame, and with `AUTHENTICATION_FAILED` if a frame was
 * changed, moved or cut, or anything follows the final one.
 */
export function decryptStream(key: Key, options?: StreamOptions): CipherStream {
  if (arguments.length > 2) refuseIgnored(arguments, 2);
  return streamOf(createChunkedDecryptor(key, options));
}
