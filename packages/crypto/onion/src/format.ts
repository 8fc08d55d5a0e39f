import type { Bytes, Message } from '@saltworks/core';
import { invalidArgument, withMessage, withTemporary } from '@saltworks/core/internal';

export const PACKET_BYTES = 1024;
export const ROUTING_BYTES = 24;
/** The length of a payload, and of a response. */
export const PAYLOAD_BYTES = 544;
export const MAX_HOPS = 6;

export type Packet = Bytes<1024, 'onion packet'>;

// A packet is an ephemeral public key, a tag, the encrypted header that the tag covers, and a body that it does not.
export const KEY_BYTES = 32;
export const HEADER_AT = 48;
export const HEADER_BYTES = 384;
export const BODY_AT = 432;
export const BODY_BYTES = 592;
/** Each hop uses up its routing, and the next hop's key and tag. */
export const HOP_BYTES = 72;
/** The body's box takes its nonce from the start of a 32-byte value. */
export const NONCE_BYTES = 24;

/** Lends a copy of a routing, payload or response, which the format gives no room to vary in length. */
export function withExactly<Result>(
  length: number,
  value: Message,
  name: string,
  use: (bytes: Uint8Array) => Result,
): Result {
  return withMessage(value, name, (bytes) => {
    if (bytes.length === length) {
      return withTemporary(length, (own) => {
        own.set(bytes);
        return use(own);
      });
    }
    const advice = `pad(${name}, ${length}) of @saltworks/core fills out up to ${length - 1}`;
    throw invalidArgument(name, `exactly ${length} bytes long`, bytes.length, advice);
  });
}
