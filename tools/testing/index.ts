// What the tests of several packages share. They import it as `#testing`.
import { expect } from 'vitest';

export { createFolder, folderUntil, inTemporaryFolder, removeFolder, writeFiles } from './folders.ts';
export { collectDropped, collectGarbage } from './garbage.ts';
export { libsodium } from './libsodium.ts';
export { libsodiumFile, libsodiumFrames, openLibsodiumFile } from './libsodium-files.ts';
export { seededBytes } from './seeded.ts';
export { deployTo } from './wrangler.ts';

const around = (length: number): number[] => [length - 1, length, length + 1];

/** Every length to 530, those around each power of two to 1 MiB, and those around the end of a kernel's window. */
export const MESSAGE_LENGTHS: number[] = [
  ...Array.from({ length: 531 }, (_, length) => length),
  ...Array.from({ length: 11 }, (_, power) => 1024 << power).flatMap(around),
  ...[32, 64, 128].flatMap((skip) => [...around(16384 - skip), ...around(32768 - skip)]),
];

/** Far quicker than `toEqual` on long arrays. */
export function expectSameBytes(actual: Uint8Array, expected: Uint8Array): void {
  expect(Buffer.compare(actual, expected), `${actual.length} bytes against ${expected.length}`).toBe(0);
}

export function expectCode(action: () => unknown, code: string, message: RegExp = /./): void {
  expect(action).toThrow(
    expect.objectContaining({ name: 'SaltworksError', code, message: expect.stringMatching(message) }),
  );
}

export function withBitFlipped(bytes: Uint8Array, bit: number): Uint8Array {
  const changed = Uint8Array.from(bytes);
  changed[bit >> 3] ^= 1 << (bit & 7);
  return changed;
}
