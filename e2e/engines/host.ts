// Node, Deno and Bun find the built packages themselves, by their own conditions: only the program is bundled.
import { mkdirSync, readdirSync, realpathSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { bundleProgram } from './bundle.ts';
import {
  E2E_FOLDER,
  inputExpression,
  inTemporaryFolder,
  oncePerEntry,
  outputOf,
  readOutcome,
  writeFiles,
} from './program.ts';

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
