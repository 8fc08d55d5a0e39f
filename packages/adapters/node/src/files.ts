import { open } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { wipe } from '@saltworks/core';
import { abortableOptions, invalidArgument, refuseIgnored, wrongType } from '@saltworks/core/internal';
import {
  type ChunkedCipher,
  createChunkedDecryptor,
  createChunkedEncryptor,
  type Key,
  type StreamOptions,
} from '@saltworks/secretstream';
import { type Write, writeWholeFile } from './whole-file.ts';

export interface FileOptions extends StreamOptions {
  /** Aborting rejects with the signal's reason, and leaves the output as it was. */
  signal?: AbortSignal;
}

/** A read is at most this many frames, each of which becomes an array, and at most this many bytes. */
const READ_FRAMES = 4096;
const READ_BYTES = 0x100000;

function pathArgument(path: string | URL, name: string): string {
  if (path instanceof URL && path.protocol === 'file:') return fileURLToPath(path);
  if (typeof path === 'string' && path !== '') return path;
  const needed = 'a path or a file: URL';
  throw path === '' ? invalidArgument(name, needed, 'an empty string') : wrongType(name, needed, path);
}

/** Writes `pieces` in one call, and wipes them. */
async function writePieces(write: Write, pieces: Uint8Array[]): Promise<void> {
  try {
    await write(pieces);
  } finally {
    for (const piece of pieces) wipe(piece);
  }
}

/** The input is closed by the time this ends, so the output may be renamed over it. */
async function pump(path: string, cipher: ChunkedCipher, write: Write, signal?: AbortSignal): Promise<void> {
  const buffer = new Uint8Array(Math.min(READ_BYTES, READ_FRAMES * cipher.chunkSize));
  const input = await open(path, 'r');
  try {
    for (;;) {
      const { bytesRead } = await input.read(buffer, 0, buffer.length, null);
      signal?.throwIfAborted();
      if (bytesRead === 0) break;
      await writePieces(write, cipher.update(buffer.subarray(0, bytesRead)));
    }
    await writePieces(write, cipher.finish());
  } finally {
    wipe(buffer);
    await input.close();
  }
}

async function convertFile(
  createCipher: typeof createChunkedEncryptor,
  inputPath: string | URL,
  outputPath: string | URL,
  key: Key,
  options: FileOptions | undefined,
): Promise<void> {
  const input = pathArgument(inputPath, 'inputPath');
  const output = pathArgument(outputPath, 'outputPath');
  const { signal, chunkSize, associatedData } = abortableOptions(options, ['chunkSize', 'associatedData', 'signal']);
  if (signal !== undefined && typeof signal?.throwIfAborted !== 'function') {
    throw wrongType('signal', 'an AbortSignal', signal);
  }
  signal?.throwIfAborted();
  const cipher = createCipher(key, { chunkSize, associatedData });
  try {
    await writeWholeFile(output, (write) => pump(input, cipher, write, signal), { signal });
  } finally {
    cipher.destroy();
  }
}

/**
 * Encrypts a file into secretstream's file layout. The output appears only once it is whole; it then replaces any file
 * there, which may be the input. Except on Windows, only its owner can read it. The key has been read by the time this
 * returns.
 */
export async function encryptFile(
  inputPath: string | URL,
  outputPath: string | URL,
  key: Key,
  options?: FileOptions,
): Promise<void> {
  if (arguments.length > 4) refuseIgnored(arguments, 4);
  return convertFile(createChunkedEncryptor, inputPath, outputPath, key, options);
}

/**
 * Undoes {@link encryptFile}, and treats its output in the same way.
 *
 * @throws `AUTHENTICATION_FAILED` for a wrong key or a changed file; `TRUNCATED` if it has no final frame.
 */
export async function decryptFile(
  inputPath: string | URL,
  outputPath: string | URL,
  key: Key,
  options?: FileOptions,
): Promise<void> {
  if (arguments.length > 4) refuseIgnored(arguments, 4);
  return convertFile(createChunkedDecryptor, inputPath, outputPath, key, options);
}
