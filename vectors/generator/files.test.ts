import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { DATA_FOLDER } from '../src/load.ts';
import { generateFiles } from './files.ts';

test('the committed files are what the generator gives', async () => {
  const generated = await generateFiles();
  expect(readdirSync(DATA_FOLDER).sort()).toEqual([...generated.keys()].sort());
  const stale = [...generated].filter(([file, text]) => readFileSync(join(DATA_FOLDER, file), 'utf8') !== text);
  expect(
    stale.map(([file]) => file),
    'run "npm run vectors" in vectors/',
  ).toEqual([]);
});
