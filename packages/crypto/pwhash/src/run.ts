// Runs a password hash to its end: at once, or in slices between which the host does other things.
import {
  describeType,
  functionArgument,
  invalidArgument,
  objectArgument,
  optionsArgument,
} from '@saltworks/core/internal';
import type { Work } from '@saltworks/primitives/argon2';

export interface AsyncOptions {
  /** An `AbortSignal`. Aborting wipes the memory and rejects with the signal's reason. */
  signal?: { readonly aborted: boolean; readonly reason?: unknown } | undefined;
  /** Told the fraction done, which never falls and ends at 1. If it throws, the call ends as if aborted. */
  onProgress?: ((fraction: number) => void) | undefined;
}

/** A call whose work has not begun, and the names of the options that it takes. */
export interface Job<Options, Result> {
  readonly known: readonly (keyof Options)[];
  start(options: Partial<Options>): Work<Result>;
}

const SLICE_MILLISECONDS = 12;
/** Ends a slice where the clock stands still while code runs, as on Cloudflare Workers. */
const SLICE_STEPS = 512;

export function run<Options extends object, Result>(job: Job<Options, Result>, options: Options | undefined): Result {
  const work = job.start(optionsArgument(options, job.known));
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

function runSlice<Result>(work: Work<Result>): IteratorResult<number, Result> {
  const start = Date.now();
  for (let steps = 1; ; steps++) {
    const step = work.next();
    if (step.done || steps === SLICE_STEPS || Date.now() - start >= SLICE_MILLISECONDS) return step;
  }
}

/** Only a timer lets other timers fire on every host: React Native's `setImmediate` is a microtask. */
function nextTurn(): Promise<void> {
  return new Promise((resolve) => (typeof setTimeout === 'function' ? setTimeout(resolve, 0) : resolve()));
}

function throwIfAborted(signal: AsyncOptions['signal']): void {
  // React Native's signals have no reason.
  if (signal?.aborted) throw signal.reason ?? Object.assign(new Error('the call was aborted'), { name: 'AbortError' });
}

/** The first slice runs before this returns, so the arguments have been read by then. */
export async function runAsync<Options extends object, Result>(
  job: Job<Options, Result>,
  uncheckedOptions: (Options & AsyncOptions) | undefined,
  discard?: (result: Result) => void,
): Promise<Result> {
  const options = optionsArgument(uncheckedOptions, [...job.known, 'signal', 'onProgress']);
  const { signal, onProgress } = options as AsyncOptions;
  if (onProgress !== undefined) functionArgument(onProgress, 'onProgress');
  if (signal !== undefined && typeof objectArgument(signal, 'signal', 'an AbortSignal').aborted !== 'boolean') {
    throw invalidArgument('signal', 'an AbortSignal', describeType(signal));
  }
  throwIfAborted(signal);

  const work = job.start(options);
  let step = runSlice(work);
  try {
    while (!step.done) {
      onProgress?.(step.value);
      await nextTurn();
      throwIfAborted(signal);
      step = runSlice(work);
    }
    onProgress?.(1);
    throwIfAborted(signal);
    return step.value;
  } catch (error) {
    if (step.done) discard?.(step.value);
    else work.return(undefined as never);
    throw error;
  }
}
