// The two ends of a stream, with their arguments checked. frames.ts hands them to callers, and chunked.ts drives them.
import { type AssociatedDataOptions, type Message, type OwnedBytes, SaltworksError } from '@saltworks/core';
import {
  bytesArgument,
  choiceArgument,
  drawRandom,
  failure,
  NO_BYTES,
  optionsArgument,
  refuseIgnored,
  sealedArgument,
  secretArgument,
  withMessage,
} from '@saltworks/core/internal';
import { HEADER_BYTES, type Header, KEY_BYTES, type Key, OVERHEAD_BYTES } from './keys.ts';
import { createState, pullFrame, pushFrame, type State } from './state.ts';

/** `'push'` ends a group of messages, `'rekey'` forgets the key used so far, and `'final'` ends the stream. */
export type Tag = 'message' | 'push' | 'rekey' | 'final';

/** A tag's index here is its byte in a frame. */
const TAGS: readonly Tag[] = ['message', 'push', 'rekey', 'final'];

export interface PushOptions extends AssociatedDataOptions {
  /** By default `'message'`. */
  tag?: Tag;
}

/** What both ends share: a state that only closures can reach, and that is wiped when the stream ends. */
export interface End {
  /** Throws if the stream has ended. */
  current(): State;
  /** Runs one frame's work, and ends the stream if that frame is final. */
  step<Frame extends { tag: Tag }>(
    associatedData: Message | undefined,
    work: (state: State, data: Uint8Array) => Frame,
  ): Frame;
  isFinished(): boolean;
  destroy(): void;
}

export interface PushingEnd {
  end: End;
  header: OwnedBytes<24, 'secretstream header'>;
  push(message: Message, options?: PushOptions): OwnedBytes;
}

export interface PullingEnd {
  end: End;
  pull(frame: Uint8Array, options?: AssociatedDataOptions): { message: OwnedBytes; tag: Tag };
}

export function streamDestroyed(): SaltworksError {
  return new SaltworksError('SECRET_DESTROYED', 'the stream has ended or been destroyed');
}

export function continuedAfterFinal(): SaltworksError {
  return failure('AUTHENTICATION_FAILED', 'the stream continues after its final frame', { reason: 'trailing-data' });
}

function pushedAfterFinal(): SaltworksError {
  return failure('INVALID_ARGUMENT', 'nothing may follow the final frame', { reason: 'finished' });
}

function createEnd(header: Uint8Array, key: Key, afterFinal: () => SaltworksError): End {
  let state: State | undefined = createState(header, secretArgument(key, 'key', KEY_BYTES));
  let finished = false;

  function current(): State {
    if (state) return state;
    throw finished ? afterFinal() : streamDestroyed();
  }

  function destroy(): void {
    state?.bytes.fill(0);
    state = undefined;
  }

  return {
    current,
    step: (associatedData = NO_BYTES, work) =>
      withMessage(associatedData, 'associatedData', (data) => {
        const frame = work(current(), data);
        finished = frame.tag === 'final';
        if (finished) destroy();
        return frame;
      }),
    isFinished: () => finished,
    destroy,
  };
}

export function startPushing(key: Key): PushingEnd {
  const header = drawRandom(new Uint8Array(HEADER_BYTES));
  const end = createEnd(header, key, pushedAfterFinal);

  function push(message: Message, options?: PushOptions): OwnedBytes {
    if (arguments.length > 2) refuseIgnored(arguments, 2);
    const { tag = 'message', associatedData } = optionsArgument(options, ['tag', 'associatedData']);
    const tagByte = TAGS.indexOf(choiceArgument(tag, 'tag', TAGS));
    return withMessage(
      message,
      'message',
      (plaintext) =>
        end.step(associatedData, (state, data) => ({ frame: pushFrame(state, plaintext, tagByte, data), tag })).frame,
    );
  }

  return { end, header, push };
}

export function startPulling(header: Header, key: Key): PullingEnd {
  const end = createEnd(bytesArgument(header, 'header', HEADER_BYTES), key, continuedAfterFinal);

  const pull: PullingEnd['pull'] = function (frame, options) {
    if (arguments.length > 2) refuseIgnored(arguments, 2);
    return end.step(optionsArgument(options, ['associatedData']).associatedData, (state, data) => {
      const { message, tag } = pullFrame(state, sealedArgument(frame, 'frame', OVERHEAD_BYTES), data);
      if (tag < TAGS.length) return { message, tag: TAGS[tag] };
      message.fill(0);
      end.destroy();
      throw failure('INVALID_ENCODING', `frame must have one of libsodium's four tags, got ${tag}`, {
        argument: 'frame',
        needed: "one of libsodium's four tags",
        given: `${tag}`,
      });
    });
  };

  return { end, pull };
}
