// Encrypts and decrypts a Blob in the command line's format, a slice at a time.
import { type Header, type Lock, lockFile, readHeader, type Unlock, unlockFile } from '@saltworks/file-format';
import { type ChunkedCipher, createChunkedDecryptor, createChunkedEncryptor } from 'saltworks/secretstream';

export interface Job {
  signal: AbortSignal;
  onProgress(stage: string, fraction: number): void;
}

/** The page paints, and hears Cancel, while it waits for the next slice. */
const SLICE_BYTES = 4 * 1024 * 1024;

const bytesAt = async (blob: Blob, at: number, length: number) =>
  new Uint8Array(await blob.slice(at, at + length).arrayBuffer());
const blobOf = (pieces: Uint8Array[]) => new Blob(pieces as BlobPart[]);
const whileDeriving = ({ signal, onProgress }: Job) => ({
  signal,
  onProgress: (fraction: number) => onProgress('Deriving the key', fraction),
});

/** The output is gathered in Blobs, which the browser may keep on disk, and is returned only if it is whole. */
async function transform(input: Blob, cipher: ChunkedCipher, stage: string, job: Job): Promise<Blob[]> {
  const output = [];
  try {
    for (let at = 0; at < input.size; at += SLICE_BYTES) {
      job.onProgress(stage, at / input.size);
      const slice = await bytesAt(input, at, SLICE_BYTES);
      job.signal.throwIfAborted();
      output.push(blobOf(cipher.update(slice)));
    }
    return [...output, blobOf(cipher.finish())];
  } finally {
    cipher.destroy();
  }
}

/** Without a type, a browser may guess one from the plaintext and display it. */
const download = (parts: Blob[]) => new Blob(parts, { type: 'application/octet-stream' });

export function headerOf(file: Blob): Promise<Header> {
  let at = 0;
  return readHeader((length) => {
    at += length;
    return bytesAt(file, at - length, length);
  });
}

export async function encryptFile(file: Blob, lock: Lock, job: Job): Promise<Blob> {
  const { header, key, options } = await lockFile(lock, whileDeriving(job));
  try {
    const frames = await transform(file, createChunkedEncryptor(key, options), 'Encrypting', job);
    return download([blobOf([header]), ...frames]);
  } finally {
    key.destroy();
  }
}

export async function decryptFile(file: Blob, unlock: Unlock, job: Job): Promise<Blob> {
  const header = await headerOf(file);
  const { key, options } = await unlockFile(header, unlock, whileDeriving(job));
  try {
    const frames = file.slice(header.bytes.length);
    return download(await transform(frames, createChunkedDecryptor(key, options), 'Decrypting', job));
  } finally {
    key.destroy();
  }
}
