// Strips the types from a portable twin and joins it with what it imports, as the build does.
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import type { BuildOptions } from 'esbuild';

const OPTIONS: BuildOptions = {
  absWorkingDir: fileURLToPath(new URL('../../packages/foundation/primitives/src/', import.meta.url)),
  bundle: true,
  format: 'esm',
  target: 'es2022',
  minifySyntax: true,
  // An import stays a name, which a claim must stand in for if it is called.
  external: ['@saltworks/*', '*/permute.ts'],
};
const bundles = new Map<string, string>();

/** `path` starts at the source folder of the primitives. */
export function bundleOf(path: string): string {
  // Every run imports every claim, and most need no bundler.
  const { buildSync }: typeof import('esbuild') = createRequire(import.meta.url)('esbuild');
  const text = bundles.get(path) ?? buildSync({ ...OPTIONS, entryPoints: [path], write: false }).outputFiles[0].text;
  bundles.set(path, text);
  return text;
}
