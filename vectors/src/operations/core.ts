import { add, compare, equal, increment, isZero, pad, subtract, unpad } from '@saltworks/core';
import type { Operation, Operations } from '../operation.ts';

function inPlace(change: (a: Uint8Array, b: Uint8Array) => void): Operation {
  return ({ a, b }) => {
    change(a, b);
    return a;
  };
}

export const operations: Operations = {
  sodium_pad: ({ buf }, { blocksize }) => pad(buf, blocksize),
  sodium_unpad: ({ buf }, { blocksize }) => unpad(buf, blocksize),
  sodium_increment: inPlace(increment),
  sodium_add: inPlace(add),
  sodium_sub: inPlace(subtract),
  sodium_compare: ({ a, b }) => compare(a, b),
  sodium_memcmp: ({ a, b }) => equal(a, b),
  sodium_is_zero: ({ a }) => isZero(a),
};
