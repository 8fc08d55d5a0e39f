// A Secret has a `length`, so JavaScript would treat it as an array and copy it as zeros. The guards in this file make
// every such use throw.
import { failure } from '@saltworks/core/internal';

export function refuseAsBytes(): never {
  throw failure('INVALID_ARGUMENT', 'a Secret cannot be read as bytes or text', {
    advice: 'call expose() for a copy of its bytes, or use(fn) to borrow them',
  });
}

const reachesBytes = (key: string | symbol): boolean => typeof key === 'string' && /^(\d+|buffer)$/.test(key);

/**
 * Returns the last object in a Secret's prototype chain, which throws when code uses an index or `buffer`. It is a
 * proxy because nothing else can catch every index. A Secret's own members are found earlier in the chain, so they
 * never go through it.
 */
export function indexGuard(): object {
  return new Proxy(
    { slice: refuseAsBytes, subarray: refuseAsBytes, toHex: refuseAsBytes, toBase64: refuseAsBytes },
    {
      get: (target, key, secret) => (reachesBytes(key) ? refuseAsBytes() : Reflect.get(target, key, secret)),
      set: (target, key, value, secret) =>
        reachesBytes(key) ? refuseAsBytes() : Reflect.set(target, key, value, secret),
      // Array methods skip an absent index without reading it. Claiming every index makes them read one, and throw.
      has: (target, key) => reachesBytes(key) || key in target,
      ownKeys: () => [],
    },
  );
}

/** Holds the newest iterator. It is cleared when any iterator is advanced, or else in the next microtask. */
let waiting: Iterator<never> | undefined;

/**
 * Returns an iterator that throws when it is advanced, with one exception. Jest and Vitest iterate over two Secrets
 * before they compare the properties and print a diff, so they must not get an error. Only they open two iterators and
 * advance the second one first. When that happens, both iterators end at once instead of throwing.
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
