import * as box from '@saltworks/box';
import { agreementKeyArgument } from '@saltworks/box/internal';
import { equal, type Message, type OwnedBytes, split, wipe } from '@saltworks/core';
import {
  authenticationFailed,
  bytesArgument,
  copy,
  integerArgument,
  invalidArgument,
  objectArgument,
  optionsArgument,
  publicArgument,
  refuseIgnored,
  secretArgument,
  stateful,
  wrongType,
} from '@saltworks/core/internal';
import * as secretbox from '@saltworks/secretbox';
import {
  BODY_AT,
  BODY_BYTES,
  KEY_BYTES,
  MAX_HOPS,
  NONCE_BYTES,
  PACKET_BYTES,
  PAYLOAD_BYTES,
  type Packet,
  ROUTING_BYTES,
  withExactly,
} from './format.ts';
import { generatorOf, publicKeyFor } from './generators.ts';
import { applyMask } from './layer.ts';
import { type CheckedHop, type Choices, RANDOM_CHOICES, type Wrapped, wrap } from './wrap.ts';

export interface Hop {
  /** A `box` public key or an onionsalt one. A route may mix them. */
  publicKey: box.PublicKey;
  /** Exactly 24 bytes, which this hop alone reads. Their meaning is the application's. */
  routing: Message;
}

export interface BuildOptions {
  /** One to six hops, in the order in which they peel. */
  route: readonly Hop[];
  /** The index in `route` of the hop that reads the payload. */
  recipient: number;
  /** Exactly 544 bytes. */
  payload: Message;
  /** The recipient learns the public key of this secret key, of the same kind as its own. */
  sender: { publicKey?: box.PublicKey; secretKey: box.SecretKey };
}

export interface Built {
  /** For the first hop. */
  packet: OwnedBytes<1024, 'onion packet'>;
  /** The first 32 bytes of the return packet, by which to find the build that it answers. */
  returnMagic: OwnedBytes<32>;
  /**
   * Reads the response from the packet that the last hop was left with.
   *
   * @throws `AUTHENTICATION_FAILED` if it is not this build's packet, holds no response, or was changed. An earlier
   * response between the same two keys can be pasted into it: have the recipient echo something fresh.
   */
  readReturn(packet: Packet): OwnedBytes<544>;
  /** Wipes the keys that `readReturn` needs. */
  destroy(): void;
}

function routeArgument(route: readonly Hop[]): void {
  if (!Array.isArray(route)) throw wrongType('route', 'an array of hops', route);
  if (route.length < 1 || route.length > MAX_HOPS)
    throw invalidArgument('route', `1 to ${MAX_HOPS} hops long`, route.length);
}

function hopArgument(hop: Hop, index: number): CheckedHop {
  const name = `route[${index}]`;
  const { publicKey, routing } = objectArgument(hop, name, 'an object with publicKey and routing');
  const key = copy(publicArgument(publicKey, `${name}.publicKey`, KEY_BYTES));
  return {
    publicKey: key,
    generator: generatorOf(key),
    routing: withExactly(ROUTING_BYTES, routing, `${name}.routing`, copy),
  };
}

function readReturn(
  { returnMagic, returnMask, payloadNonce }: Wrapped,
  key: box.SharedKey,
  packet: Packet,
): OwnedBytes {
  secretArgument(key, 'the build');
  bytesArgument(packet, 'packet', PACKET_BYTES);
  if (!equal(packet.subarray(0, KEY_BYTES), returnMagic))
    throw authenticationFailed('packet', 'it is not the return of this build');
  const body = applyMask(copy(packet.subarray(BODY_AT)), returnMask);
  try {
    const nonce = body.subarray(0, NONCE_BYTES);
    // Both directions use one key, so under its own nonce the payload would open as a response.
    if (equal(nonce, payloadNonce)) throw authenticationFailed('packet', 'it holds the payload, reflected');
    return secretbox.open(body.subarray(KEY_BYTES), nonce, key);
  } finally {
    wipe(body);
  }
}

/** {@link build}, with its random choices given. */
export function buildWith(options: BuildOptions, choices: Choices): Built {
  const { route, recipient, payload, sender } = objectArgument(options, 'options');
  optionsArgument(options, ['route', 'recipient', 'payload', 'sender']);
  routeArgument(route);
  integerArgument(recipient, 'recipient', 0, route.length - 1);
  const { secretKey } = objectArgument(sender, 'sender', 'a key pair');

  const hops: CheckedHop[] = [];
  let key: box.SharedKey | undefined;
  try {
    for (let index = 0; index < route.length; index++) hops.push(hopArgument(route[index], index));
    return withExactly(PAYLOAD_BYTES, payload, 'payload', (plaintext) => {
      const body = new Uint8Array(BODY_BYTES);
      const [senderKey, sealed] = split(body, KEY_BYTES, BODY_BYTES - KEY_BYTES);
      senderKey.set(publicKeyFor(hops[recipient].generator, agreementKeyArgument(secretKey, 'sender.secretKey')));
      const sharedKey = box.sharedKey(hops[recipient].publicKey, secretKey);
      key = sharedKey;

      const wrapped = wrap(hops, recipient, choices);
      secretbox.seal(plaintext, wrapped.payloadNonce, sharedKey, { out: sealed });
      applyMask(wrapped.packet.subarray(BODY_AT), body);
      wipe(body);
      return stateful<Built>('packet', {
        packet: wrapped.packet,
        returnMagic: copy(wrapped.returnMagic),
        readReturn(packet) {
          if (arguments.length > 1) refuseIgnored(arguments, 1);
          return readReturn(wrapped, sharedKey, packet);
        },
        destroy() {
          sharedKey.destroy();
          wipe(wrapped.returnMask);
        },
      });
    });
  } catch (error) {
    key?.destroy();
    throw error;
  } finally {
    for (const { routing } of hops) wipe(routing);
  }
}

/**
 * Wraps a payload for a route. Among keys of one kind, no hop can tell its place.
 * Use `pad` to bring routings and the payload to length.
 *
 * @throws `WEAK_KEY` if a hop's key has small order.
 */
export function build(options: BuildOptions): Built {
  if (arguments.length > 1) refuseIgnored(arguments, 1);
  return buildWith(options, RANDOM_CHOICES);
}
