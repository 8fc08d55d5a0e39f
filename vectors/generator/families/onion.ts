import { readFileSync } from 'node:fs';
import { readBytes } from '../../src/format.ts';
import { type Family, rejection, vector, verdict } from '../cases.ts';
import { smallOrderPoints } from '../curve25519.ts';
import { filled, flipped, joined, range } from '../inputs.ts';
import { accepted, call } from '../libsodium.ts';

const multiply = (scalar: Uint8Array, point: Uint8Array) => call('crypto_scalarmult', { output: 32 }, scalar, point);
const publicKeyOf = (secretKey: Uint8Array, crate: boolean) =>
  accepted(multiply(secretKey, new Uint8Array(32).fill(9, 0, crate ? 32 : 1)));

export const cases: Family = function* (random) {
  const recordings = JSON.parse(readFileSync(new URL('../recordings/onion.json', import.meta.url), 'utf8')).cases;
  for (const [index, fn] of ['onion/cases', 'onion-standard-base/cases'].entries()) {
    const { recipientIndex, hops, recipient } = recordings[index];
    yield vector(fn, { str: JSON.stringify({ recipientIndex, hops, recipient }) }, true, 'recorded');
  }

  const sk = random(32);
  yield vector('onion.onionsaltPublicKey', { sk }, publicKeyOf(sk, true));
  for (const point of smallOrderPoints()) {
    yield rejection('onion.peel', { packet: joined(point, filled(992, 0)), sk }, multiply(sk, point), 'WEAK_KEY');
  }
  // In the key, the tag, and each end of the header.
  const { packetIn, secretKey } = recordings[0].hops[0];
  for (const bit of [0, 256, 384, 8 * 432 - 1]) {
    const args = { packet: flipped(readBytes(packetIn), bit), sk: readBytes(secretKey) };
    yield verdict('onion.peel', args, false, 'AUTHENTICATION_FAILED', `bit ${bit}`);
  }

  for (const [length, recipient] of [
    [1, 0],
    [2, 0],
    [5, 4],
    [6, 3],
  ]) {
    const [payload, response] = [random(544), random(544)];
    const route = range(length).map((index) => ({
      key: random(32),
      crate: (index + length) % 3 === 0,
      routing: random(24),
    }));
    const hops = joined(...route.flatMap(({ key, crate, routing }) => [key, publicKeyOf(key, crate), routing]));
    const read = route.flatMap(({ routing, crate }, index) =>
      index === recipient ? [routing, publicKeyOf(sk, crate), payload] : [routing],
    );
    yield vector(
      'onion.roundTrip',
      { hops, recipient, sk, payload, response, random: random(16_384) },
      joined(...read, response),
    );
  }
};
