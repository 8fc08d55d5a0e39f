// Each bundles one module, given as text, against the built packages, and returns the minified script.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import * as esbuild from 'esbuild';
import * as vite from 'vite';
import webpack from 'webpack';
import { inTemporaryFolder } from '../../tools/testing/folders.ts';

export type Bundler = (source: string, conditions?: string[]) => Promise<string>;

/** Inside this package, so that its dependencies resolve. */
const SCRATCH = fileURLToPath(new URL('../node_modules/.cache', import.meta.url));

function bundler(bundle: (entry: string, folder: string, conditions: string[]) => Promise<unknown>): Bundler {
  return (source, conditions = []) => {
    mkdirSync(SCRATCH, { recursive: true });
    return inTemporaryFolder(async (folder) => {
      writeFileSync(join(folder, 'entry.mjs'), source);
      await bundle(join(folder, 'entry.mjs'), folder, conditions);
      return readFileSync(join(folder, 'out.js'), 'utf8');
    }, SCRATCH);
  };
}

export const withEsbuild: Bundler = bundler((entry, folder, conditions) =>
  esbuild.build({
    entryPoints: [entry],
    outfile: join(folder, 'out.js'),
    bundle: true,
    minify: true,
    format: 'esm',
    conditions,
    // The repository's own settings would apply otherwise; a user has none of them.
    tsconfigRaw: '{}',
  }),
);

export const withVite: Bundler = bundler((entry, folder, conditions) =>
  vite.build({
    root: folder,
    configFile: false,
    logLevel: 'error',
    resolve: { conditions },
    build: { outDir: '.', emptyOutDir: false, rollupOptions: { input: entry, output: { entryFileNames: 'out.js' } } },
  }),
);

export const withWebpack: Bundler = bundler(async (entry, folder, conditions) => {
  const compiler = webpack({
    mode: 'production',
    entry,
    resolve: { conditionNames: [...conditions, '...'] },
    output: { path: folder, filename: 'out.js' },
  });
  const stats = await promisify(compiler.run.bind(compiler))();
  if (stats?.hasErrors()) throw new Error(stats.toString('errors-only'));
});
