// Loads the libraries into another realm, as Jest does, where they see only that realm's globals.
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { type Context, runInContext } from 'node:vm';
import { buildSync } from 'esbuild';
import { SOURCE_CONDITION } from '../../tools/workspace.ts';
import type { Libraries } from './calls.ts';

let script: string | undefined;

/** All of libraries.ts as one CommonJS module. */
export function librariesScript(): string {
  script ??= buildSync({
    entryPoints: [fileURLToPath(new URL('libraries.ts', import.meta.url))],
    bundle: true,
    write: false,
    format: 'cjs',
    target: 'es2022',
    conditions: [SOURCE_CONDITION],
    // For the operations' seeded bytes.
    external: ['node:crypto'],
  }).outputFiles[0].text;
  return script;
}

export function loadInto(context: Context): Libraries {
  const module = { exports: {} };
  // A context is slow to look a global up, and the portable code's inner loops need `Math`.
  const wrapped = `(module, require) => { 'use strict'; const { Math } = globalThis; ${librariesScript()}\n}`;
  runInContext(wrapped, context)(module, createRequire(import.meta.url));
  return module.exports as Libraries;
}
