// Reads vector files on Node. The result is plain JSON, to be handed to the runner on any engine.
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Case, VectorFile } from './format.ts';

export const DATA_FOLDER: string = fileURLToPath(new URL('../data', import.meta.url));

/** An entry in a shape of its own goes whole to the operation `file/list`, which returns true if it agrees. */
function asCase(entry: object, fn: string): Case {
  return 'fn' in entry ? (entry as Case) : { fn, args: { str: JSON.stringify(entry) }, out: true };
}

function readFile(path: string): VectorFile {
  const name = basename(path, '.json');
  try {
    const cases = Object.entries(JSON.parse(readFileSync(path, 'utf8'))).flatMap(([list, entries]) =>
      Array.isArray(entries) ? entries.map((entry) => asCase(entry, `${name}/${list}`)) : [],
    );
    if (cases.length === 0) throw new Error('it lists no cases');
    return { name, cases };
  } catch (cause) {
    throw new Error(`cannot read vectors from ${path}: ${(cause as Error).message}`, { cause });
  }
}

function readFolder(folder: string): VectorFile[] {
  const files = readdirSync(folder).filter((file) => file.endsWith('.json'));
  if (files.length === 0) throw new Error(`${folder} holds no vector files`);
  return files.sort().map((file) => readFile(join(folder, file)));
}

/** The suite's own files, then those in `outsideFolder`. */
export function loadVectors(outsideFolder: string | undefined = process.env.SALTWORKS_EXTRA_VECTORS): VectorFile[] {
  const outside = outsideFolder ? readFolder(outsideFolder) : [];
  return [...readFolder(DATA_FOLDER), ...outside.map((file) => ({ ...file, outside: true }))];
}
