// Wraps the layers of a route around an empty body.

import type { OwnedBytes } from '@saltworks/core';
import { SaltworksError } from '@saltworks/core';
import { fillRandom, withTemporary } from '@saltworks/core/internal';
import {
  BODY_AT,
  BODY_BYTES,
  HEADER_AT,
  HEADER_BYTES,
  HOP_BYTES,
  KEY_BYTES,
  MAX_HOPS,
  NONCE_BYTES,
  PACKET_BYTES,
  ROUTING_BYTES,
} from './format.ts';
import { type Generator, isPublicKeyVartime, publicKeyFor } from './generators.ts';
import { applyMask, bodyMask, extended, headerMask, STREAM_BYTES, writeStream, writeTag } from './layer.ts';

export interface CheckedHop {
  publicKey: Uint8Array;
  routing: Uint8Array;
  generator: Generator;
}

/** What the format leaves to the sender. */
export interface Choices {
  ephemeralKey(secretKey: Uint8Array): void;
  filler(header: Uint8Array): void;
  /** Whether to make the return magic look like a public key, which the crate does not. */
  hideLastHop: boolean;
}

export interface Wrapped {
  packet: OwnedBytes;
  payloadNonce: Uint8Array;
  returnMagic: OwnedBytes;
  /** What the hops after the recipient XOR into the body. It is secret. */
  returnMask: Uint8Array;
}

export const RANDOM_CHOICES: Choices = { ephemeralKey: fillRandom, filler: fillRandom, hideLastHop: true };

/** A draw succeeds at least once in 32, so a working random source fails this many with probability 2^-187. */
const MAX_DRAWS = 4096;

/** What the last hop finds where any other finds the next hop's key. */
const magicSlot = (header: Uint8Array): Uint8Array => header.subarray(ROUTING_BYTES, ROUTING_BYTES + KEY_BYTES);

function returnMagicOf(filler: Uint8Array, lastStream: Uint8Array): OwnedBytes {
  return applyMask(new Uint8Array(magicSlot(filler)), magicSlot(headerMask(lastStream)));
}

/** Below six hops, no earlier layer has fixed this part of the filler, so it can be solved for. */
function chooseMagic(filler: Uint8Array, lastStream: Uint8Array, generator: Generator): void {
  const magic = withTemporary(KEY_BYTES, (secretKey) => publicKeyFor(generator, fillRandom(secretKey)));
  magicSlot(filler).set(applyMask(magic, magicSlot(headerMask(lastStream))));
}

export function wrap(route: readonly CheckedHop[], recipient: number, choices: Choices): Wrapped {
  const layerBytes = KEY_BYTES + STREAM_BYTES;
  return withTemporary(route.length * layerBytes, (secrets) => {
    const layers = route.map((hop, index) => {
      const secretKey = secrets.subarray(index * layerBytes, index * layerBytes + KEY_BYTES);
      const stream = secrets.subarray(index * layerBytes + KEY_BYTES, (index + 1) * layerBytes);
      const draw = () => {
        choices.ephemeralKey(secretKey);
        writeStream(stream, hop.publicKey, secretKey);
      };
      draw();
      return { ...hop, secretKey, stream, draw };
    });
    const last = layers[layers.length - 1];

    // Work out what the earlier hops will turn the filler into.
    const packet = new Uint8Array(PACKET_BYTES);
    const header = packet.subarray(HEADER_AT, BODY_AT);
    if (layers.length < MAX_HOPS) choices.filler(header);
    for (const { stream } of layers.slice(0, -1)) {
      header.copyWithin(0, HOP_BYTES).fill(0, HEADER_BYTES - HOP_BYTES);
      applyMask(header, headerMask(stream).subarray(HOP_BYTES));
    }

    if (choices.hideLastHop && layers.length < MAX_HOPS) chooseMagic(header, last.stream, last.generator);
    else if (choices.hideLastHop) {
      for (let draws = 1; !isPublicKeyVartime(last.generator, returnMagicOf(header, last.stream)); draws++) {
        if (draws === MAX_DRAWS) throw new SaltworksError('NO_RANDOM_SOURCE', 'the random source repeats itself');
        last.draw();
      }
    }
    const returnMagic = returnMagicOf(header, last.stream);

    // From the last hop outwards, each header is its routing and then the start of the next hop's packet.
    const payloadNonce = new Uint8Array(NONCE_BYTES);
    const returnMask = new Uint8Array(BODY_BYTES);
    for (let index = layers.length - 1; index >= 0; index--) {
      const { routing, generator, secretKey, stream } = layers[index];
      const isLast = layers[index] === last;
      if (!isLast) packet.copyWithin(HEADER_AT + ROUTING_BYTES, 0, BODY_AT - HOP_BYTES);
      header.set(routing);
      applyMask(isLast ? header.subarray(0, ROUTING_BYTES) : header, headerMask(stream));
      writeTag(packet.subarray(KEY_BYTES, HEADER_AT), extended(header), stream);
      packet.set(publicKeyFor(generator, secretKey));
      applyMask(index > recipient ? returnMask : packet.subarray(BODY_AT), bodyMask(stream));
      if (index === recipient) payloadNonce.set(packet.subarray(0, NONCE_BYTES));
    }
    return { packet, payloadNonce, returnMagic, returnMask };
  });
}
