// One packet's round trip. Each step uses only that party's secret key and the packet that reached it.
import * as box from 'saltworks/box';
import { pad, SaltworksError, unpad } from 'saltworks/core';
import { decodeUtf8, toHex } from 'saltworks/encoding';
import * as onion from 'saltworks/onion';

export interface Step {
  party: string;
  /** The bytes that it sends on; at the end, those that came back. */
  packet: Uint8Array;
  facts: Record<string, string>;
  readsPayload: boolean;
}

const SENDER = 'You';
const HOPS = ['Aral', 'Bonneville', 'Cardona', 'Danakil'];
const RECIPIENT = 2;

const textOf = (padded: Uint8Array) => decodeUtf8(unpad(padded, padded.length));
const shortKey = (key: Uint8Array) => `${toHex(key.subarray(0, 6))}…`;

function visit(party: string, incoming: Uint8Array, secretKey: box.SecretKey): Step {
  const peeled = onion.peel(incoming, secretKey);
  const facts = { 'Next hop': textOf(peeled.routing) };
  try {
    const { sender, payload, respond } = peeled.openPayload();
    const packet = respond(pad(`${party} got your message`, onion.PAYLOAD_BYTES));
    const learned = { ...facts, 'Sender’s key': shortKey(sender), Message: textOf(payload) };
    return { party, packet, facts: learned, readsPayload: true };
  } catch (error) {
    if (!(error instanceof SaltworksError)) throw error;
    return { party, packet: peeled.packet, facts: { ...facts, Message: 'cannot open it' }, readsPayload: false };
  } finally {
    peeled.destroy();
  }
}

export function travel(message: string): Step[] {
  const sender = box.keyPair();
  const hops = HOPS.map(() => box.keyPair());
  try {
    const route = hops.map(({ publicKey }, index) => ({
      publicKey,
      routing: pad(HOPS[index + 1] ?? SENDER, onion.ROUTING_BYTES),
    }));
    const built = onion.build({ route, recipient: RECIPIENT, payload: pad(message, onion.PAYLOAD_BYTES), sender });
    const facts = { Route: HOPS.join(' → '), Recipient: HOPS[RECIPIENT], 'Your key': shortKey(sender.publicKey) };
    const steps: Step[] = [{ party: SENDER, packet: built.packet, facts, readsPayload: true }];
    for (const [index, { secretKey }] of hops.entries()) steps.push(visit(HOPS[index], steps[index].packet, secretKey));
    const { packet } = steps[hops.length];
    return [
      ...steps,
      { party: SENDER, packet, facts: { Reply: textOf(built.readReturn(packet)) }, readsPayload: true },
    ];
  } finally {
    for (const { secretKey } of [sender, ...hops]) secretKey.destroy();
  }
}
