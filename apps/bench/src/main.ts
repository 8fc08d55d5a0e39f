// Measures in this very process, which is what a profiler needs: node --cpu-prof main.js [FILTER...] [--quick] [--adapter]
import { parseArgs } from 'node:util';
import { FULL, QUICK } from './measure.ts';
import { NODE_ROWS, runHere } from './node/program.ts';
import { EVERY_PEER } from './peers.ts';
import { selectRows } from './row.ts';
import { formatReport, LEGEND } from './table.ts';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { quick: { type: 'boolean' }, adapter: { type: 'boolean' } },
});
const report = await runHere({
  rowNames: selectRows(NODE_ROWS, positionals).map(({ name }) => name),
  peers: EVERY_PEER,
  schedule: values.quick ? QUICK : FULL,
  adapter: values.adapter,
});
console.log(`${formatReport(report)}\n\n${LEGEND}`);
