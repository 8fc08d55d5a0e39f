import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { inTemporaryFolder } from '../../tools/testing/folders.ts';
import { PROOFS, shippedFiles } from '../kernels.ts';
import { rewritten } from './rewrites.ts';

test(
  'every kernel is still proved with its functions and variables renumbered and its operands swapped',
  () =>
    inTemporaryFolder(async (folder) => {
      const copies = shippedFiles().map((file) => {
        const [before, copy] = [readFileSync(file), join(folder, basename(file))];
        const after = rewritten(before);
        if (!file.endsWith('probe.wasm')) expect(before.equals(after), file).toBe(false);
        writeFileSync(copy, after);
        return copy;
      });
      const args = ['--import', 'tsx', join(PROOFS, 'main.ts'), ...copies];
      const { status, stdout } = spawnSync(process.execPath, args, { encoding: 'utf8' });
      expect(stdout.split('\n').filter((line) => line && !/: proved$|^Passed/.test(line))).toEqual([]);
      expect(status).toBe(0);
    }),
  600_000,
);
