// Usage: publish TAG FOLDER. Publishes the tarballs in FOLDER to npm. It imports no package, so that the job that may
// publish installs none. A package goes after its dependencies, and a second run finishes what a failed one began.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { type Manifest, published, tarballName } from './workspace.ts';

const [tag, folder] = process.argv.slice(2);
const manifests = new Map(published().map(({ manifest }) => [manifest.name, manifest]));
const tarballOf = (manifest: Manifest): string => resolve(folder, tarballName(manifest));

function afterItsDependencies(name: string): Manifest[] {
  const manifest = manifests.get(name);
  return manifest ? [...Object.keys(manifest.dependencies ?? {}).flatMap(afterItsDependencies), manifest] : [];
}

function isOnNpm({ name, version }: Manifest): boolean {
  return spawnSync('npm', ['view', `${name}@${version}`, 'version'], { encoding: 'utf8' }).stdout.trim() === version;
}

for (const manifest of manifests.values()) {
  if (tag !== `v${manifest.version}`) throw new Error(`the tag is ${tag}, but ${manifest.name} is ${manifest.version}`);
  if (!existsSync(tarballOf(manifest))) throw new Error(`${tarballOf(manifest)} is missing`);
}

const options = ['--provenance', '--access', 'public', '--tag', tag.includes('-') ? 'next' : 'latest'];
for (const manifest of new Set([...manifests.keys()].flatMap(afterItsDependencies))) {
  if (isOnNpm(manifest)) console.log(`${manifest.name} is already published`);
  else execFileSync('npm', ['publish', tarballOf(manifest), ...options], { stdio: 'inherit' });
}
