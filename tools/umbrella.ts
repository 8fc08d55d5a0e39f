// The `saltworks` package: one namespace for each crypto and foundation package, and one subpath for each of theirs.
import { basename } from 'node:path';
import { type Manifest, type Package, sourceExports } from './workspace.ts';

export const UMBRELLA = 'packages/saltworks';

const isMember = ({ folder }: Package): boolean => /^packages\/(crypto|foundation)\/(?!primitives$)/.test(folder);
const camelCase = (name: string): string => name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());

/** Returns the derived fields of its manifest, and its source files by their path from the root. */
export function umbrellaOf(packages: Package[]): { manifest: Partial<Manifest>; files: Map<string, string> } {
  const members = packages.filter(isMember).sort((a, b) => (a.manifest.name < b.manifest.name ? -1 : 1));
  const exports: Record<string, string> = { '.': './src/index.ts' };
  const files = new Map<string, string>();

  for (const { folder, manifest } of members) {
    for (const [subpath] of sourceExports(manifest).filter(([subpath]) => subpath !== './internal')) {
      const name = basename(folder) + subpath.slice(1);
      exports[`./${name}`] = `./src/${name}.ts`;
      files.set(`${UMBRELLA}/src/${name}.ts`, `export * from '@saltworks/${name}';\n`);
    }
  }

  const namespaces = members.map(
    ({ folder, manifest }) =>
      `/** ${manifest.description}. */\nexport * as ${camelCase(basename(folder))} from '${manifest.name}';\n`,
  );
  files.set(
    `${UMBRELLA}/src/index.ts`,
    `// Written by "npm run sync", like every file here.\n\n${namespaces.join('')}`,
  );

  const dependencies = Object.fromEntries(members.map(({ manifest }) => [manifest.name, 'workspace:*']));
  return { manifest: { exports, dependencies }, files };
}
