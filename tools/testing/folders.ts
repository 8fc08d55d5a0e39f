// Temporary folders. Programs that run outside Vitest use these too.
import { mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** By its real path, which is how bundlers and engines will name it. */
export function createFolder(parent: string = tmpdir()): string {
  return realpathSync(mkdtempSync(join(parent, 'saltworks-')));
}

export function removeFolder(folder: string): void {
  rmSync(folder, { recursive: true, force: true });
}

/** An empty folder that lasts until `hook`, such as `afterAll` or `onTestFinished`. */
export function folderUntil(hook: (remove: () => void) => void): string {
  const folder = createFolder();
  hook(() => removeFolder(folder));
  return folder;
}

export async function inTemporaryFolder<Result>(
  work: (folder: string) => Promise<Result>,
  parent?: string,
): Promise<Result> {
  const folder = createFolder(parent);
  try {
    return await work(folder);
  } finally {
    removeFolder(folder);
  }
}

export function writeFiles(folder: string, files: Record<string, string | Uint8Array>): void {
  for (const [name, contents] of Object.entries(files)) writeFileSync(join(folder, name), contents);
}
