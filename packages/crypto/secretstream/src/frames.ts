// Streams of frames whose boundaries the caller keeps.
import type { AssociatedDataOptions, Message, OwnedBytes } from '@saltworks/core';
import { refuseIgnored, refuseSurplus, stateful } from '@saltworks/core/internal';
import { type End, type PushOptions, startPulling, startPushing, type Tag } from './ends.ts';
import type { Header, Key } from './keys.ts';
import { rekey } from './state.ts';

export type { PushOptions, Tag };

export interface StreamEnd {
  /** Whether the final frame has passed. Until then, a stream that stops has been cut. */
  readonly finished: boolean;
  /** Moves to a new key without telling the other end, which must do so at the same point. */
  rekey(): void;
  /** Wipes the state of a stream that will not be finished. The final frame does this by itself. */
  destroy(): void;
}

export interface Encryptor extends StreamEnd {
  /** Not secret. The other end needs it first. */
  readonly header: OwnedBytes<24, 'secretstream header'>;
  /** Returns the next frame, 17 bytes longer than `message`. */
  push(message: Message, options?: PushOptions): OwnedBytes;
}

export interface Decryptor extends StreamEnd {
  /**
   * Opens the next frame. After a failure the stream stands where it stood.
   *
   * @throws `AUTHENTICATION_FAILED` if the frame was changed, is out of order, or follows the final one.
   */
  pull(frame: Uint8Array, options?: AssociatedDataOptions): { message: OwnedBytes; tag: Tag };
}

const IS_FINISHED = /* @__PURE__ */ Symbol('isFinished');

/**
 * A getter, so that it still changes after a caller freezes the stream. All streams share it: V8 keeps an object with a
 * getter of its own among the long-lived ones, which costs more than a short frame does.
 */
const FINISHED: PropertyDescriptor = {
  get(this: { [IS_FINISHED](): boolean }): boolean {
    return this[IS_FINISHED]();
  },
  enumerable: true,
  configurable: true,
};

const prototypes: Record<string, object> = {};

/** A log would otherwise show `[Getter]` for `finished`. Deno, Bun and workerd honour Node's symbol. */
function prototypeFor(method: string): object {
  return stateful<Record<PropertyKey, unknown>>(method, {
    [Symbol.for('nodejs.util.inspect.custom')](): object {
      return { ...this };
    },
  });
}

function handOut<Members extends object>(
  method: keyof Members & string,
  members: Members,
  end: End,
): Members & StreamEnd {
  prototypes[method] ??= prototypeFor(method);
  const stream: Members & StreamEnd = Object.assign(Object.create(prototypes[method]), members);
  stream.rekey = (surplus?: unknown) => {
    refuseSurplus(surplus, 'rekey()', 'it derives the next key itself; for a key of your own, start another stream');
    rekey(end.current());
  };
  stream.destroy = end.destroy;
  // Hidden from copies, logs and comparisons. A Proxy may wrap a function only if it is configurable.
  Object.defineProperty(stream, IS_FINISHED, { value: end.isFinished, configurable: true });
  return Object.defineProperty(stream, 'finished', FINISHED);
}

/** Starts a stream under a fresh random header. Matches `crypto_secretstream_xchacha20poly1305_init_push`. */
export function createEncryptor(key: Key): Encryptor {
  if (arguments.length > 1) refuseIgnored(arguments, 1);
  const { end, header, push } = startPushing(key);
  return handOut('push', { header, push }, end);
}

/** Starts reading a stream. Matches `crypto_secretstream_xchacha20poly1305_init_pull`. */
export function createDecryptor(header: Header, key: Key): Decryptor {
  if (arguments.length > 2) refuseIgnored(arguments, 2);
  const { end, pull } = startPulling(header, key);
  return handOut('pull', { pull }, end);
}
