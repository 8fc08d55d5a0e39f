// What the pool and its workers tell each other.
import type { PasswordTask } from '@saltworks/core';

/**
 * Every array in an order is shared memory. So no message holds a copy of a secret, and the pool can wipe the arrays
 * even if the worker dies.
 */
export interface Order {
  readonly task: PasswordTask;
  readonly out: Uint8Array;
  /** Its one byte becomes 1 when the result is no longer wanted. */
  readonly cancelled: Uint8Array;
}

/**
 * A worker sends `'ready'` once. For each order it then sends its progress as fractions, and finally whether it filled
 * `out`.
 */
export type Report = 'ready' | number | boolean;
