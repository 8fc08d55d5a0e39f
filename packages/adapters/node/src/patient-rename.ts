import { rename } from 'node:fs/promises';

/** Windows gives these codes while another program, such as a virus scanner, has either file open. */
const IN_USE_CODES = ['EPERM', 'EACCES', 'EBUSY'];
/** The pauses between attempts add up to about five seconds. */
const WAITS_MS = [10, 20, 40, 80, 160, 320, 640, 1280, 2560];

/**
 * Renames a file. On Windows it tries again while either file seems to be in use. Other systems get one attempt,
 * because there the same codes mean a lasting error.
 */
export async function renamePatiently(from: string, to: string, signal?: AbortSignal): Promise<void> {
  for (const wait of process.platform === 'win32' ? WAITS_MS : []) {
    try {
      return await rename(from, to);
    } catch (error) {
      if (!IN_USE_CODES.includes((error as { code: string }).code)) throw error;
    }
    await new Promise((resolve) => setTimeout(resolve, wait));
    signal?.throwIfAborted();
  }
  await rename(from, to);
}
