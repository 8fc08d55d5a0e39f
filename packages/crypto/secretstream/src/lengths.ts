// Computes a file's encrypted length from its plain length, and the reverse.
import { integerArgument, refuseIgnored } from '@saltworks/core/internal';
import { type StreamOptions, streamOptions } from './chunked.ts';
import { HEADER_BYTES, OVERHEAD_BYTES } from './keys.ts';

/** The exact length that `length` bytes have once encrypted with these options, as for a `Content-Length`. */
export function encryptedLength(length: number, options?: StreamOptions): number {
  if (arguments.length > 2) refuseIgnored(arguments, 2);
  const frames = Math.floor(integerArgument(length, 'length') / streamOptions(options).chunkSize) + 1;
  return integerArgument(HEADER_BYTES + length + frames * OVERHEAD_BYTES, 'the encrypted length');
}

/** What `length` encrypted bytes hold if they are whole. Their final frame may be full-sized. */
export function decryptedLength(length: number, options?: StreamOptions): number {
  const { chunkSize } = streamOptions(options);
  const frameBytes = chunkSize + OVERHEAD_BYTES;
  const framed = length - HEADER_BYTES;
  return Math.floor(framed / frameBytes) * chunkSize + Math.max((framed % frameBytes) - OVERHEAD_BYTES, 0);
}
