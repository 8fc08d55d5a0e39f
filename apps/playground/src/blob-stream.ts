// Runs a Blob through a cipher's stream, a slice at a time.

export interface Job {
  signal: AbortSignal;
  /** `fraction` is undefined for a stage that cannot tell how far it is. */
  onProgress(stage: string, fraction?: number): void;
}

/** The page paints, and hears Cancel, while it waits for the next slice. */
export const SLICE_BYTES: number = 4 * 1024 * 1024;

/** Chromium on a desktop keeps 2 GiB of Blobs in memory, and a private window has no disk for more. */
const MAX_RESULT_BYTES = 2e9;
const USE_COMMAND_LINE = 'Use the `saltworks` command, which takes a file of any size';

export function refuseTooLarge(resultBytes: number): void {
  if (resultBytes <= MAX_RESULT_BYTES) return;
  throw new Error(`the result would be over 2 GB, which is more than this page can save. ${USE_COMMAND_LINE}`);
}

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

/** A browser that has no room for a Blob makes it all the same. Only a read shows that it is lost. */
async function store(parts: BlobPart[]): Promise<Blob> {
  // Without a type, a browser may guess one from the plaintext and display it.
  const blob = new Blob(parts, { type: 'application/octet-stream' });
  try {
    await blob.slice(-1).arrayBuffer();
  } catch (cause) {
    throw new Error(`the browser has no room left for the result. ${USE_COMMAND_LINE}`, { cause });
  }
  return blob;
}

/** The output is gathered in Blobs, which the browser may keep on disk, and is returned only if it is whole. */
export async function transform(
  input: Blob,
  cipher: TransformStream<Uint8Array, Uint8Array<ArrayBuffer>>,
  stage: string,
  { signal, onProgress }: Job,
): Promise<Blob> {
  const reader = slicesOf(input).pipeThrough(cipher).getReader();
  // If the stream has already failed, the read below reports it.
  const stop = () => reader.cancel().catch(() => {});
  signal.addEventListener('abort', stop);
  if (signal.aborted) stop();

  const blobs: Blob[] = [];
  const pieces: BlobPart[] = [];
  let [received, stored] = [0, 0];
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) {
      pieces.push(next.value);
      received += next.value.length;
      onProgress(stage, Math.min(1, received / input.size));
      if (received - stored < SLICE_BYTES) continue;
      blobs.push(await store(pieces.splice(0)));
      stored = received;
    }
  } finally {
    // The cipher wipes its key when its stream stops.
    stop();
  }
  const whole = await store([...blobs, ...pieces]);
  // A cancelled stream ends as a whole one does.
  signal.throwIfAborted();
  return whole;
}
