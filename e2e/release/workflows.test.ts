import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createLinter } from 'actionlint';
import { describe, expect, test } from 'vitest';
import { ROOT } from '../../tools/workspace.ts';

const FOLDER = join(ROOT, '.github/workflows');

describe.each(readdirSync(FOLDER))('%s', (file) => {
  const text = readFileSync(join(FOLDER, file), 'utf8');

  test('passes actionlint', async () => {
    const lint = await createLinter();
    expect(lint(text, file)).toEqual([]);
  });

  test('pins every outside action to a commit', () => {
    expect(text.match(/uses: (?!\.\/|\S+@[0-9a-f]{40} ).*/g)).toBeNull();
  });
});
