// Writes a file whole or not at all: into a private temporary file beside it, which is synced and then renamed.
import { randomUUID } from 'node:crypto';
import { type FileHandle, lstat, open, realpath, rename, stat, unlink } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { invalidArgument } from '@saltworks/core/internal';

/** Appends all of `bytes`. Await each call before the next. */
export type Write = (bytes: Uint8Array) => Promise<void>;

const OWNER_ONLY = 0o600;

/** Follows a symbolic link, as writing would. A rename would replace a device or a pipe, so those are refused. */
async function destinationOf(path: string): Promise<string> {
  try {
    await lstat(path);
  } catch (error) {
    if ((error as { code?: string }).code !== 'ENOENT' || !path.endsWith(basename(path))) throw error;
    return join(await realpath(dirname(path)), basename(path));
  }
  const existing = await stat(path);
  if (existing.isFile()) return realpath(path);
  throw invalidArgument(
    'the output',
    'a regular file',
    existing.isDirectory() ? 'a directory' : 'a device, pipe or socket',
  );
}

async function writeAll(file: FileHandle, bytes: Uint8Array): Promise<void> {
  for (let done = 0; done < bytes.length; ) done += (await file.write(bytes, done, bytes.length - done)).bytesWritten;
}

async function syncDirectory(path: string): Promise<void> {
  const directory = await open(path, 'r');
  await directory.sync().finally(() => directory.close());
}

/**
 * Makes `path` hold what `produce` writes, readable by its owner alone. If anything throws, or `signal` is aborted
 * before the rename, `path` stays as it was and nothing is left behind.
 */
export async function writeWholeFile(
  path: string,
  produce: (write: Write) => Promise<void>,
  signal?: AbortSignal,
): Promise<void> {
  const destination = await destinationOf(path);
  // Not named after the output, whose name may already be as long as names can be.
  const temporary = join(dirname(destination), `.saltworks-${randomUUID()}.tmp`);
  const file = await open(temporary, 'wx', OWNER_ONLY);
  try {
    try {
      await produce((bytes) => writeAll(file, bytes));
      await file.sync();
    } finally {
      await file.close();
    }
    signal?.throwIfAborted();
    await rename(temporary, destination);
  } catch (error) {
    // The first error is the one to report.
    await unlink(temporary).catch(() => {});
    throw error;
  }
  // This makes the rename survive a power cut. Not every system can do it, and the file is already in place.
  await syncDirectory(dirname(destination)).catch(() => {});
}
