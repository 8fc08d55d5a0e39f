// Reads the command line of `npm run prove`.
import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';

const USAGE = `Usage: npm run prove -- [--all] [--only TEXT] [FILE.wasm...]

Proves the kernels that ship, or else the files given.
  --all        also prove what has not changed since it last held
  --only TEXT  keep the lines whose "kernel: property" contains TEXT`;

export interface Request {
  readonly all: boolean;
  readonly only: string;
  /** Each file's name as it was given, by its whole path. */
  readonly files: Map<string, string>;
}

function refuse(message: string): never {
  console.error(message);
  process.exit(1);
}

function parse() {
  try {
    const options = { all: { type: 'boolean' }, only: { type: 'string' }, help: { type: 'boolean' } } as const;
    return parseArgs({ options, allowPositionals: true });
  } catch (error) {
    return refuse(`${(error as Error).message}\n\n${USAGE}`);
  }
}

/** Ends the process if the request is for help, or cannot be carried out. */
export function readRequest(): Request {
  const { values, positionals } = parse();
  if (values.help) {
    console.log(USAGE);
    process.exit(0);
  }
  // npm runs scripts in the project's root, wherever it was called.
  const files = new Map(positionals.map((name) => [resolve(process.env.INIT_CWD ?? '', name), name]));
  for (const [path, name] of files) {
    const found = statSync(path, { throwIfNoEntry: false });
    if (!found) refuse(`${name}: NOT PROVED: there is no such file`);
    if (found.isDirectory()) refuse(`${name}: NOT PROVED: it is a folder, so name the .wasm files in it`);
  }
  return { all: values.all ?? false, only: values.only ?? '', files };
}
