import type { Signal } from '@saltworks/core/internal';

/** The calls that wait on one signal. They share a listener, because Node warns of a leak at the eleventh. */
interface Sleepers {
  readonly wakers: Set<() => void>;
  readonly listener: () => void;
}

let sleepersBySignal: WeakMap<Signal, Sleepers> | undefined;

function listenTo(signal: Signal & Partial<EventTarget>): Sleepers {
  const wakers = new Set<() => void>();
  const listener = () => {
    for (const wake of wakers) wake();
  };
  signal.addEventListener?.('abort', listener);
  return { wakers, listener };
}

/** Calls `wake` on an abort, and returns what stops that. The last call to leave takes the listener with it. */
function onAbort(signal: Signal & Partial<EventTarget>, wake: () => void): () => void {
  sleepersBySignal ??= new WeakMap();
  const sleepers = sleepersBySignal.get(signal) ?? listenTo(signal);
  sleepersBySignal.set(signal, sleepers);
  sleepers.wakers.add(wake);
  return () => {
    sleepers.wakers.delete(wake);
    if (sleepers.wakers.size > 0 || !signal.removeEventListener) return;
    signal.removeEventListener('abort', sleepers.listener);
    sleepersBySignal?.delete(signal);
  };
}

/** Resolves when `news` does, or as soon as `signal` is aborted. */
export async function abortableWait(news: Promise<void>, signal: Signal | undefined): Promise<void> {
  if (!signal) return news;
  if (signal.aborted) return;
  let stopListening: (() => void) | undefined;
  await new Promise<void>((resolve) => {
    stopListening = onAbort(signal, resolve);
    news.then(resolve);
  });
  stopListening?.();
}
