// Fetches ranges from the caller's source, which may never answer, and may give the same buffer to every call.
import { bytesArgument, copy, integerArgument, tagOf, throwIfAborted, wrongType } from '@saltworks/core/internal';
import { cutShort, destroyed } from './refusals.ts';
import type { AsyncOptions, BlobSource, RangeSource } from './types.ts';

export type Signal = AsyncOptions['signal'] & Partial<Pick<AbortSignal, 'addEventListener' | 'removeEventListener'>>;

export interface File {
  readonly size: number;
  /** Lends a range, which stops at the end of the file, to `use`. If `use` throws while calls overlap, it runs again. */
  lend<Result>(
    offset: number,
    length: number,
    signal: Signal | undefined,
    use: (bytes: Uint8Array) => Result,
  ): Promise<Result>;
  /** Throws if the file is closed or the signal is aborted. */
  check(signal: Signal | undefined): void;
  /** Rejects every call that waits. */
  close(): void;
}

function fetchedArgument(got: unknown, offset: number, length: number): Uint8Array {
  const name = 'what source.read gives';
  const isBuffer = !ArrayBuffer.isView(got) && tagOf(got) === 'ArrayBuffer';
  const bytes = bytesArgument(isBuffer ? new Uint8Array(got as ArrayBuffer) : got, name);
  if (bytes.length < length) throw cutShort(`before the size that its source states, at byte ${offset + bytes.length}`);
  return bytesArgument(bytes, name, length);
}

export function fileOf(source: RangeSource | BlobSource): File {
  const { size, read, slice } = Object(source);
  if (size === undefined || typeof (read ?? slice) !== 'function') {
    const advice = ArrayBuffer.isView(source) ? 'use new Blob([bytes]), or decrypt' : undefined;
    throw wrongType('source', 'a Blob or { size, read(offset, length) }', source, advice);
  }
  integerArgument(size, 'source.size');
  const wakers = new Set<() => void>();
  /** Settles when every attempt so far has ended. */
  let queue: Promise<unknown> = Promise.resolve();
  let isOpen = true;
  /** Fetches that were asked for, and those that the source has answered. */
  let asked = 0;
  let answered = 0;
  /** Set once overlapping calls seem to have spoiled each other's bytes. From then on, they take turns. */
  let takesTurns = false;

  function check(signal: Signal | undefined): void {
    if (!isOpen) throw destroyed('reader');
    throwIfAborted(signal);
  }

  /** Waits for `promise`, for an abort or for `close`, whichever comes first. */
  async function waitFor(promise: Promise<unknown>, signal: Signal | undefined): Promise<unknown> {
    let wake = (): void => {};
    try {
      return await new Promise((resolve, reject) => {
        promise.then(resolve, reject);
        wake = () => resolve(undefined);
        wakers.add(wake);
        signal?.addEventListener?.('abort', wake);
        // The source may itself have aborted or closed.
        check(signal);
      });
    } finally {
      wakers.delete(wake);
      signal?.removeEventListener?.('abort', wake);
    }
  }

  async function fetch(offset: number, length: number): Promise<unknown> {
    asked++;
    try {
      return await (read
        ? read.call(source, offset, length)
        : slice.call(source, offset, offset + length).arrayBuffer());
    } finally {
      answered++;
    }
  }

  const lend: File['lend'] = async (offset, wanted, signal, use) => {
    const length = Math.min(wanted, size - offset);

    /** Gives nothing if the bytes were refused, but another fetch may have written over them. */
    async function attempt(mayRepeat: boolean) {
      check(signal);
      const answeredBefore = answered;
      const got = await waitFor(fetch(offset, length), signal);
      check(signal);
      const bytes = fetchedArgument(got, offset, length);
      if (!read || asked === answeredBefore + 1) return { result: use(bytes) };
      try {
        // A copy: another thread may be filling the buffer, between a chunk's check and its decryption.
        return { result: use(copy(bytes)) };
      } catch (error) {
        if (!mayRepeat) throw error;
        takesTurns = true;
        return undefined;
      }
    }

    for (let mayRepeat = true; ; mayRepeat = false) {
      const running = takesTurns ? waitFor(queue, signal).then(() => attempt(mayRepeat)) : attempt(mayRepeat);
      queue = Promise.all([queue, running.catch(() => {})]).then(() => {});
      const done = await running;
      if (done) return done.result;
    }
  };

  return {
    size,
    lend,
    check,
    close() {
      isOpen = false;
      for (const wake of wakers) wake();
    },
  };
}
