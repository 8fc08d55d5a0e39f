// A Secret has a length, so JavaScript would take it for an array and copy it as zeros. These make every such use throw.
import { failure } from '@saltworks/core/internal';

export function refuseAsBytes(): never {
  throw failure('INVALID_ARGUMENT', 'a Secret cannot be read as bytes or text', {
    advice: 'call expose() for a copy of its bytes, or use(fn) to borrow them',
  });
}

const reachesBytes = (key: string | symbol): boolean => typeof key === 'string' && /^(\d+|buffer)$/.test(key);

/** The end of a Secret's prototype chain. Only a proxy sees every index, and only a look-up that fails gets this far. */
export function indexGuard(): object {
  return new Proxy(
    { slice: refuseAsBytes, subarray: refuseAsBytes, toHex: refuseAsBytes, toBase64: refuseAsBytes },
    {
      get: (target, key, secret) => (reachesBytes(key) ? refuseAsBytes() : Reflect.get(target, key, secret)),
      set: (target, key, value, secret) =>
        reachesBytes(key) ? refuseAsBytes() : Reflect.set(target, key, value, secret),
      // Array methods skip an index that is absent.
      has: (target, key) => reachesBytes(key) || key in target,
      ownKeys: () => [],
    },
  );
}

/** The last iterator opened, until one is advanced or this turn ends. */
let waiting: Iterator<never> | undefined;

/**
 * An iterator that throws when it is advanced. Jest and Vitest must get past it, to compare the properties and print
 * their diff. They alone open two and advance the second first, so such a pair ends at once.
 */
export function refusingIterator(): Iterator<never> {
  const earlier = waiting;
  const end = (): IteratorResult<never> => ({ done: true, value: undefined });
  const iterator: Iterator<never> = {
    next() {
      const compared = earlier !== undefined && waiting === iterator;
      waiting = undefined;
      if (!compared) refuseAsBytes();
      earlier.next = end;
      return end();
    },
  };
  waiting = iterator;
  void Promise.resolve().then(() => {
    waiting = undefined;
  });
  return iterator;
}
