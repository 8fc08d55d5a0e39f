import { equal } from '@saltworks/core';
import { poly1305 } from '@saltworks/primitives/poly1305';
import { type Operations, written } from '../operation.ts';

const tagOf = (message: Uint8Array, key: Uint8Array) => written(16, (tag) => poly1305(tag, message, key));

export const operations: Operations = {
  crypto_onetimeauth: ({ in: message, k }) => tagOf(message, k),
  crypto_onetimeauth_verify: ({ h, in: message, k }) => equal(h, tagOf(message, k)),
};
