// Files in secretstream's layout, a chunk at a time, for a host that has neither Web Streams nor a file API of its own.
import type { OwnedBytes } from '@saltworks/core';
import {
  abortableOptions,
  bytesArgument,
  functionArgument,
  nextTurn,
  objectArgument,
  refuseIgnored,
  SLICE_MILLISECONDS,
  signalArgument,
  throwIfAborted,
} from '@saltworks/core/internal';
import {
  type ChunkedCipher,
  createChunkedDecryptor,
  createChunkedEncryptor,
  DEFAULT_CHUNK_BYTES,
  type Key,
  type StreamOptions,
} from '@saltworks/secretstream';

/** A `FileHandle` of `expo-file-system` is one. */
export interface ByteReader {
  /** Returns the next bytes, at most `length` of them. None means that the file has ended. */
  readBytes(length: number): Uint8Array | PromiseLike<Uint8Array>;
}

/** A `FileHandle` of `expo-file-system` is one, without `discard`. */
export interface ByteWriter {
  /** Appends all of `bytes`, which it may keep. A promise is awaited. */
  writeBytes(bytes: OwnedBytes): unknown;
  /** Called once on any failure, to remove what was written. Without it, that is the caller's duty. */
  discard?(): unknown;
}

export interface FileProgress {
  bytesRead: number;
  bytesWritten: number;
}

export interface FileOptions extends StreamOptions {
  /** An `AbortSignal`. Aborting discards the output and rejects with the signal's reason. */
  signal?: { readonly aborted: boolean; readonly reason?: unknown } | undefined;
  /** Told the totals after each read. If it throws, the call ends as if aborted. */
  onProgress?: ((progress: FileProgress) => void) | undefined;
}

async function pump(
  reader: ByteReader,
  writer: ByteWriter,
  cipher: ChunkedCipher,
  { signal, onProgress }: FileOptions,
): Promise<void> {
  const readLength = Math.min(cipher.chunkSize, DEFAULT_CHUNK_BYTES);
  let bytesRead = 0;
  let bytesWritten = 0;
  let sliceStart = Date.now();
  for (;;) {
    const input = bytesArgument(await reader.readBytes(readLength), 'the result of reader.readBytes');
    const { length } = input;
    throwIfAborted(signal);
    bytesRead += length;
    for (const piece of length > 0 ? cipher.update(input) : cipher.finish()) {
      bytesWritten += piece.length;
      await writer.writeBytes(piece);
    }
    onProgress?.({ bytesRead, bytesWritten });
    if (Date.now() - sliceStart >= SLICE_MILLISECONDS) {
      await nextTurn();
      sliceStart = Date.now();
    }
    throwIfAborted(signal);
    if (length === 0) return;
  }
}

async function transformFile(
  reader: ByteReader,
  writer: ByteWriter,
  options: FileOptions | undefined,
  createCipher: (options: StreamOptions) => ChunkedCipher,
): Promise<void> {
  functionArgument(objectArgument(writer, 'writer').writeBytes, 'writer.writeBytes');
  if (writer.discard !== undefined) functionArgument(writer.discard, 'writer.discard');
  let cipher: ChunkedCipher | undefined;
  try {
    functionArgument(objectArgument(reader, 'reader').readBytes, 'reader.readBytes');
    const { signal, onProgress, ...layout } = abortableOptions(options, [
      'chunkSize',
      'associatedData',
      'signal',
      'onProgress',
    ]);
    if (onProgress !== undefined) functionArgument(onProgress, 'onProgress');
    throwIfAborted(signalArgument(signal));
    cipher = createCipher(layout);
    await pump(reader, writer, cipher, { signal, onProgress });
  } catch (error) {
    cipher?.destroy();
    try {
      await writer.discard?.();
    } catch {
      // The first failure is the one that the caller must hear of.
    }
    throw error;
  }
}

/** Encrypts all that `reader` gives into libsodium's usual file layout, letting the UI run between chunks. Closes neither. */
export async function encryptFile(
  reader: ByteReader,
  writer: ByteWriter,
  key: Key,
  options?: FileOptions,
): Promise<void> {
  if (arguments.length > 4) refuseIgnored(arguments, 4);
  return transformFile(reader, writer, options, (layout) => createChunkedEncryptor(key, layout));
}

/**
 * Decrypts that layout. What is written is authentic, but known to be whole only once the promise resolves.
 *
 * @throws `TRUNCATED` if there is no final frame; `AUTHENTICATION_FAILED` if a frame was changed, moved or cut.
 */
export async function decryptFile(
  reader: ByteReader,
  writer: ByteWriter,
  key: Key,
  options?: FileOptions,
): Promise<void> {
  if (arguments.length > 4) refuseIgnored(arguments, 4);
  return transformFile(reader, writer, options, (layout) => createChunkedDecryptor(key, layout));
}
