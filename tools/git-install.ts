// `npm install git+…` installs only the root package, and without pnpm. So there the root bundles the umbrella, with
// everything under it, from source. npm runs this as `prepare`.
import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build, type Options } from 'tsup';
import { DECLARATION_OPTIONS, libraryBuilds } from './build.ts';
import { FLAVORS } from './flavors.ts';
import { UMBRELLA } from './umbrella.ts';
import { allPackages, ROOT, SOURCE_CONDITION, sourceExports } from './workspace.ts';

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
  const entries = allPackages().flatMap(({ folder, manifest }) =>
    sourceExports(manifest).map(([subpath, source]) => [
      manifest.name + subpath.slice(1),
      [join(ROOT, folder, source)],
    ]),
  );
  return Object.fromEntries(entries);
}

/** A bundled namespace is an object, which cannot be tree-shaken. So the index reaches each one through its subpath. */
const namespacesThroughSubpaths: NonNullable<Options['esbuildPlugins']>[number] = {
  name: 'namespaces-through-subpaths',
  setup: (bundler) =>
    bundler.onResolve({ filter: /^@saltworks\// }, ({ importer, path }) =>
      importer === join(ROOT, UMBRELLA, 'src/index.ts') ? { path: path.slice(1), external: true } : undefined,
    ),
};

if (!process.env.npm_config_user_agent?.startsWith('pnpm')) {
  linkPackages();
  execFileSync(process.execPath, ['--import', 'tsx', 'tools/generate.ts'], { cwd: ROOT, stdio: 'inherit' });
  rmSync(join(ROOT, 'dist'), { recursive: true, force: true });
  const builds = libraryBuilds(join(ROOT, UMBRELLA), FLAVORS, {
    config: false,
    dts: { compilerOptions: { ...DECLARATION_OPTIONS, paths: sourcePaths() } },
    esbuildPlugins: [namespacesThroughSubpaths],
    esbuildOptions(options) {
      options.conditions = [SOURCE_CONDITION];
    },
  });
  await Promise.all(builds.map(build));
}
