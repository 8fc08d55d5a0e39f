// Long work done in slices, between which the host does other things and the caller may abort.

import { objectArgument, optionsArgument } from './arguments.ts';
import { wrongType } from './mismatch.ts';
import { tagOf } from './value-types.ts';

/** What is read of an `AbortSignal`. */
export interface Signal {
  readonly aborted: boolean;
  readonly reason?: unknown;
}

export const SLICE_MILLISECONDS = 12;

export function signalArgument(signal: Signal | undefined): Signal | undefined {
  if (signal === undefined || typeof objectArgument(signal, 'signal', 'an AbortSignal').aborted === 'boolean')
    return signal;
  throw wrongType('signal', 'an AbortSignal', signal);
}

/** Only a timer lets other timers fire on every host: React Native's `setImmediate` is a microtask. */
export function nextTurn(): Promise<void> {
  return new Promise((resolve) => (typeof setTimeout === 'function' ? setTimeout(resolve, 0) : resolve()));
}

export function throwIfAborted(signal: Signal | undefined): void {
  // React Native's signals have no reason.
  if (signal?.aborted) throw signal.reason ?? Object.assign(new Error('the call was aborted'), { name: 'AbortError' });
}

/** Checks options that may hold a `signal`. A bare signal has no fields of its own, and would pass for no options. */
export function abortableOptions<Options extends { signal?: unknown }>(
  value: Options | undefined,
  known: readonly (keyof Options)[],
): Partial<Options> {
  return optionsArgument(tagOf(value) === 'AbortSignal' ? ({ signal: value } as Options) : value, known);
}
