import { SaltworksError } from '@saltworks/core';
import { invalidArgument } from '@saltworks/core/internal';

/**
 * Gives `source` a length that Workers and R2 can see, since they ignore the header.
 *
 * The piece that completes the length waits until `source` has closed. A client that has all the bytes it was promised
 * takes them for whole, whatever error follows.
 */
export function streamOfLength(source: ReadableStream<Uint8Array>, length: number): ReadableStream<Uint8Array> {
  const reader = source.getReader();
  let missing = length;

  async function pull(controller: ReadableStreamDefaultController<Uint8Array>): Promise<void> {
    const { value: piece } = await reader.read();
    missing -= piece?.length ?? 0;
    if (piece && missing > 0) return controller.enqueue(piece);
    if (missing > 0) throw new SaltworksError('TRUNCATED', 'the body is shorter than its Content-Length');
    if (missing < 0 || !(await reader.read()).done) {
      const error = invalidArgument('the body', 'as long as its Content-Length', 'a longer one');
      await reader.cancel(error);
      throw error;
    }
    if (piece) controller.enqueue(piece);
    controller.close();
  }

  // `expectedLength` is workerd's own. Unlike its FixedLengthStream, this lets an error through with its code.
  const underlying = { expectedLength: length, pull, cancel: (reason: unknown) => reader.cancel(reason) };
  return new ReadableStream(underlying);
}
