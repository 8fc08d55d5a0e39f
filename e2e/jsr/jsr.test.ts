// Releases a copy of the workspace as far as can be done without JSR itself.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { folderUntil, libsodium } from '#testing';
import { ROOT, readManifest } from '../../tools/workspace.ts';
import { DENO } from '../engines/host.ts';

const scratch = folderUntil(afterAll);
const copy = join(scratch, 'workspace');

function run(cwd, command, ...args) {
  const env = { ...process.env, NO_COLOR: '1', DENO_NO_UPDATE_CHECK: '1' };
  const result = spawnSync(command, args, { cwd, env, encoding: 'utf8', timeout: 90_000 });
  expect(result.status, result.stdout + result.stderr).toBe(0);
  return result;
}

function write(path, content) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, typeof content === 'string' ? content : JSON.stringify(content));
}

function link(target, path) {
  mkdirSync(dirname(path), { recursive: true });
  symlinkSync(realpathSync(target), path);
}

const denoJson = (folder) => JSON.parse(readFileSync(join(copy, folder, 'deno.json'), 'utf8'));

/** Gives each member of the workspace in `root` the npm packages that its deno.json names, as installed here. */
function linkNpmDependencies(root) {
  for (const folder of denoJson('.').workspace) {
    for (const name of Object.keys(denoJson(folder).imports ?? {}))
      link(
        join(ROOT, folder === NEWCOMER ? 'apps/bench' : folder, 'node_modules', name),
        join(root, folder, 'node_modules', name),
      );
  }
}

/** A package that no list names, with a wildcard subpath and a dependency from npm. */
const NEWCOMER = 'packages/compat/newcomer';
const nobleVersion = readManifest(join(ROOT, 'apps/bench/node_modules/@noble/hashes')).version;

beforeAll(() => {
  const filter = (path) => !['node_modules', 'dist', '.turbo'].includes(basename(path));
  const settings = ['.gitignore', 'deno.json', 'package.json', 'pnpm-workspace.yaml'];
  for (const path of ['packages', 'tools', ...settings])
    cpSync(join(ROOT, path), join(copy, path), { recursive: true, filter });
  link(join(ROOT, 'node_modules'), join(copy, 'node_modules'));
  run(copy, 'git', 'init');

  write(join(copy, NEWCOMER, 'package.json'), {
    name: '@saltworks/newcomer',
    version: readManifest(ROOT).version,
    exports: { './*': './src/*/index.ts' },
    dependencies: { '@noble/hashes': nobleVersion },
  });
  write(join(copy, NEWCOMER, 'src/digest/index.ts'), "export { sha256 } from '@noble/hashes/sha2.js';\n");
  run(copy, 'npm', 'run', 'sync');
  linkNpmDependencies(copy);
});

test('the files that JSR would get have no slow types, and run on Wasm', () => {
  const { stderr } = run(copy, DENO, 'publish', '--dry-run', '--allow-dirty');
  expect(stderr).toContain('Checking for slow types');
  expect(stderr).not.toContain('warning[');
  const files = [...stderr.matchAll(/^ +(file:\S+) \(/gm)].map(([, url]) => relative(copy, fileURLToPath(url)));
  expect(files.filter((file) => /\.(test|test-d|build|emit|portable|workerd)\.ts$|\.wasm$/.test(file))).toEqual([]);

  const published = join(scratch, 'published');
  for (const file of [...files, 'deno.json']) cpSync(join(copy, file), join(published, file));
  linkNpmDependencies(published);
  const entries = denoJson('.')
    .workspace.map(denoJson)
    .flatMap(({ name, exports }) => Object.keys(exports).map((subpath) => name + subpath.slice(1)));
  expect(entries).toEqual(expect.arrayContaining(['@saltworks/primitives/x25519', '@saltworks/newcomer/digest']));
  write(
    join(published, 'main.ts'),
    `${entries.map((entry) => `import '${entry}';`).join('\n')}
    import { install } from '@saltworks/deno';
    import { core, encoding, secretbox } from '@saltworks/saltworks';
    install({ native: false });
    const sealed = secretbox.seal('hello', new Uint8Array(24), new Uint8Array(32));
    console.log(encoding.toHex(sealed), core.describePlatform().wasm);`,
  );
  const expected = libsodium.crypto_secretbox_easy('hello', new Uint8Array(24), new Uint8Array(32), 'hex');
  expect(run(published, DENO, 'run', '--cached-only', 'main.ts').stdout).toBe(`${expected} true\n`);
});
