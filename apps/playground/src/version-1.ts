// Decrypts a Blob in version 1 of the command line's own format.
import { type Header, passwordForms, readHeader, type Stream, type Unlock, unlockFile } from '@saltworks/file-format';
import { SaltworksError } from 'saltworks/core';
import { createChunkedDecryptor, decryptStream, HEADER_BYTES, OVERHEAD_BYTES } from 'saltworks/secretstream';
import { bytesAt, type Job, transform } from './blob-stream.ts';

export function headerOf(file: Blob): Promise<Header> {
  let at = 0;
  return readHeader((length) => {
    at += length;
    return bytesAt(file, at - length, length);
  });
}

const failsToAuthenticate = (error: unknown) =>
  error instanceof SaltworksError && error.code === 'AUTHENTICATION_FAILED';

/** Only the first frame shows whether a key is the file's. */
async function opensFirstFrame(frames: Blob, { key, options }: Stream): Promise<boolean> {
  const length = HEADER_BYTES + options.chunkSize + OVERHEAD_BYTES;
  const start = await bytesAt(frames, 0, length);
  const cipher = createChunkedDecryptor(key, options);
  try {
    cipher.update(start);
    if (frames.size <= length) cipher.finish();
    return true;
  } catch (error) {
    if (failsToAuthenticate(error)) return false;
    throw error;
  } finally {
    cipher.destroy();
  }
}

function attemptsFor(unlock: Unlock): Unlock[] {
  if (!('password' in unlock) || typeof unlock.password !== 'string') return [unlock];
  return passwordForms(unlock.password).map((password) => ({ password }));
}

export async function decryptVersion1(file: Blob, header: Header, unlock: Unlock, job: Job): Promise<void> {
  const onProgress = (fraction: number) => job.onProgress('Deriving the key', fraction);
  const frames = file.slice(header.bytes.length);
  for (const attempt of attemptsFor(unlock)) {
    const stream = await unlockFile(header, attempt, { signal: job.signal, onProgress });
    try {
      // A recipient's key has already opened the file's own.
      if (header.mode !== 'recipients' && !(await opensFirstFrame(frames, stream))) continue;
      return await transform(frames, decryptStream(stream.key, stream.options), 'Decrypting', job);
    } catch (cause) {
      if (!failsToAuthenticate(cause)) throw cause;
      throw new Error('the file is damaged: it was changed or cut. Get another copy', { cause });
    } finally {
      stream.key.destroy();
    }
  }
  throw new Error(`wrong ${header.mode}, or the file is damaged`);
}
