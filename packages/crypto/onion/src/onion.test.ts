import * as box from '@saltworks/box';
import { setPlatform } from '@saltworks/core';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { expectCode, libsodium, seededBytes, withBitFlipped } from '#testing';
import { build, onionsaltPublicKey, peel } from './index.ts';

const P = 2n ** 255n - 19n;
const L = 2n ** 252n + 27742317777372353535851937790883648493n;
const payload = seededBytes(544, 'payload');
const response = seededBytes(544, 'response');
const sender = box.keyPairFromSeed(seededBytes(32, 'sender'));
const publicKeyOf = (secretKey, crate) =>
  libsodium.crypto_scalarmult(secretKey, new Uint8Array(32).fill(9, 0, crate ? 32 : 1));

function routeOf(kinds) {
  return kinds.map((crate, index) => {
    const secretKey = seededBytes(32, `hop ${index}`);
    return { crate, secretKey, publicKey: publicKeyOf(secretKey, crate), routing: seededBytes(24, index) };
  });
}

/** Canonical, and killed by the generator's order: by a plain ladder, independent of the code under test. */
function isPublicKey(bytes, crate) {
  const u = BigInt(`0x${Buffer.from(bytes).reverse().toString('hex')}`);
  const order = crate ? (P + 1n) / 2n - 2n * L : L;
  let [low, high] = [
    [1n, 0n],
    [u, 1n],
  ];
  const double = ([x, z]) => [(x * x - z * z) ** 2n % P, (4n * x * z * (x * x + 486662n * x * z + z * z)) % P];
  for (const bit of order.toString(2)) {
    const sum = [
      (low[0] * high[0] - low[1] * high[1]) ** 2n % P,
      (u * (low[0] * high[1] - low[1] * high[0]) ** 2n) % P,
    ];
    [low, high] = bit === '1' ? [sum, double(high)] : [double(low), sum];
  }
  return u < P && u > 0n && low[1] === 0n;
}

function oneHop() {
  const [hop] = routeOf([false]);
  const built = build({ route: [hop], recipient: 0, payload, sender });
  return { hop, built, peeled: peel(built.packet, hop.secretKey) };
}

test('derives the crate’s kind of public key', () => {
  expect(onionsaltPublicKey(sender.secretKey)).toEqual(publicKeyOf(sender.secretKey.expose(), true));
});

test.each([1, 2, 3, 4, 5, 6])(
  'carries a payload and its response over %i hops, none of which can tell its place',
  (length) => {
    for (let recipient = 0; recipient < length; recipient++) {
      const property = fc.property(fc.array(fc.boolean(), { minLength: length, maxLength: length }), (kinds) => {
        const route = routeOf(kinds);
        const built = build({ route, recipient, payload, sender });
        let { packet } = built;
        for (const [index, { secretKey, routing, crate }] of route.entries()) {
          const peeled = peel(packet, secretKey);
          expect(peeled.routing).toEqual(routing);
          packet = peeled.packet;
          if (index === recipient) {
            const opened = peeled.openPayload();
            expect([opened.sender, opened.payload]).toEqual([publicKeyOf(sender.secretKey.expose(), crate), payload]);
            packet = opened.respond(response);
          } else expectCode(peeled.openPayload, 'AUTHENTICATION_FAILED');
          expect(isPublicKey(packet.subarray(0, 32), route[Math.min(index + 1, length - 1)].crate)).toBe(true);
        }
        expect(packet.slice(0, 32)).toEqual(built.returnMagic);
        expect(built.readReturn(packet)).toEqual(response);
      });
      const alike = [false, true].map((crate) => [Array(length).fill(crate)]);
      fc.assert(property, { seed: recipient, numRuns: 8, examples: alike });
    }
  },
);

test('refuses any changed header bit but the one that X25519 ignores, which leaves the replay tag alone', () => {
  const { hop, built, peeled } = oneHop();
  for (let bit = 0; bit < 8 * 432; bit++) {
    if (bit !== 255) expectCode(() => peel(withBitFlipped(built.packet, bit), hop.secretKey), 'AUTHENTICATION_FAILED');
  }
  for (const bit of [255, 8 * 500])
    expect(peel(withBitFlipped(built.packet, bit), hop.secretKey).replayTag).toEqual(peeled.replayTag);
  expect(oneHop().peeled.replayTag).not.toEqual(peeled.replayTag);
});

test('names the same sender when the top bit of its key was flipped on the way', () => {
  const { hop, built } = oneHop();
  expect(peel(withBitFlipped(built.packet, 8 * 463 + 7), hop.secretKey).openPayload().sender).toEqual(sender.publicKey);
});

test('refuses a sender’s key that was swapped for another with the same shared secret', () => {
  const { hop, built } = oneHop();
  // 1 / u is the same point plus the one of order 2.
  let inverse = 1n;
  const u = BigInt(`0x${Buffer.from(sender.publicKey).reverse().toString('hex')}`);
  for (const bit of (P - 2n).toString(2)) inverse = (inverse * inverse * (bit === '1' ? u : 1n)) % P;
  const twin = Buffer.from(inverse.toString(16).padStart(64, '0'), 'hex').reverse();
  for (let index = 0; index < 32; index++) built.packet[432 + index] ^= sender.publicKey[index] ^ twin[index];
  expectCode(peel(built.packet, hop.secretKey).openPayload, 'AUTHENTICATION_FAILED', /key of its sender/);
});

test('responds once, and only after the payload has opened', () => {
  const { built, peeled } = oneHop();
  expect(peeled.respond).toBeUndefined();
  const [first, second] = [peeled.openPayload(), peeled.openPayload()];
  expectCode(() => first.respond('short'), 'INVALID_ARGUMENT', /exactly 544 bytes long, got 5; pad\(response, 544\)/);
  expect(built.readReturn(first.respond(response))).toEqual(response);
  expectCode(first.decline, 'INVALID_ARGUMENT', /only once/);
  for (const { respond } of [first, second]) expectCode(() => respond(response), 'INVALID_ARGUMENT', /only once/);
});

test('declines without showing the sender’s key', () => {
  const { built, peeled } = oneHop();
  expect(Buffer.from(peeled.packet).includes(sender.publicKey)).toBe(true);
  const packet = peeled.openPayload().decline();
  expect(Buffer.from(packet).includes(sender.publicKey)).toBe(false);
  expect(packet.subarray(0, 432)).toEqual(peeled.packet.subarray(0, 432));
  expectCode(() => built.readReturn(packet), 'AUTHENTICATION_FAILED');
});

test('refuses its own payload, reflected, and the return of another build', () => {
  const { built, peeled } = oneHop();
  const reflected = peeled.packet;
  reflected.set(built.packet.subarray(0, 24), 432);
  expectCode(() => built.readReturn(reflected), 'AUTHENTICATION_FAILED', /reflected/);
  expectCode(
    () => oneHop().built.readReturn(peeled.openPayload().respond(response)),
    'AUTHENTICATION_FAILED',
    /not the return/,
  );
});

test('keeps none of its inputs, and can be destroyed', () => {
  const { hop, built, peeled } = oneHop();
  for (const bytes of [hop.secretKey, built.packet, built.returnMagic, peeled.packet]) bytes.fill(0);
  const packet = peeled.openPayload().respond(response);
  expect(built.readReturn(packet)).toEqual(response);
  built.destroy();
  expectCode(() => built.readReturn(packet), 'SECRET_DESTROYED');
  const other = oneHop().peeled;
  other.destroy();
  expectCode(other.openPayload, 'SECRET_DESTROYED');
});

test('refuses weak keys and wrong sizes', () => {
  const route = routeOf([false, true]);
  const building = (changes) => () => build({ route, recipient: 0, payload, sender, ...changes });
  for (const weak of [0, 1]) {
    expectCode(building({ route: route.with(weak, { ...route[0], publicKey: new Uint8Array(32) }) }), 'WEAK_KEY');
  }
  expectCode(() => peel(new Uint8Array(1024), sender.secretKey), 'WEAK_KEY');
  expectCode(() => peel(new Uint8Array(1023), sender.secretKey), 'INVALID_ARGUMENT', /^packet/);
  expectCode(building({ payload: 'short' }), 'INVALID_ARGUMENT', /pad\(payload, 544\)/);
  expectCode(building({ route: [{ ...route[0], routing: '' }] }), 'INVALID_ARGUMENT', /^route\[0\].routing .*pad/);
  expectCode(building({ recipient: 2 }), 'INVALID_ARGUMENT', /^recipient/);
  for (const bad of [[], Array(7).fill(route[0]), route[0]])
    expectCode(building({ route: bad }), 'INVALID_ARGUMENT', /^route must/);
});

test('gives up on a random source that never changes', () => {
  setPlatform({ name: 'stuck', random: { fill: (bytes) => void bytes.fill(1) } });
  onTestFinished(() => setPlatform({ name: 'default' }));
  expectCode(() => build({ route: routeOf(Array(6).fill(false)), recipient: 0, payload, sender }), 'NO_RANDOM_SOURCE');
});
