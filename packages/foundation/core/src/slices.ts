import { allocate } from './internal/allocate.ts';
import { bytesArgument, integerArgument } from './internal/arguments.ts';
import { invalidArgument } from './internal/mismatch.ts';
import { refuseIgnored } from './internal/surplus.ts';
import type { Bytes, OwnedBytes } from './types.ts';

/** Stands, in {@link split}, for whatever the other parts leave. */
export const REST = 'rest';

type Parts<Sizes extends readonly unknown[]> = {
  -readonly [Index in keyof Sizes]: Sizes[Index] extends number ? Bytes<Sizes[Index]> : Bytes;
};

/** A plain view, whatever subclass `bytes` is. */
function viewOf(bytes: Uint8Array, offset: number, length: number): Uint8Array {
  return new Uint8Array(bytes.buffer, bytes.byteOffset + offset, length);
}

/**
 * Cuts `bytes` into consecutive views, without copying. The sizes must cover the whole; {@link REST} may stand for one.
 *
 * @example const [nonce, tag, body] = split(packet, 24, 16, REST);
 */
export function split<const Sizes extends readonly (number | typeof REST)[]>(
  bytes: Uint8Array,
  ...sizes: Sizes
): Parts<Sizes> {
  let fixed = 0;
  let rests = 0;
  for (const size of sizes) {
    if (size === REST) rests++;
    else fixed += integerArgument(size, 'size');
  }
  if (rests > 1) throw invalidArgument('REST', 'given at most once', `it ${rests} times`);
  bytesArgument(bytes, 'bytes', fixed, rests ? Infinity : fixed);

  let offset = 0;
  return sizes.map((size) => {
    const part = viewOf(bytes, offset, size === REST ? bytes.length - fixed : size);
    offset += part.length;
    return part;
  }) as Parts<Sizes>;
}

/** Returns `length` bytes from `offset`, without copying. Unlike `subarray`, it throws rather than come up short. */
export function view<const Size extends number>(bytes: Uint8Array, offset: number, length: Size): Bytes<Size> {
  if (arguments.length > 3) refuseIgnored(arguments, 3);
  bytesArgument(bytes, 'bytes', integerArgument(offset, 'offset') + integerArgument(length, 'length'), Infinity);
  return viewOf(bytes, offset, length) as Bytes<Size>;
}

/** Joins byte arrays into a new one. */
export function concat(...parts: readonly Uint8Array[]): OwnedBytes {
  const joined = allocate(parts.reduce((length, part) => length + bytesArgument(part, 'each part').length, 0));
  let offset = 0;
  for (const part of parts) {
    joined.set(part, offset);
    offset += part.length;
  }
  return joined;
}
