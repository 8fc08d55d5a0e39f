import { basename } from 'node:path';
import { type BuildOptions, build } from 'esbuild';
import { E2E_FOLDER, MODULES_FOLDER, wrapProgram } from './program.ts';

/** Bundles a program with the built packages. Returns files by name: `program.js`, and the .wasm files it imports. */
export async function bundleProgram(entry: string, options: BuildOptions): Promise<Record<string, Uint8Array>> {
  const { outputFiles = [] } = await build({
    stdin: { contents: wrapProgram(entry), resolveDir: E2E_FOLDER },
    outfile: 'program.js',
    bundle: true,
    write: false,
    format: 'esm',
    target: 'es2022',
    loader: { '.wasm': 'copy' },
    nodePaths: [MODULES_FOLDER],
    logLevel: 'silent',
    ...options,
  });
  return Object.fromEntries(outputFiles.map(({ path, contents }) => [basename(path), contents]));
}
