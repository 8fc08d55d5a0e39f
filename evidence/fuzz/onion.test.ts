// libsodium has no onion. The reference is the packet as it was built, and which of its bits are authenticated.
import fc from 'fast-check';
import { setPlatform } from 'saltworks/core';
import { build, onionsaltPublicKey, peel } from 'saltworks/onion';
import { test } from 'vitest';
import { libsodium, seededBytes } from '#testing';
import { fuzz, orRefusal, Refusal } from './fuzz.ts';
import { bytesAround } from './mutations.ts';

let draws = 0;
setPlatform({ name: 'seeded', random: { fill: (bytes) => bytes.set(seededBytes(bytes.length, draws++)) } });

const BODY_AT = 432;
const [sender, ...hops] = [0, 1, 2].map((index) => libsodium.crypto_box_seed_keypair(seededBytes(32, `hop ${index}`)));
const [routing, payload, response] = [24, 544, 544].map((length, index) => seededBytes(length, `text ${index}`));
const built = build({
  route: [onionsaltPublicKey(hops[0].privateKey), hops[1].publicKey].map((publicKey) => ({ publicKey, routing })),
  recipient: 1,
  payload,
  sender: { secretKey: sender.privateKey },
});
const relayed = peel(built.packet, hops[0].privateKey).packet;
const returned = peel(relayed, hops[1].privateKey).openPayload().respond(response);

/** Most inputs are brought back to length, so as to get past the first check. */
function packetsAround(packet) {
  const mutated = bytesAround(fc.constant(packet), ['\0'.repeat(32), '\xff'.repeat(32), '\x80']);
  const fitted = mutated.map((bytes) => Uint8Array.from(packet, (_, index) => bytes[index] ?? 0));
  return fc.oneof({ arbitrary: fitted, weight: 6 }, mutated);
}

/** `spans` are [start, end]. X25519 ignores the top bit of a key, which is in each byte of `keyEnds`. */
function verdictOn(packet, original, { spans, keyEnds = [] }, result) {
  if (packet.length !== original.length) return new Refusal('INVALID_ARGUMENT');
  const isChanged = (at) => (packet[at] ^ original[at]) & (keyEnds.includes(at) ? 0x7f : 0xff);
  if (!spans.some(([start, end]) => packet.some((_, at) => at >= start && at < end && isChanged(at)))) return result;
  const isWeak =
    keyEnds.length > 0 &&
    !orRefusal(() => libsodium.crypto_scalarmult(sender.privateKey, packet.subarray(0, 32))).length;
  return new Refusal(isWeak ? 'WEAK_KEY' : 'AUTHENTICATION_FAILED');
}

const maxBytes = () => 16384;

test('a relay peels a packet only if its header is as it was built', () =>
  fuzz({
    runs: 250,
    inputs: packetsAround(built.packet),
    parse(packet) {
      const peeled = peel(packet, hops[0].privateKey);
      return [peeled.routing, peeled.packet.slice(0, BODY_AT)];
    },
    expected: (packet) =>
      verdictOn(packet, built.packet, { spans: [[0, BODY_AT]], keyEnds: [31] }, [routing, relayed.slice(0, BODY_AT)]),
    maxBytes,
  }));

test('a recipient gets the payload and the sender that were sent, or nothing', () =>
  fuzz({
    runs: 250,
    inputs: packetsAround(relayed),
    parse(packet) {
      const opened = peel(packet, hops[1].privateKey).openPayload();
      return [opened.sender, opened.payload];
    },
    expected: (packet) =>
      verdictOn(packet, relayed, { spans: [[0, 1024]], keyEnds: [31, BODY_AT + 31] }, [sender.publicKey, payload]),
    maxBytes,
  }));

test('a sender gets the response that was given, or nothing', () => {
  // The magic; the nonce, less the 8 bytes that fill it out; and the box.
  const spans = [
    [0, 32],
    [BODY_AT, BODY_AT + 24],
    [BODY_AT + 32, 1024],
  ];
  return fuzz({
    runs: 250,
    inputs: packetsAround(returned),
    parse: built.readReturn,
    expected: (packet) => verdictOn(packet, returned, { spans }, response),
    maxBytes,
  });
});
