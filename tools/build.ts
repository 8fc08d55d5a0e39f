import type { Options } from 'tsup';
import { type Flavor, flavoredFile, flavorsOf } from './flavors.ts';
import { type Manifest, outputName, readManifest, sourceExports, sourceFiles } from './workspace.ts';

const COMMON: Options = {
  target: 'es2022',
  splitting: true,
  // Rollup's pass also writes the CJS chunks; without it tsup would lower `?.` and `??` to slow helper calls.
  treeshake: { moduleSideEffects: false },
  silent: true,
};

function entriesOf(folder: string, manifest: Manifest): Record<string, string> {
  const files = sourceFiles(folder).map((file) => `./${file}`);
  const sources = sourceExports(manifest).flatMap(([, source]) => {
    const pattern = new RegExp(`^${source.replaceAll('.', '\\.').replace('*', '[^/]+')}$`);
    return source.includes('*') ? files.filter((file) => pattern.test(file)) : [source];
  });
  return Object.fromEntries(sources.map((source) => [outputName(source), source]));
}

function flavorBuild(flavor: Flavor, library: Options): Options {
  return {
    ...library,
    dts: false,
    format: flavor.formats,
    outDir: `dist/${flavor.name}`,
    loader: { '.wasm': 'copy' },
    esbuildPlugins: [
      ...(library.esbuildPlugins ?? []),
      {
        name: 'flavor',
        setup: (build) =>
          build.onResolve({ filter: /generated/ }, ({ resolveDir, path }) => ({
            path: flavoredFile(flavor, resolveDir, path),
          })),
      },
    ],
  };
}

/** The builds of the package in `folder`: a program from `src/main.ts`, or a library from its exports. */
export function buildsOf(folder: string): Options[] {
  const manifest = readManifest(folder);
  if (!manifest.exports) return [{ ...COMMON, entry: ['src/main.ts'], format: 'esm', removeNodeProtocol: false }];

  const library: Options = {
    ...COMMON,
    entry: entriesOf(folder, manifest),
    format: ['esm', 'cjs'],
    platform: 'neutral',
    external: [/^node:/],
    removeNodeProtocol: false,
    // Without the source condition, so that siblings are read from their declarations rather than checked again.
    dts: { compilerOptions: { customConditions: [] } },
  };
  return [library, ...flavorsOf(manifest).map((flavor) => flavorBuild(flavor, library))];
}
