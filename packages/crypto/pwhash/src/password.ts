// What any password hash does around its primitive: reading the password, and owning the result until it is whole.
import { equal, type Message, SaltworksError } from '@saltworks/core';
import {
  allocate,
  describeType,
  integerArgument,
  invalidArgument,
  messageArgument,
  releaseMessage,
  secretArgument,
  withMessage,
} from '@saltworks/core/internal';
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

/** The verdict on a malformed hash. A password of the wrong type is still the caller's mistake. */
export function matchesNothing(password: Message): false {
  return withMessage(password, 'password', () => false);
}

/** Salt and digest cost time and memory too, and libsodium's own strings are under 128 characters. */
const MAX_HASH_CHARACTERS = 4096;

export function storedHashArgument(hash: unknown): string {
  if (typeof hash !== 'string') throw invalidArgument('hash', 'a string', describeType(hash));
  if (hash.length <= MAX_HASH_CHARACTERS) return hash;
  throw new SaltworksError(
    'LIMIT_EXCEEDED',
    `hash must have at most ${MAX_HASH_CHARACTERS} characters, got ${hash.length}`,
  );
}

/** Checks the option `name`, and refuses a stored hash whose cost, if it has one, is above it. */
export function checkCap(cost: number | undefined, unit: string, cap: number, name: string): void {
  if (integerArgument(cap, name, 1) < (cost ?? 0)) {
    throw new SaltworksError('LIMIT_EXCEEDED', `hash asks for ${cost} ${unit}, and ${name} allows ${cap}`);
  }
}
