// The queue of password hashes, and the workers that take from it. Nothing starts before the first hash.
import * as os from 'node:os';
import type { Background, PasswordTask, TaskListener } from '@saltworks/core';
import { integerArgument } from '@saltworks/core/internal';
import { hasRoomFor } from './address-space.ts';
import { type Outcome, startThread, type Thread } from './thread.ts';

/** As many as Node's own thread pool has. */
const MAX_DEFAULT_WORKERS = 4;
const MAX_WORKERS = 256;
/** A hash that has outlived this many workers is left to the calling thread. */
const MAX_DEATHS = 2;
/** A host may refuse a worker only for the moment, as when the process is out of file descriptors. */
const RETRY_MILLISECONDS = 5000;

interface Job {
  readonly out: Uint8Array;
  readonly task: PasswordTask;
  /** Undefined once it is cancelled. */
  listener: TaskListener | undefined;
  deaths: number;
  stop?: () => void;
}

interface Pool extends Background {
  resize(workers: number | undefined): void;
}

/** The host gives no further worker, so for a while those that it has given are the pool. */
interface Shortage {
  readonly threads: number;
  /** A failure that stands alone may be chance, so it counts only until the next hash ends. */
  readonly isolated: boolean;
}

function createPool(): Pool {
  let waiting = new Set<Job>();
  const idle = new Set<Thread>();
  let onThreads = 0;
  /** Declined hashes that still run on the calling thread. They take as much memory, so the bound counts them. */
  let inSlices = 0;
  let wanted: number | undefined;
  let shortage: Shortage | undefined;
  let failedAt = -Infinity;

  const failedLately = () => performance.now() < failedAt + RETRY_MILLISECONDS;

  /** With no worker at all, the calling thread takes one hash at a time. */
  function size(): number {
    wanted ??= Math.min(os.availableParallelism?.() ?? 1, MAX_DEFAULT_WORKERS);
    return shortage ? Math.min(wanted, Math.max(shortage.threads, 1)) : wanted;
  }

  /** Takes the last to have rested. Taken in turn, all would keep their memory under a load that one can bear. */
  function takeThread({ task }: Job): Thread | undefined {
    const rested = [...idle].pop();
    if (rested && idle.delete(rested)) return rested;
    // The busy workers count too, because they may not have taken their memory yet.
    if (!hasRoomFor(onThreads + 1, task)) return undefined;
    try {
      const thread = startThread(() => idle.delete(thread));
      return thread;
    } catch {
      return undefined;
    }
  }

  function putFirst(job: Job): void {
    if (job.listener) waiting = new Set([job, ...waiting]);
  }

  function afterHash(): void {
    if (shortage?.isolated) shortage = undefined;
    dispatch();
  }

  /** Leaves the hash to the calling thread, and keeps its place until it is over. */
  function decline({ listener }: Job): void {
    if (!listener) return;
    inSlices++;
    listener.end(false);
    void Promise.resolve(listener.finished).then(() => {
      inSlices--;
      afterHash();
    });
  }

  function settle(job: Job, thread: Thread, outcome: Outcome): void {
    onThreads--;
    if (outcome === 'filled' || outcome === 'declined') idle.add(thread);
    if (outcome === 'unstartable') {
      makeDoWithFewer();
      putFirst(job);
    } else if (outcome === 'filled') job.listener?.end(true);
    else if (outcome === 'died' && ++job.deaths < MAX_DEATHS) putFirst(job);
    else decline(job);
    if (outcome === 'filled') afterHash();
    else dispatch();
  }

  function makeDoWithFewer(): void {
    shortage = { threads: onThreads + idle.size, isolated: !failedLately() };
    failedAt = performance.now();
  }

  function run(job: Job, thread: Thread): void {
    try {
      job.stop = thread.assign({
        out: job.out,
        task: job.task,
        progress: (fraction) => job.listener?.progress(fraction),
        end: (outcome) => settle(job, thread, outcome),
      });
      onThreads++;
    } catch {
      // There is no shared memory to be had.
      idle.add(thread);
      decline(job);
    }
  }

  function dispatch(): void {
    if (shortage && !failedLately()) shortage = undefined;
    while (waiting.size > 0 && onThreads + inSlices < size()) {
      const [job] = waiting;
      const mayTry = shortage?.threads !== 0;
      const thread = mayTry ? takeThread(job) : undefined;
      if (mayTry && !thread) {
        makeDoWithFewer();
        continue;
      }
      waiting.delete(job);
      if (thread) run(job, thread);
      else decline(job);
    }
  }

  return {
    resize(workers) {
      wanted = workers;
      shortage = undefined;
    },
    start(out, task, listener) {
      const job: Job = { out, task, listener, deaths: 0 };
      waiting.add(job);
      dispatch();
      return () => {
        job.listener = undefined;
        waiting.delete(job);
        job.stop?.();
      };
    },
  };
}

let pool: Pool | undefined;

/** The pool, for an adapter's `workers` option. There is one, so that its bound holds however often it is installed. */
export function workerPool(workers: number | undefined): Background | undefined {
  if (workers !== undefined && integerArgument(workers, 'workers', 0, MAX_WORKERS) === 0) return undefined;
  pool ??= createPool();
  pool.resize(workers);
  return pool;
}
