// Every way in which a caller's code can run in the middle of a call.
import { core, memory } from 'saltworks';
import { seededSource } from '../../tools/testing/seeded.ts';
import type { Operation } from '../operations/index.ts';

/** Copies arguments so that each look at an object among them, at any depth, first calls `notify`. */
function watched(value: unknown, notify: () => void): unknown {
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value) || value instanceof memory.Secret)
    return value;
  if (Array.isArray(value)) return value.map((item) => watched(item, notify));
  const fields = Object.fromEntries(Object.entries(value).map(([name, item]) => [name, watched(item, notify)]));
  return new Proxy(fields, {
    get(target, name) {
      if (typeof name === 'string') notify();
      return Reflect.get(target, name);
    },
  });
}

let platform: core.Platform = { name: 'default' };

/**
 * Calls the operation, with the same random bytes each time. `callback` runs inside every getter of an argument, and
 * inside the random source and the allocator. It may call this function again.
 */
export function callWithCallbacks(
  { call }: Operation,
  parameters: unknown[],
  callback: () => void = () => {},
): unknown {
  const source = seededSource('callbacks');
  const outer = platform;
  platform = {
    name: 'calling back',
    random: {
      fill(bytes) {
        callback();
        source.fill(bytes);
      },
    },
    // It declines, so that Secrets are on the heap, whose memory is reused.
    memory: { protection: 'heap', allocate: () => void callback(), release() {} },
  };
  core.setPlatform(platform);
  try {
    return call(...(watched(parameters, callback) as unknown[]));
  } finally {
    platform = outer;
    core.setPlatform(outer);
  }
}

/** A callback that runs `action` the `turn`th time that it is called, counting from 0. */
export function onTurn(turn: number, action: () => void): () => void {
  let turns = 0;
  return () => {
    if (turns++ === turn) action();
  };
}
