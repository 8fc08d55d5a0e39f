// Node, Deno and Bun find the built packages themselves, by their own conditions: only the program is bundled.
import { mkdirSync, readdirSync, realpathSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { inTemporaryFolder, writeFiles } from '../../tools/testing/folders.ts';
import { bundleProgram } from './bundle.ts';
import { E2E_FOLDER, inputExpression, MODULES_FOLDER, oncePerEntry, outputOf, readOutcome } from './program.ts';

export const DENO: string = join(MODULES_FOLDER, '.bin/deno');
export const BUN: string = join(MODULES_FOLDER, '.bin/bun');

/** Each runs a file on the packages in node_modules and fetches nothing. The root deno.json would select the source. */
export const DENO_RUN: string[] = [DENO, 'run', '--no-config', '--no-lock', '--no-prompt', '--node-modules-dir=manual'];
export const BUN_RUN: string[] = [BUN, '--no-install'];

/** The published packages that e2e and the vector runner depend on, and their folders. */
function builtPackages(): Record<string, string> {
  const scopes = ['.', '../vectors'].map((user) => join(E2E_FOLDER, user, 'node_modules/@saltworks'));
  return Object.fromEntries(
    scopes.flatMap((scope) =>
      readdirSync(scope)
        .filter((name) => name !== 'vectors')
        .map((name) => [`@saltworks/${name}`, realpathSync(join(scope, name))]),
    ),
  );
}

const bundle = oncePerEntry((entry) => bundleProgram(entry, { external: Object.keys(builtPackages()) }));

/** Runs the program `entry` with `command`, in a project that has the built packages installed. */
export function runOnHost<Report>([command, ...args]: string[], entry: string, input?: unknown): Promise<Report> {
  return inTemporaryFolder(async (folder) => {
    mkdirSync(join(folder, 'node_modules/@saltworks'), { recursive: true });
    for (const [name, target] of Object.entries(builtPackages()))
      symlinkSync(target, join(folder, 'node_modules', name), 'junction');
    const main = `import { run } from './program.js';\nconsole.log(await run(${inputExpression(input)}));`;
    writeFiles(folder, { 'package.json': '{ "type": "module" }', 'main.js': main, ...(await bundle(entry)) });
    return readOutcome(await outputOf(command, [...args, 'main.js'], folder));
  });
}
