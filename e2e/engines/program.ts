// A program is a file whose default export takes JSON and returns JSON, or a promise of it. Every engine runs one.
import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';

export const E2E_FOLDER: string = join(import.meta.dirname, '..');
export const MODULES_FOLDER: string = join(E2E_FOLDER, 'node_modules');
export const TIMEOUT_MS = 600_000;

const MARK = 'outcome of the program: ';

/** A module that exports `run(input)`, which calls the program and resolves to one line for {@link readOutcome}. */
export function wrapProgram(entry: string): string {
  return `import program from ${JSON.stringify(entry)};
export const run = (input) => Promise.resolve(input).then(program)
  .then((report) => JSON.stringify({ report }))
  .catch((error) => JSON.stringify({ error: error + '\\n' + error?.stack }))
  .then((outcome) => ${JSON.stringify(MARK)} + outcome);
`;
}

/** Returns the report, or throws what the program threw. An engine may exit with 0 and no report: that fails too. */
export function readOutcome<Report>(output: string): Report {
  const line = output.split('\n').find((candidate) => candidate.startsWith(MARK));
  if (!line) throw new Error(`the program ended without a report:\n${output}`);
  const { report, error } = JSON.parse(line.slice(MARK.length));
  if (error) throw new Error(`the program threw ${error}`);
  return report;
}

/** An expression for `input`. As an object literal, a large one would overflow Hermes's compiler. */
export function inputExpression(input: unknown): string {
  return input === undefined ? 'undefined' : `JSON.parse(${JSON.stringify(JSON.stringify(input))})`;
}

export async function outputOf(command: string, args: string[], cwd?: string): Promise<string> {
  const { stdout } = await promisify(execFile)(command, args, { cwd, timeout: TIMEOUT_MS, maxBuffer: 2 ** 28 });
  return stdout;
}

/** Makes `bundle` work once for each entry, however often the program runs. */
export function oncePerEntry<Bundle>(bundle: (entry: string) => Bundle): (entry: string) => Bundle {
  const bundles = new Map<string, Bundle>();
  return (entry) => {
    if (!bundles.has(entry)) bundles.set(entry, bundle(entry));
    return bundles.get(entry) as Bundle;
  };
}
