// Proves what was asked for, and prints a line for each kernel and property.
import { cellsOf, verdictOf } from './cells.ts';
import type { Claim } from './claim.ts';
import { kernelOf, loadClaims, shippedFiles } from './kernels.ts';
import { refusalsOf } from './pool.ts';
import { recordOf } from './remembered.ts';
import { readRequest } from './request.ts';

const { all, only, files: given } = readRequest();

function fail(line: string): void {
  console.log(line);
  process.exitCode = 1;
}

const claims = await loadClaims();
const cells = cellsOf(claims);
const [ofScripts, ofWasm] = [true, false].map((is) =>
  cells.filter(({ property }) => (property === 'exactness') === is),
);
const kernels = [...new Set(ofWasm.map(({ kernel }) => kernel))];
const files = given.size > 0 ? [...given.keys()] : shippedFiles();

for (const file of files) {
  if (!kernelOf(file, kernels)) fail(`${given.get(file) ?? file}: NOT PROVED: name it as one of ${kernels.join(', ')}`);
}
for (const kernel of given.size > 0 ? [] : kernels) {
  if (!files.some((file) => kernelOf(file, kernels) === kernel)) fail(`${kernel}: NOT PROVED: run "npm run generate"`);
}

const lines = [
  ...files.flatMap((file) =>
    ofWasm.filter((cell) => cell.kernel === kernelOf(file, kernels)).map((cell) => ({ cell, file })),
  ),
  ...(given.size > 0 ? [] : ofScripts).map((cell) => ({ cell, file: undefined })),
].filter(({ cell }) => `${cell.kernel}: ${cell.property}`.includes(only));
if (lines.length === 0) fail('NOT PROVED: nothing was chosen');

const jobs = lines
  .flatMap((line) => line.cell.claims.filter((claim) => !('gap' in claim)).map((claim) => ({ line, claim })))
  .map((job) => ({
    ...job,
    record: given.size > 0 ? undefined : recordOf(job.claim, claims.indexOf(job.claim), job.line.file),
  }))
  .filter(({ record }) => all || !record?.held);
// Claims of one kernel that share a proof run it once.
const proofOf = (claim: Claim): unknown => ('prove' in claim && !claim.scripts ? claim.prove : claim);
const runners = jobs.map(({ line, claim }) =>
  jobs.findIndex((other) => other.line.file === line.file && proofOf(other.claim) === proofOf(claim)),
);
const distinct = [...new Set(runners)];
const refusals = refusalsOf(
  distinct.map((job) => ({ index: claims.indexOf(jobs[job].claim), file: jobs[job].line.file })),
);

for (const line of lines) {
  const { cell, file } = line;
  const faults: string[] = [];
  for (const [index, job] of jobs.entries()) {
    if (job.line !== line) continue;
    const refusal = await refusals[distinct.indexOf(runners[index])];
    if (refusal === undefined) job.record?.keep();
    else faults.push(`\n  claim: ${job.claim.says}\n  but: ${refusal}`);
  }
  const title = `${given.get(file as string) ?? cell.kernel}: ${cell.property}`;
  const wasProvedNow = jobs.some((job) => job.line === line) || verdictOf(cell) !== 'proved';
  if (faults.length > 0) fail(`${title}: NOT PROVED${faults.join('')}`);
  else console.log(`${title}: ${verdictOf(cell)}${wasProvedNow ? '' : ' (unchanged)'}`);
}

const covered = new Set(lines.map(({ cell }) => cell.kernel).filter((kernel) => kernels.includes(kernel)));
console.log(
  `${process.exitCode ? 'Failed' : 'Passed'}. This run covered ${covered.size} of the ${kernels.length} kernels.`,
);
