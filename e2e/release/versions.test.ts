// Runs the version step of a release on a copy of the repository.
import { readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { folderUntil } from '#testing';
import { published, ROOT, readManifest } from '../../tools/workspace.ts';
import { copyRepository, run } from '../install/project.ts';

const copy = folderUntil(afterAll);
const read = (file) => JSON.parse(readFileSync(join(copy, file), 'utf8'));

test('a changeset for one package moves every package.json and deno.json to one new version', () => {
  copyRepository(copy);
  symlinkSync(join(ROOT, 'node_modules'), join(copy, 'node_modules'));
  writeFileSync(join(copy, '.changeset/next.md'), "---\n'@saltworks/tweetnacl': major\n---\n\nSomething breaks.\n");
  run(copy, 'npm', 'run', 'version');

  const next = `${Number.parseInt(readManifest(ROOT).version, 10) + 1}.0.0`;
  const files = [
    'package.json',
    ...published().map(({ folder }) => `${folder}/package.json`),
    ...read('deno.json').workspace.map((folder) => `${folder}/deno.json`),
  ];
  expect(files.filter((file) => read(file).version !== next)).toEqual([]);
  expect(readFileSync(join(copy, 'packages/compat/tweetnacl/CHANGELOG.md'), 'utf8')).toContain('Something breaks.');
  run(copy, 'npm', 'run', 'sync', '--', '--check');
});
