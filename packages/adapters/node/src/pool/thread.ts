// One worker, which hashes one password at a time.
import * as timers from 'node:timers';
import * as threads from 'node:worker_threads';
import { describePlatform, type PasswordTask } from '@saltworks/core';
import { mapTaskBytes } from '@saltworks/core/internal';
import { program } from './generated/worker.ts';
import type { Order, Report } from './messages.ts';

/** An idle worker holds the wiped memory of its last hash, so it is not kept for long. */
const IDLE_MILLISECONDS = 5000;

/** V8 reserves 128 MB or more for a worker's code, and ends the process if it cannot. This program needs far less. */
const RESOURCE_LIMITS = { codeRangeSizeMb: 16 };

/** A worker that has `died` had started, and one that is `unstartable` never did. */
export type Outcome = 'filled' | 'declined' | 'died' | 'unstartable';

export interface Assignment {
  readonly out: Uint8Array;
  readonly task: PasswordTask;
  progress(fraction: number): void;
  end(outcome: Outcome): void;
}

export interface Thread {
  /** Returns what cancels the assignment. It still ends, once the worker is free again. */
  assign(assignment: Assignment): () => void;
}

/** Copies a task into shared memory. `wipe` zeroes all of that, and tells the worker to stop. */
function share(task: PasswordTask, outLength: number): { order: Order; wipe(): void } {
  const arrays: Uint8Array[] = [];
  const allocate = (length: number) => arrays[arrays.push(new Uint8Array(new SharedArrayBuffer(length))) - 1];
  const cancelled = new Uint8Array(new SharedArrayBuffer(1));
  function wipe(): void {
    Atomics.store(cancelled, 0, 1);
    for (const bytes of arrays) bytes.fill(0);
  }
  try {
    const shared = mapTaskBytes(task, (bytes) => {
      const copy = allocate(bytes.length);
      copy.set(bytes);
      return copy;
    });
    return { order: { task: shared, out: allocate(outLength), cancelled }, wipe };
  } catch (error) {
    wipe();
    throw error;
  }
}

/** Throws if the host refuses a worker. `onGone` is called once, when the thread can take no more work. */
export function startThread(onGone: () => void): Thread {
  // A worker uses Wasm only if this thread does. It takes none of the process's flags and preloads.
  const source = describePlatform().wasm ? program : `((WebAssembly) => {${program}})()`;
  const worker = new threads.Worker(source, { eval: true, execArgv: [], env: {}, resourceLimits: RESOURCE_LIMITS });
  let current: (Assignment & ReturnType<typeof share>) | undefined;
  let idleTimer: NodeJS.Timeout | undefined;
  let ready = false;
  let gone = false;

  function end(outcome: Outcome): void {
    const ended = current;
    if (!ended) return;
    current = undefined;
    if (outcome === 'filled' && !ended.order.cancelled[0]) ended.out.set(ended.order.out);
    ended.wipe();
    ended.end(outcome);
  }

  function retire(): void {
    if (gone) return;
    gone = true;
    timers.clearTimeout(idleTimer);
    worker.terminate();
    onGone();
    end(ready ? 'died' : 'unstartable');
  }

  function rest(): void {
    worker.unref();
    idleTimer = timers.setTimeout(retire, IDLE_MILLISECONDS);
    idleTimer.unref();
  }

  worker.on('error', retire).on('messageerror', retire).on('exit', retire);
  worker.on('message', (report: Report) => {
    if (report === 'ready') ready = true;
    else if (typeof report === 'number') current?.progress(report);
    else if (!gone) {
      rest();
      end(report ? 'filled' : 'declined');
    }
  });
  rest();

  return {
    assign(assignment) {
      const shared = share(assignment.task, assignment.out.length);
      try {
        worker.postMessage(shared.order);
      } catch (error) {
        shared.wipe();
        throw error;
      }
      current = { ...assignment, ...shared };
      timers.clearTimeout(idleTimer);
      // A pending hash keeps the process alive.
      worker.ref();
      return shared.wipe;
    },
  };
}
