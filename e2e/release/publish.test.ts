// Runs the publishing script against a stand-in for npm, the only program on its PATH.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { afterAll, expect, inject, test } from 'vitest';
import { createFolder, folderUntil } from '#testing';
import { CLI, published, ROOT, readManifest, tarballName } from '../../tools/workspace.ts';
import { run } from '../install/project.ts';

const scratch = folderUntil(afterAll);
const tarballs = inject('tarballs');
const { version } = readManifest(ROOT);

/** Returns the exit status, the errors, and the arguments of each `npm publish`. */
function publish({ tag = `v${version}`, folder = dirname(tarballs.saltworks), onNpm = 'nothing', refuses = false }) {
  const PATH = createFolder(scratch);
  const log = join(PATH, 'log');
  const npm = `#!/bin/sh
    if [ "$1" = view ]; then [ "$2" = ${onNpm}@${version} ] && echo ${version}; exit; fi
    echo "$@" >> ${log}
    exit ${Number(refuses)}`;
  writeFileSync(join(PATH, 'npm'), npm, { mode: 0o755 });
  const args = ['--import', 'tsx', 'tools/publish.ts', tag, folder];
  const { status, stderr } = spawnSync(process.execPath, args, { cwd: ROOT, env: { PATH }, encoding: 'utf8' });
  return { status, stderr, calls: existsSync(log) ? readFileSync(log, 'utf8').trim().split('\n') : [] };
}

const distTag = version.includes('-') ? 'next' : 'latest';
const callFor = (name) => `publish ${tarballs[name]} --provenance --access public --tag ${distTag}`;

test('publishes each package once, after its dependencies, unless npm has it', () => {
  const { status, calls } = publish({ onNpm: '@saltworks/core' });
  expect(status).toBe(0);
  const wanted = published().filter(({ manifest }) => manifest.name !== '@saltworks/core');
  expect(calls.toSorted()).toEqual(wanted.map(({ manifest }) => callFor(manifest.name)).sort());
  for (const { manifest } of wanted) {
    for (const dependency of Object.keys(manifest.dependencies ?? {}))
      expect(calls.indexOf(callFor(dependency))).toBeLessThan(calls.indexOf(callFor(manifest.name)));
  }
});

test('stops at the first package that npm refuses', () => {
  expect(publish({ refuses: true })).toMatchObject({ status: 1, calls: [expect.any(String)] });
});

test.each([
  ['the tag is not the version', { tag: 'v99.0.0' }, 'the tag is v99.0.0'],
  ['a tarball is missing', { folder: scratch }, 'is missing'],
])('publishes nothing if %s', (_, options, message) => {
  expect(publish(options)).toEqual({ status: 1, stderr: expect.stringContaining(message), calls: [] });
});

test('a tarball names the repository that the workflow gives, as provenance requires', () => {
  const folder = join(ROOT, CLI);
  run(folder, 'env', 'SALTWORKS_REPOSITORY=https://example.com/a/b', 'pnpm', 'pack', '--pack-destination', scratch);
  const manifest = run(scratch, 'tar', '-xzOf', tarballName(readManifest(folder)), 'package/package.json');
  expect(JSON.parse(manifest).repository).toEqual({
    type: 'git',
    url: 'git+https://example.com/a/b.git',
    directory: CLI,
  });
});
