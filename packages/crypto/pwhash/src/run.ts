// Runs a password hash to its end: at once, or in slices between which the host does other things.
import {
  abortableOptions,
  functionArgument,
  nextTurn,
  optionsArgument,
  SLICE_MILLISECONDS,
  signalArgument,
  throwIfAborted,
} from '@saltworks/core/internal';
import { abortableWait } from './abortable-wait.ts';

/** The work is on another thread, and there is no step to take until `news` resolves. */
interface Waiting {
  readonly fraction: number;
  readonly news: Promise<void>;
}

/** Yields the fraction done after each step, or what it is waiting for. `return()` ends it and wipes. */
export type Steps<Result = void> = Generator<number | Waiting, Result, void>;

export interface AsyncOptions {
  /** An `AbortSignal`. Aborting wipes the memory and rejects with the signal's reason. */
  signal?: { readonly aborted: boolean; readonly reason?: unknown } | undefined;
  /** Told the fraction done, which never falls and ends at 1. If it throws, the call ends as if aborted. */
  onProgress?: ((fraction: number) => void) | undefined;
}

/** A call whose work has not begun, and the names of the options that it takes. */
export interface Job<Options, Result> {
  readonly known: readonly (keyof Options)[];
  /** `atOnce` says that nothing will happen between the steps, so they need not be short. */
  start(options: Partial<Options>, atOnce: boolean): Steps<Result>;
  /** Wipes a result that the caller will not get, because the call was aborted at its very end. */
  discard?(result: Result): void;
}

/** Ends a slice where the clock stands still while code runs, as on Cloudflare Workers. */
const SLICE_STEPS = 512;

export function run<Options extends object, Result>(job: Job<Options, Result>, options: Options | undefined): Result {
  const work = job.start(optionsArgument(options, job.known), true);
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

function runSlice<Result>(work: Steps<Result>): IteratorResult<number | Waiting, Result> {
  const start = Date.now();
  for (let steps = 1; ; steps++) {
    const step = work.next();
    if (step.done || typeof step.value !== 'number') return step;
    if (steps === SLICE_STEPS || Date.now() - start >= SLICE_MILLISECONDS) return step;
  }
}

/** The first slice runs before this returns, so the arguments have been read by then. */
export async function runAsync<Options extends object, Result>(
  job: Job<Options, Result>,
  uncheckedOptions: (Options & AsyncOptions) | undefined,
): Promise<Result> {
  const options = abortableOptions(uncheckedOptions, [...job.known, 'signal', 'onProgress']);
  const { signal, onProgress } = options as AsyncOptions;
  if (onProgress !== undefined) functionArgument(onProgress, 'onProgress');
  throwIfAborted(signalArgument(signal));

  const work = job.start(options, false);
  let step = runSlice(work);
  let done = 0;
  try {
    while (!step.done) {
      const { value } = step;
      // Work starts again if its thread dies.
      done = Math.max(done, typeof value === 'number' ? value : value.fraction);
      onProgress?.(done);
      await (typeof value === 'number' ? nextTurn() : abortableWait(value.news, signal));
      throwIfAborted(signal);
      step = runSlice(work);
    }
    onProgress?.(1);
    throwIfAborted(signal);
    return step.value;
  } catch (error) {
    if (step.done) job.discard?.(step.value);
    else work.return(undefined as never);
    throw error;
  }
}
