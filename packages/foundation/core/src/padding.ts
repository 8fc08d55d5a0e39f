// ISO/IEC 7816-4 padding: the byte 0x80, then zeros to the end of a block.

import { allocate, copy } from './internal/allocate.ts';
import { bytesArgument, integerArgument, withMessage } from './internal/arguments.ts';
import { failure } from './internal/mismatch.ts';
import { refuseIgnored } from './internal/surplus.ts';
import type { Message, OwnedBytes } from './types.ts';

const MARKER = 0x80;

/** -1 if `byte` is zero, else 0. */
const zeroMask = (byte: number): number => (byte - 1) >> 8;

/** Lengthens `message`, by at least one byte, to a multiple of `blockSize`. Matches `sodium_pad`. */
export function pad(message: Message, blockSize: number): OwnedBytes {
  if (arguments.length > 2) refuseIgnored(arguments, 2);
  integerArgument(blockSize, 'blockSize', 1);
  return withMessage(message, 'message', (bytes) => {
    const padded = allocate(bytes.length + blockSize - (bytes.length % blockSize));
    padded.set(bytes);
    padded[bytes.length] = MARKER;
    return padded;
  });
}

/**
 * Undoes {@link pad}, reading the whole last block wherever the padding starts. Matches `sodium_unpad`.
 *
 * @throws `INVALID_ENCODING` if the last block does not end in padding.
 */
export function unpad(padded: Uint8Array, blockSize: number): OwnedBytes {
  if (arguments.length > 2) refuseIgnored(arguments, 2);
  const { length } = bytesArgument(padded, 'padded');
  if (length < integerArgument(blockSize, 'blockSize', 1)) {
    throw failure('INVALID_ENCODING', `padded must hold a block of ${blockSize} bytes, got ${length}`, {
      argument: 'padded',
      needed: `at least ${blockSize} bytes long`,
      given: `${length}`,
    });
  }
  let onlyZeros = -1;
  let paddingLength = 0;
  for (let distance = 1; distance <= blockSize; distance++) {
    const byte = padded[length - distance];
    paddingLength |= distance & onlyZeros & zeroMask(byte ^ MARKER);
    onlyZeros &= zeroMask(byte);
  }
  if (paddingLength === 0) {
    throw failure('INVALID_ENCODING', 'padded must end in 0x80 and zeros within its last block', {
      argument: 'padded',
    });
  }
  return copy(padded.subarray(0, length - paddingLength));
}
