import sodium from 'libsodium-wrappers-sumo';
import { readBytes } from '../../src/format.ts';
import { type Family, vector, wrongSizes } from '../cases.ts';
import { around, flipped, joined, range, WINDOW_BYTES } from '../inputs.ts';
import { keygenCase } from '../key-generation.ts';
import { accepted, call, sized } from '../libsodium.ts';

const VARIANTS = [
  { fn: 'crypto_auth', tagBytes: 32, blockBytes: 128 },
  { fn: 'crypto_auth_hmacsha256', tagBytes: 32, blockBytes: 64 },
  { fn: 'crypto_auth_hmacsha512', tagBytes: 64, blockBytes: 128 },
  { fn: 'crypto_auth_hmacsha512256', tagBytes: 32, blockBytes: 128 },
] as const;

export const cases: Family = function* (random) {
  for (const { fn, tagBytes, blockBytes } of VARIANTS) {
    const tagOf = (message: Uint8Array, k: Uint8Array) =>
      accepted(call(fn, { output: tagBytes }, ...sized(message), k));
    const authentication = (message: Uint8Array, k: Uint8Array) => vector(fn, { in: message, k }, tagOf(message, k));
    yield keygenCase(fn, random(32));
    // The key takes the first block, which moves the window's edge.
    for (const length of around(0, blockBytes - blockBytes / 8, blockBytes, WINDOW_BYTES - blockBytes)) {
      yield authentication(random(length), random(32));
    }

    // Long enough for an adapter to hand it to the host.
    if (fn !== 'crypto_auth') yield authentication(random(8 * WINDOW_BYTES + 1), random(32));

    const [message, k] = [random(3), random(32)];
    const tag = tagOf(message, k);
    // The variants share one comparison, so the others flip a bit of each byte.
    const bits = fn === 'crypto_auth' ? range(8 * tagBytes) : range(tagBytes).map((byte) => 8 * byte + (byte % 8));
    for (const h of [tag, ...bits.map((bit) => flipped(tag, bit))]) {
      yield vector(`${fn}_verify`, { h, in: message, k }, call(`${fn}_verify`, h, ...sized(message), k) !== false);
    }
    for (const h of [random(0), tag.subarray(0, -1), joined(tag, random(1))]) {
      yield vector(`${fn}_verify`, { h, in: message, k }, false, `tag of ${h.length} bytes`);
    }

    if (fn === 'crypto_auth') {
      yield authentication(
        Buffer.from('hello world'),
        readBytes('6368616e676520746869732070617373776f726420746f206120736563726574'),
      );
      yield* wrongSizes(fn, { in: message, k }, 'k');
      continue;
    }
    // Only libsodium's incremental form takes other lengths of key.
    for (const key of around(0, blockBytes, 300).map(random)) {
      const state = sodium[`${fn}_init`](key);
      sodium[`${fn}_update`](state, message);
      yield vector(fn, { in: message, k: key }, sodium[`${fn}_final`](state));
    }
  }
};
