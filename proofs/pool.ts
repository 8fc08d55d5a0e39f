// Shares claims among processes, one for each core.
import { type ChildProcess, fork } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { PROOFS } from './kernels.ts';

export interface Job {
  /** The claim's place among all claims. */
  readonly index: number;
  readonly file?: string;
}

const MAX_WORKERS = 4;
const WORKER_FLAGS = ['--max-old-space-size=4096', '--max-semi-space-size=64'];

function ask(worker: ChildProcess, job: Job): Promise<string | undefined> {
  return new Promise((resolve) => {
    worker.removeAllListeners();
    worker.once('message', ({ refusal }: { refusal?: string }) => resolve(refusal));
    worker.once('exit', (code, signal) => resolve(`the prover ended with ${signal ?? code}`));
    worker.once('error', ({ message }) => resolve(`the prover did not run: ${message}`));
    worker.send(job);
  });
}

/** Gives a promise for each job, of why its claim is not proved, or of nothing. */
export function refusalsOf(jobs: readonly Job[]): Promise<string | undefined>[] {
  const waiting: [Job, (refusal: string | undefined) => void][] = [];
  const refusals = jobs.map((job) => new Promise<string | undefined>((resolve) => waiting.push([job, resolve])));

  async function work(): Promise<void> {
    let worker: ChildProcess | undefined;
    for (let next = waiting.shift(); next; next = waiting.shift()) {
      if (!worker?.connected)
        worker = fork(join(PROOFS, 'worker.main.ts'), { execArgv: [...process.execArgv, ...WORKER_FLAGS] });
      next[1](await ask(worker, next[0]));
    }
    worker?.kill();
  }

  for (let count = Math.min(availableParallelism(), MAX_WORKERS); count > 0; count--) void work();
  return refusals;
}
