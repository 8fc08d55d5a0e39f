import { equal, split } from '@saltworks/core';
import * as onion from '@saltworks/onion';
import { readBytes } from '../format.ts';
import { type Operation, type Operations, withRandomness } from '../operation.ts';

/** A run of the onionsalt crate, in hex. */
interface Recording {
  recipientIndex: number;
  hops: Record<'secretKey' | 'packetIn' | 'routingRead' | 'packetOut', string>[];
  recipient: Record<'packetPeeled' | 'senderKeyRead' | 'payloadRead' | 'response' | 'responseRandom', string>;
}

const peelsAsRecorded: Operation = (_bytes, _numbers, { str }) => {
  const { hops, recipient, recipientIndex }: Recording = JSON.parse(str);
  const is = (bytes: Uint8Array, hex: string) => equal(bytes, readBytes(hex));
  return hops.every((hop, index) => {
    const { routing, packet, openPayload } = onion.peel(readBytes(hop.packetIn), readBytes(hop.secretKey));
    if (index !== recipientIndex) return is(routing, hop.routingRead) && is(packet, hop.packetOut);
    const { sender, payload, respond } = openPayload();
    return (
      is(routing, hop.routingRead) &&
      is(packet, recipient.packetPeeled) &&
      is(sender, recipient.senderKeyRead) &&
      is(payload, recipient.payloadRead) &&
      withRandomness(readBytes(recipient.responseRandom), () =>
        is(respond(readBytes(recipient.response)), hop.packetOut),
      )
    );
  });
};

export const operations: Operations = {
  'onion/cases': peelsAsRecorded,
  'onion-standard-base/cases': peelsAsRecorded,
  'onion.onionsaltPublicKey': ({ sk }) => onion.onionsaltPublicKey(sk),
  'onion.peel': ({ packet, sk }) => onion.peel(packet, sk).routing,

  // Each hop is a secret key, a public key and a routing. The result is all that is read along the way.
  'onion.roundTrip': ({ hops, sk, payload, response, random }, { recipient }) =>
    withRandomness(random, () => {
      const parts = Array.from({ length: hops.length / 88 }, (_, index) =>
        split(hops.subarray(88 * index, 88 * index + 88), 32, 32, 24),
      );
      const route = parts.map(([, publicKey, routing]) => ({ publicKey, routing }));
      const built = onion.build({ route, recipient, payload, sender: { secretKey: sk } });
      let { packet } = built;
      const read = parts.flatMap(([secretKey], index): Uint8Array[] => {
        const peeled = onion.peel(packet, secretKey);
        const opened = index === recipient ? peeled.openPayload() : undefined;
        packet = opened ? opened.respond(response) : peeled.packet;
        return opened ? [peeled.routing, opened.sender, opened.payload] : [peeled.routing];
      });
      return [...read, built.readReturn(packet)];
    }),
};
