// Runs a Blob through a cipher's stream, a slice at a time.
import { concat } from 'saltworks/core';

export interface Job {
  signal: AbortSignal;
  write(bytes: Uint8Array<ArrayBuffer>): Promise<void>;
  /** `fraction` is undefined for a stage that cannot tell how far it is. */
  onProgress(stage: string, fraction?: number): void;
}

/** The page paints, and hears Cancel, while it waits for the next slice. */
export const SLICE_BYTES: number = 4 * 1024 * 1024;

/** A file may have tiny chunks, and a call takes only so many arguments. */
const MAX_PIECES = 4096;

export async function bytesAt(blob: Blob, at: number, length: number): Promise<Uint8Array> {
  return new Uint8Array(await blob.slice(at, at + length).arrayBuffer());
}

function slicesOf(blob: Blob): ReadableStream<Uint8Array> {
  let at = 0;
  return new ReadableStream({
    async pull(output) {
      if (at >= blob.size) return output.close();
      output.enqueue(await bytesAt(blob, at, SLICE_BYTES));
      at += SLICE_BYTES;
    },
  });
}

/** The output is whole only if this resolves. */
export async function transform(
  input: Blob,
  cipher: TransformStream<Uint8Array, Uint8Array<ArrayBuffer>>,
  stage: string,
  { signal, write, onProgress }: Job,
): Promise<void> {
  const reader = slicesOf(input).pipeThrough(cipher).getReader();
  // If the stream has already failed, the read below reports it.
  const stop = () => reader.cancel().catch(() => {});
  signal.addEventListener('abort', stop);
  if (signal.aborted) stop();

  const pieces: Uint8Array[] = [];
  let [received, stored] = [0, 0];
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) {
      pieces.push(next.value);
      received += next.value.length;
      onProgress(stage, Math.min(1, received / input.size));
      if (received - stored < SLICE_BYTES && pieces.length < MAX_PIECES) continue;
      await write(concat(...pieces.splice(0)));
      stored = received;
    }
  } finally {
    // The cipher wipes its key when its stream stops.
    stop();
  }
  await write(concat(...pieces));
  // A cancelled stream ends as a whole one does.
  signal.throwIfAborted();
}
