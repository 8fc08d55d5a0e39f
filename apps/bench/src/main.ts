import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { FULL, QUICK } from './measure.ts';
import { cpuClock, describeHost, NODE_PEERS } from './node/host.ts';
import { loadPeers } from './peers.ts';
import { selectRows } from './row.ts';
import { ROWS } from './rows/index.ts';
import { run } from './run.ts';
import { formatReport } from './table.ts';

const USAGE = `Usage: npm run bench -- [FILTER...] [--quick] [--json FILE]

  FILTER       run only the rows whose name holds one of these, such as "64 KiB" or sealedBox
  --quick      fewer and shorter rounds: a rough answer
  --json FILE  also write the report as JSON

A full run, with no filter, ends by measuring a 5 GiB stream, and the command line on a 2 GiB file.`;

/** Shows one line in a terminal, in place of the last. */
function showProgress(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${text}`);
}

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { quick: { type: 'boolean' }, json: { type: 'string' }, help: { type: 'boolean', short: 'h' } },
  });
  if (values.help) return console.log(USAGE);

  const report = await run(selectRows(ROWS, positionals), {
    ...(await loadPeers(NODE_PEERS)),
    host: describeHost(),
    schedule: values.quick ? QUICK : FULL,
    cpuClock,
    onRow: (name) => showProgress(`Measuring ${name}`),
  }).finally(() => showProgress(''));
  console.log(formatReport(report));
  if (positionals.length === 0 && !values.quick) {
    for (const program of ['stream-memory.main.js', 'cli-file.main.js']) {
      execFileSync(process.execPath, [...process.execArgv, fileURLToPath(new URL(program, import.meta.url))], {
        stdio: 'inherit',
      });
    }
  }
  if (values.json !== undefined) {
    // npm runs a script from the root, and keeps the folder where the user typed it in INIT_CWD.
    writeFileSync(resolve(process.env.INIT_CWD ?? '', values.json), `${JSON.stringify(report, null, 2)}\n`);
  }
}

main().catch((error: Error) => {
  console.error(`bench: ${error.message}`);
  process.exitCode = 1;
});
