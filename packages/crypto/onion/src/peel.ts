import * as box from '@saltworks/box';
import { agreementKeyArgument } from '@saltworks/box/internal';
import { equal, type Message, type OwnedBytes, type SaltworksError, wipe } from '@saltworks/core';
import {
  alreadyDestroyed,
  authenticationFailed,
  bytesArgument,
  copy,
  fillRandom,
  isSecret,
  mismatch,
  refuseIgnored,
  stateful,
  withTemporary,
} from '@saltworks/core/internal';
import { Secret } from '@saltworks/memory';
import * as secretbox from '@saltworks/secretbox';
import {
  BODY_AT,
  HEADER_AT,
  KEY_BYTES,
  NONCE_BYTES,
  PACKET_BYTES,
  PAYLOAD_BYTES,
  type Packet,
  ROUTING_BYTES,
  withExactly,
} from './format.ts';
import { generatorOf, isPublicKeyVartime } from './generators.ts';
import { applyMask, bodyMask, extended, headerMask, layerName, STREAM_BYTES, writeStream, writeTag } from './layer.ts';

type OutgoingPacket = OwnedBytes<1024, 'onion packet'>;

export interface Opened {
  /** The sender's public key, of the same kind as this hop's. */
  sender: OwnedBytes<32, 'box public key'>;
  payload: OwnedBytes<544>;
  /** Returns the packet to forward, with a response of exactly 544 bytes in it. It works once. */
  respond(response: Message): OutgoingPacket;
  /** The same as {@link Peeled.decline}. */
  decline(): OutgoingPacket;
}

export interface Peeled {
  routing: OwnedBytes<24>;
  /** What a relay forwards. **A recipient must not:** it shows the sender's key. Use `respond` or `decline`. */
  packet: OutgoingPacket;
  /** The same for every replay of this packet, however its unauthenticated bits were changed. */
  replayTag: OwnedBytes<32>;
  /**
   * Opens the payload. If `peel` was given a Secret, it must still be usable.
   *
   * @throws `AUTHENTICATION_FAILED` if this hop is not the recipient, or the body was changed; `WEAK_KEY` if the body
   * starts with a key of small order, as an empty one does.
   */
  openPayload(): Opened;
  /** Returns the packet for a recipient to forward with no response: its body is random. It cannot respond after that. */
  decline(): OutgoingPacket;
  /** Wipes the keys that `openPayload` and `respond` need. `respond` and `decline` do this by themselves. */
  destroy(): void;
}

/** The recipient's side of a peeled packet. It keeps `outgoing`, which the caller must not share. */
function recipientSide(
  outgoing: Uint8Array,
  payloadNonce: Uint8Array,
  secretKey: box.SecretKey,
): Pick<Peeled, 'openPayload' | 'decline' | 'destroy'> {
  // A Secret is only referred to. Plain bytes are copied, since the caller may wipe or reuse them.
  const ownKey = isSecret(secretKey) ? undefined : Secret.from(secretKey as Uint8Array);
  const hopKey = ownKey ?? secretKey;
  let sharedKey: box.SharedKey | undefined;
  let ended: (() => SaltworksError) | undefined;

  function end(error: () => SaltworksError): void {
    ended ??= error;
    ownKey?.destroy();
    sharedKey?.destroy();
    wipe(outgoing.subarray(BODY_AT));
  }

  function answer(writeBody: (body: Uint8Array) => void): OutgoingPacket {
    if (ended) throw ended();
    const packet = copy(outgoing);
    writeBody(packet.subarray(BODY_AT));
    end(() =>
      mismatch('INVALID_ARGUMENT', {
        argument: 'the packet',
        needed: 'answered only once',
        given: 'one that respond or decline has answered',
        reason: 'finished',
      }),
    );
    return packet;
  }

  function respond(response: Message, key: box.SharedKey): OutgoingPacket {
    return withExactly(PAYLOAD_BYTES, response, 'response', (plaintext) =>
      answer((body) => {
        const nonce = fillRandom(body.subarray(0, KEY_BYTES)).subarray(0, NONCE_BYTES);
        secretbox.seal(plaintext, nonce, key, { out: body.subarray(KEY_BYTES) });
      }),
    );
  }

  const decline = function () {
    if (arguments.length > 0) refuseIgnored(arguments, 0);
    return answer(fillRandom);
  };

  function openPayload(): Opened {
    if (arguments.length > 0) refuseIgnored(arguments, 0);
    if (ended) throw ended();
    const sender = copy(outgoing.subarray(BODY_AT, BODY_AT + KEY_BYTES));
    // X25519 ignores this bit, so anyone on the path could flip it.
    sender[KEY_BYTES - 1] &= 127;
    if (!sharedKey) {
      sharedKey = box.sharedKey(sender, hopKey);
      ownKey?.destroy();
    }
    const key = sharedKey;
    const payload = secretbox.open(outgoing.subarray(BODY_AT + KEY_BYTES), payloadNonce, key);
    // Adding a point of small order to a key changes its bytes and not the shared key.
    if (!isPublicKeyVartime(generatorOf(sender), sender)) {
      wipe(payload);
      throw authenticationFailed('payload', 'the key of its sender was changed');
    }
    return stateful<Opened>('payload', { sender, payload, respond: (response) => respond(response, key), decline });
  }

  return {
    openPayload,
    decline,
    destroy: () => end(() => alreadyDestroyed('the peeled packet')),
  };
}

/**
 * Removes this hop's layer. One secret key serves for both kinds of public key.
 *
 * @throws `AUTHENTICATION_FAILED` if the packet is for another hop or its header was changed; `WEAK_KEY` if it starts
 * with a key of small order.
 */
export function peel(packet: Packet, secretKey: box.SecretKey): Peeled {
  if (arguments.length > 2) refuseIgnored(arguments, 2);
  const incoming = copy(bytesArgument(packet, 'packet', PACKET_BYTES));
  agreementKeyArgument(secretKey, 'secretKey');
  return withTemporary(STREAM_BYTES, (stream) => {
    writeStream(stream, incoming.subarray(0, KEY_BYTES), secretKey);
    const header = extended(incoming.subarray(HEADER_AT, BODY_AT));
    const tag = new Uint8Array(HEADER_AT - KEY_BYTES);
    writeTag(tag, header, stream);
    const authentic = equal(tag, incoming.subarray(KEY_BYTES, HEADER_AT));
    wipe(tag);
    if (!authentic) throw authenticationFailed('packet', 'it is for another hop, or its header was changed');

    const payloadNonce = incoming.slice(0, NONCE_BYTES);
    const routing = applyMask(header, headerMask(stream)).slice(0, ROUTING_BYTES);
    const outgoing = incoming;
    outgoing.set(header.subarray(ROUTING_BYTES));
    applyMask(outgoing.subarray(BODY_AT), bodyMask(stream));
    wipe(header);
    // Not the tag: anyone can make a packet of their own that has a given tag, and so have the real one dropped.
    const replayTag = copy(layerName(stream));
    return stateful('packet', {
      routing,
      packet: copy(outgoing),
      replayTag,
      ...recipientSide(outgoing, payloadNonce, secretKey),
    });
  });
}
