// Queues password hashes and hands them to worker threads. No worker starts before the first hash.
import * as os from 'node:os';
import type { Background, PasswordTask, TaskListener } from '@saltworks/core';
import { integerArgument } from '@saltworks/core/internal';
import { hasRoomFor } from './address-space.ts';
import { type Outcome, startThread, type Thread } from './thread.ts';

/** Node's own thread pool has the same number of threads. */
const MAX_DEFAULT_WORKERS = 4;
const MAX_WORKERS = 256;
/** Once this many workers have died while running one hash, the calling thread computes that hash. */
const MAX_DEATHS = 2;
/**
 * After a worker fails to start, the pool tries again this much later. The cause may be temporary, as when the process
 * is out of file descriptors.
 */
const RETRY_MILLISECONDS = 5000;

interface Job {
  readonly out: Uint8Array;
  readonly task: PasswordTask;
  /** This becomes undefined when the job is cancelled. */
  listener: TaskListener | undefined;
  deaths: number;
  stop?: () => void;
}

interface Pool extends Background {
  resize(workers: number | undefined): void;
}

/** Records that the host refused a new worker. For a while, the pool uses only the `threads` that it has. */
interface Shortage {
  readonly threads: number;
  /**
   * True if no other start failed recently. One failure may be chance, so the pool tries again as soon as the next hash
   * ends.
   */
  readonly isolated: boolean;
}

function createPool(): Pool {
  let waiting = new Set<Job>();
  const idle = new Set<Thread>();
  let onThreads = 0;
  /**
   * Counts the hashes that the pool declined and the calling thread is still computing. Each takes as much memory as it
   * would on a worker, so it counts against the pool's size.
   */
  let inSlices = 0;
  let wanted: number | undefined;
  let shortage: Shortage | undefined;
  let failedAt = -Infinity;

  const failedLately = () => performance.now() < failedAt + RETRY_MILLISECONDS;

  /** Returns how many hashes may run at once. If no worker can start, the calling thread runs one at a time. */
  function size(): number {
    wanted ??= Math.min(os.availableParallelism?.() ?? 1, MAX_DEFAULT_WORKERS);
    return shortage ? Math.min(wanted, Math.max(shortage.threads, 1)) : wanted;
  }

  /**
   * Takes the worker that became idle last, or starts a new one. Under a light load the others then stay idle, exit and
   * free their memory. If the workers took turns, all of them would stay alive.
   */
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

  /** Hands the hash back to the calling thread. It counts against the pool's size until it ends. */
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
      // The host could not give the shared memory that carries the task to the worker.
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

/**
 * Returns the pool, sized by an adapter's `workers` option, or undefined if that is 0. Every install shares one pool,
 * so installing twice does not double the number of hashes that run at once.
 */
export function workerPool(workers: number | undefined): Background | undefined {
  if (workers !== undefined && integerArgument(workers, 'workers', 0, MAX_WORKERS) === 0) return undefined;
  pool ??= createPool();
  pool.resize(workers);
  return pool;
}
