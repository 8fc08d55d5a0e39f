// A user's project, in a folder of its own.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../tools/workspace.ts';

// A user's shell has none of the variables that a package manager gives to its scripts.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(npm_(?!config_(registry|cache))|pnpm_|NODE_PATH)/i.test(name)),
);

export function run(cwd: string, command: string, ...args: string[]): string {
  return execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' });
}

/** Packs the built packages, and returns the tarballs' paths. */
export function packInto(folder: string): string[] {
  run(ROOT, 'pnpm', 'exec', 'tsx', 'tools/tarballs.ts', folder);
  return readdirSync(folder).map((file) => join(folder, file));
}

export function installProject(folder: string, files: Record<string, string>, specifiers: string[]): void {
  mkdirSync(folder);
  for (const [file, text] of Object.entries(files)) writeFileSync(join(folder, file), text);
  run(folder, 'npm', 'install', '--no-audit', '--no-fund', '--no-update-notifier', '--prefer-offline', ...specifiers);
}
