// libsodium's usual file layout: the header, then frames of one size, then a shorter final frame.
import { type Message, type OwnedBytes, SaltworksError, wipe } from '@saltworks/core';
import {
  bytesArgument,
  copy,
  integerArgument,
  optionsArgument,
  refuseIgnored,
  refuseSurplus,
  secretArgument,
  stateful,
  withMessage,
} from '@saltworks/core/internal';
import { continuedAfterFinal, type PullingEnd, startPulling, startPushing, streamDestroyed } from './ends.ts';
import { HEADER_BYTES, KEY_BYTES, type Key, OVERHEAD_BYTES } from './keys.ts';
import { type Emit, gatherPieces } from './pieces.ts';
import { createRegrouper } from './regrouping.ts';

export const DEFAULT_CHUNK_BYTES = 65536;
const MAX_CHUNK_BYTES = 0x40000000;

export interface StreamOptions {
  /** Plaintext bytes in a frame: by default 65,536, and at most 1 GiB. Both ends must use the same. */
  chunkSize?: number;
  /** Authenticated with the first frame, as for a file's own header. Both ends must give the same. */
  associatedData?: Message;
}

/** Turns bytes, split anywhere, into the other side of the file layout. After any error it is destroyed. */
export interface ChunkedCipher {
  readonly chunkSize: number;
  /** Returns the pieces of output that `input` completes, in order. There may be none. */
  update(input: Uint8Array): OwnedBytes[];
  /** Returns the last pieces. A decryption is known to be whole only once this has returned. */
  finish(): OwnedBytes[];
  /** Wipes the key and whatever is held. `finish` does this by itself. */
  destroy(): void;
}

interface Direction {
  update(input: Uint8Array, emit: Emit): void;
  finish(emit: Emit): void;
  destroy(): void;
}

/** Checks the options, and fills in their defaults. */
export function streamOptions(options: StreamOptions | undefined): Required<StreamOptions> {
  const { chunkSize = DEFAULT_CHUNK_BYTES, associatedData = '' } = optionsArgument(options, [
    'chunkSize',
    'associatedData',
  ]);
  integerArgument(chunkSize, 'chunkSize', 1, MAX_CHUNK_BYTES);
  return { chunkSize, associatedData };
}

/** Checks the options, and gives a direction its life cycle. `nextData` gives the associated data of each frame. */
function chunkedCipher(
  options: StreamOptions | undefined,
  start: (chunkSize: number, nextData: () => Uint8Array | undefined) => Direction,
): ChunkedCipher {
  const { chunkSize, associatedData } = streamOptions(options);
  const firstData = withMessage(associatedData, 'associatedData', copy);
  let frames = 0;
  let direction: Direction | undefined;
  try {
    direction = start(chunkSize, () => (frames++ === 0 ? firstData : undefined));
  } catch (error) {
    destroy();
    throw error;
  }

  function destroy(): void {
    direction?.destroy();
    direction = undefined;
    wipe(firstData);
  }

  function produce(step: (direction: Direction, emit: Emit) => void): OwnedBytes[] {
    const running = direction;
    if (!running) throw streamDestroyed();
    try {
      return gatherPieces(chunkSize, (emit) => step(running, emit));
    } catch (error) {
      destroy();
      throw error;
    }
  }

  return stateful<ChunkedCipher>('update', {
    chunkSize,
    update: (input, surplus?: unknown) =>
      produce((running, emit) => {
        refuseSurplus(surplus, 'update(input, more)', 'pass one piece a call');
        running.update(bytesArgument(input, 'input'), emit);
      }),
    finish: (surplus?: unknown) =>
      produce((running, emit) => {
        refuseSurplus(surplus, 'finish()', 'pass data to update()');
        running.finish(emit);
        destroy();
      }),
    destroy,
  });
}

/**
 * What `encryptStream` does, for hosts without Web Streams. Input that ends on a chunk boundary gets an empty final
 * frame, which is what libsodium's own example writes and requires.
 */
export function createChunkedEncryptor(key: Key, options?: StreamOptions): ChunkedCipher {
  if (arguments.length > 2) refuseIgnored(arguments, 2);
  return chunkedCipher(options, (chunkSize, nextData) => {
    const encryptor = startPushing(key);
    const chunks = createRegrouper(chunkSize);
    let started = false;

    function push(chunk: Uint8Array, tag: 'message' | 'final', emit: Emit): void {
      if (!started) emit(encryptor.header);
      started = true;
      emit(encryptor.push(chunk, { tag, associatedData: nextData() }));
    }

    return {
      update: (input, emit) => chunks.add(input, (chunk) => push(chunk, 'message', emit)),
      finish: (emit) => push(chunks.rest(), 'final', emit),
      destroy() {
        encryptor.end.destroy();
        chunks.wipe();
      },
    };
  });
}

/**
 * What `decryptStream` does, for hosts without Web Streams.
 *
 * @throws `TRUNCATED`, from `finish`, if there was no final frame; `AUTHENTICATION_FAILED` if a frame was changed, moved
 * or cut, or anything follows the final one.
 */
export function createChunkedDecryptor(key: Key, options?: StreamOptions): ChunkedCipher {
  if (arguments.length > 2) refuseIgnored(arguments, 2);
  return chunkedCipher(options, (chunkSize, nextData) => {
    // The caller may destroy the key before the header has come.
    const keyCopy = copy(secretArgument(key, 'key', KEY_BYTES));
    const header = createRegrouper(HEADER_BYTES);
    const frames = createRegrouper(chunkSize + OVERHEAD_BYTES);
    let decryptor: PullingEnd | undefined;

    function pull(frame: Uint8Array, emit: Emit): void {
      const message = decryptor?.pull(frame, { associatedData: nextData() }).message;
      if (message?.length) emit(message);
    }

    return {
      update(input, emit) {
        const headerBytes = decryptor ? 0 : HEADER_BYTES - header.rest().length;
        header.add(input.subarray(0, headerBytes), (whole) => {
          decryptor = startPulling(whole, keyCopy);
          wipe(keyCopy);
        });
        frames.add(input.subarray(headerBytes), (frame) => pull(frame, emit));
        if (decryptor?.end.isFinished() && frames.rest().length > 0) throw continuedAfterFinal();
      },
      finish(emit) {
        if (frames.rest().length >= OVERHEAD_BYTES) pull(frames.rest(), emit);
        if (!decryptor?.end.isFinished())
          throw new SaltworksError('TRUNCATED', 'the stream ends before its final frame');
      },
      destroy() {
        decryptor?.end.destroy();
        wipe(keyCopy);
      },
    };
  });
}
