// Hands a password hash to the platform's other threads, and computes it here if there are none or they decline.
import type { PasswordTask } from '@saltworks/core';
import { allocateUnmoving, currentPlatform, mapTaskBytes } from '@saltworks/core/internal';
import type { Work } from '@saltworks/primitives/argon2';
import type { Steps } from './run.ts';

type Primitive<Parameters> = (out: Uint8Array, password: Uint8Array, salt: Uint8Array, parameters: Parameters) => Work;

/** Like `primitive`, it reads the task's bytes in its first step and never again. Only `runAsync` can run it. */
export function* inBackground<Task extends PasswordTask>(
  primitive: Primitive<Task['parameters']>,
  out: Uint8Array,
  task: Task,
): Steps {
  const { background } = currentPlatform();
  if (!background) return yield* primitive(out, task.password, task.salt, task.parameters);

  const copies: Uint8Array[] = [];
  let cancel: (() => void) | undefined;
  let filled: boolean | undefined;
  let fraction = 0;
  let wake: (() => void) | undefined;
  let finish: (() => void) | undefined;
  try {
    const own = mapTaskBytes(task, (bytes) => {
      const copy = allocateUnmoving(bytes.length);
      copy.set(bytes);
      copies.push(copy);
      return copy;
    });
    cancel = background.start(out, own, {
      finished: new Promise((resolve) => (finish = resolve)),
      progress(done) {
        fraction = done;
        wake?.();
      },
      end(outcome) {
        filled = outcome;
        wake?.();
      },
    });
    while (filled === undefined) yield { fraction, news: new Promise((resolve) => (wake = resolve)) };
    if (!filled) yield* primitive(out, own.password, own.salt, own.parameters);
  } finally {
    if (filled === undefined) cancel?.();
    for (const copy of copies) copy.fill(0);
    finish?.();
  }
}
