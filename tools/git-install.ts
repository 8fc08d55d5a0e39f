// `npm install git+…` installs only the root package, and without pnpm. So there the root bundles the umbrella, with
// everything under it, from source. npm runs this as `prepare`.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build } from 'tsup';
import { DECLARATION_OPTIONS, entriesOf, libraryBuilds } from './build.ts';
import { FLAVORS } from './flavors.ts';
import { UMBRELLA } from './umbrella.ts';
import { allPackages, libraries, ROOT, SOURCE_CONDITION, sourceExports } from './workspace.ts';

function linkPackages(): void {
  for (const { folder, manifest } of allPackages()) {
    const link = join(ROOT, 'node_modules', manifest.name);
    mkdirSync(dirname(link), { recursive: true });
    rmSync(link, { force: true });
    symlinkSync(join(ROOT, folder), link, 'junction');
  }
}

/** TypeScript takes whatever it finds through node_modules for a library, whose types it would not inline. */
function sourcePaths(): Record<string, string[]> {
  const entries = libraries()
    .filter(({ folder }) => folder !== UMBRELLA)
    .flatMap(({ folder, manifest }) =>
      sourceExports(manifest).map(([subpath, source]) => [
        manifest.name + subpath.slice(1),
        [join(ROOT, folder, source)],
      ]),
    );
  return Object.fromEntries(entries);
}

/** A bundled namespace is an object, which cannot be tree-shaken. So this index reaches each through its own subpath. */
function writeIndex(): string {
  const index = join(ROOT, 'generated/index.ts');
  mkdirSync(dirname(index), { recursive: true });
  writeFileSync(
    index,
    readFileSync(join(ROOT, UMBRELLA, 'src/index.ts'), 'utf8').replaceAll("'@saltworks/", "'saltworks/"),
  );
  return index;
}

if (!process.env.npm_config_user_agent?.startsWith('pnpm')) {
  linkPackages();
  execFileSync(process.execPath, ['--import', 'tsx', 'tools/generate.ts'], { cwd: ROOT, stdio: 'inherit' });
  rmSync(join(ROOT, 'dist'), { recursive: true, force: true });
  const builds = libraryBuilds(join(ROOT, UMBRELLA), FLAVORS, {
    config: false,
    entry: { ...entriesOf(join(ROOT, UMBRELLA)), index: writeIndex() },
    external: [/^node:/, /^saltworks\//],
    dts: { compilerOptions: { ...DECLARATION_OPTIONS, paths: sourcePaths() } },
    esbuildOptions(options) {
      options.conditions = [SOURCE_CONDITION];
    },
  });
  await Promise.all(builds.map(build));
}
