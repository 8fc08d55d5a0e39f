// Writes a file whole or not at all: into a private temporary file beside it, which is synced and then renamed.
import { randomUUID } from 'node:crypto';
import { type FileHandle, link, lstat, open, realpath, stat, unlink } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { invalidArgument } from '@saltworks/core/internal';
import { renamePatiently } from './patient-rename.ts';

/** Appends all of `pieces`. Await each call before the next. */
export type Write = (pieces: Uint8Array[]) => Promise<void>;

export interface WholeFileOptions {
  signal?: AbortSignal;
  /** By default true. If false, a file that is there by the end stays, and the error's code is `EEXIST`. */
  replace?: boolean;
  /** Is told the temporary file's path before that file exists. */
  onTemporary?: (path: string) => void;
}

const OWNER_ONLY = 0o600;
const SYNC_BYTES = 0x1000000;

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

async function writeAll(file: FileHandle, pieces: Uint8Array[]): Promise<void> {
  let done = (await file.writev(pieces)).bytesWritten;
  // A write may be short, as on a disk that is filling up. The next one then gives the reason.
  for (const piece of pieces) {
    while (done < piece.length) done += (await file.write(piece, done)).bytesWritten;
    done -= piece.length;
  }
}

/** Starts the disk on what has been written while more is produced, so that the last sync has little left to do. */
async function writeAndSync(file: FileHandle, produce: (write: Write) => Promise<void>): Promise<void> {
  let unsynced = 0;
  let syncing: Promise<void> | undefined;
  // The system reports a failed write to one sync only, so that failure must be kept.
  let failure: unknown;
  await produce(async (pieces) => {
    await writeAll(file, pieces);
    if (failure) throw failure;
    for (const piece of pieces) unsynced += piece.length;
    if (syncing || unsynced < SYNC_BYTES) return;
    unsynced = 0;
    syncing = file.datasync().then(
      () => {
        syncing = undefined;
      },
      (error) => {
        failure = error;
      },
    );
  });
  await syncing;
  if (failure) throw failure;
  await file.sync();
}

/**
 * Moves a file without replacing another, by way of a hard link, which fails if `to` exists. On a file system without
 * hard links, such as FAT, it first creates `to` exclusively and then renames over it.
 */
async function renameToNew(from: string, to: string, signal?: AbortSignal): Promise<void> {
  try {
    await link(from, to);
  } catch {
    await (await open(to, 'wx', OWNER_ONLY)).close();
    return renamePatiently(from, to, signal).catch(async (error) => {
      await unlink(to).catch(() => {});
      throw error;
    });
  }
  await unlink(from);
}

async function syncDirectory(path: string): Promise<void> {
  const directory = await open(path, 'r');
  await directory.sync().finally(() => directory.close());
}

/**
 * Makes `path` hold what `produce` writes, with mode 600, which Windows ignores. If anything throws, or `signal` is aborted
 * before the rename, `path` stays as it was and nothing is left behind.
 */
export async function writeWholeFile(
  path: string,
  produce: (write: Write) => Promise<void>,
  { signal, replace = true, onTemporary }: WholeFileOptions = {},
): Promise<void> {
  const destination = await destinationOf(path);
  // Not named after the output, whose name may already be as long as names can be.
  const temporary = join(dirname(destination), `.saltworks-${randomUUID()}.tmp`);
  onTemporary?.(temporary);
  const file = await open(temporary, 'wx', OWNER_ONLY);
  try {
    try {
      await writeAndSync(file, produce);
    } finally {
      await file.close();
    }
    signal?.throwIfAborted();
    await (replace ? renamePatiently : renameToNew)(temporary, destination, signal);
  } catch (error) {
    // The first error is the one to report.
    await unlink(temporary).catch(() => {});
    throw error;
  }
  // This makes the rename survive a power cut. Not every system can do it, and the file is already in place.
  await syncDirectory(dirname(destination)).catch(() => {});
}
