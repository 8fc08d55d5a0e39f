// One hop's layer: the stream that its shared key gives, and how it is used.
import * as box from '@saltworks/box';
import type { SecretInput } from '@saltworks/core';
import { secretArgument } from '@saltworks/core/internal';
import { poly1305 } from '@saltworks/primitives/poly1305';
import { salsa20 } from '@saltworks/primitives/salsa20poly1305';
import { HEADER_BYTES, HOP_BYTES } from './format.ts';

/** The format uses 1,080 bytes of the stream. The 32 after those name the layer. */
export const STREAM_BYTES = 1112;

export const headerMask = (stream: Uint8Array): Uint8Array => stream.subarray(32, 488);
export const bodyMask = (stream: Uint8Array): Uint8Array => stream.subarray(488, 1080);
export const layerName = (stream: Uint8Array): Uint8Array => stream.subarray(1080);

/** @throws `WEAK_KEY` if `publicKey` has small order. */
export function writeStream(stream: Uint8Array, publicKey: Uint8Array, secretKey: SecretInput): void {
  const key = box.sharedKey(publicKey, secretKey);
  try {
    salsa20.xor(stream, undefined, new Uint8Array(24), secretArgument(key, 'key'));
  } finally {
    key.destroy();
  }
}

/** The header, followed by the zeros that stand for what its hop uses up. */
export function extended(header: Uint8Array): Uint8Array {
  const longer = new Uint8Array(HEADER_BYTES + HOP_BYTES);
  longer.set(header);
  return longer;
}

export function writeTag(tag: Uint8Array, extendedHeader: Uint8Array, stream: Uint8Array): void {
  poly1305(tag, extendedHeader, stream.subarray(0, 32));
}

/** XORs the start of `mask` into `target`, and returns `target`. */
export function applyMask<Target extends Uint8Array>(target: Target, mask: Uint8Array): Target {
  for (let index = 0; index < target.length; index++) target[index] ^= mask[index];
  return target;
}
