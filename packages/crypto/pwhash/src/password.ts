// What any password hash does around its primitive: reading the password, and owning the result until it is whole.
import { equal, type Message } from '@saltworks/core';
import { allocate, messageArgument, releaseMessage, secretArgument } from '@saltworks/core/internal';
import { Secret } from '@saltworks/memory';
import type { Work } from '@saltworks/primitives/argon2';

/** A primitive with its salt and costs chosen. It reads `password` in its first step and writes `out` at its end. */
export type Stretch = (out: Uint8Array, password: Uint8Array) => Work;

export function* stretchInto(out: Uint8Array, password: Message, stretch: Stretch): Work {
  const bytes = messageArgument(password, 'password');
  const work = stretch(out, bytes);
  try {
    let step: IteratorResult<number>;
    try {
      step = work.next();
    } finally {
      releaseMessage(bytes, password);
    }
    for (; !step.done; step = work.next()) yield step.value;
  } finally {
    work.return();
  }
}

export function* stretchToKey(length: number, password: Message, stretch: Stretch): Work<Secret> {
  const key = Secret.alloc(length);
  let whole = false;
  try {
    yield* stretchInto(secretArgument(key, 'key'), password, stretch);
    whole = true;
    return key;
  } finally {
    if (!whole) key.destroy();
  }
}

export function* stretchesTo(digest: Uint8Array, password: Message, stretch: Stretch): Work<boolean> {
  const computed = allocate(digest.length);
  try {
    yield* stretchInto(computed, password, stretch);
    return equal(computed, digest);
  } finally {
    computed.fill(0);
  }
}
