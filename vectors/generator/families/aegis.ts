import { byLibsodium, type Context, refusals } from '../aead.ts';
import { type Family, vector, verdict } from '../cases.ts';
import { around, flipped, joined, WINDOW_BYTES } from '../inputs.ts';
import { accepted } from '../libsodium.ts';

export const cases: Family = function* (random) {
  for (const algorithm of [byLibsodium('aegis128l', 16, 32), byLibsodium('aegis256', 32, 32)]) {
    const { prefix, nonceBytes, seal, open } = algorithm;
    const contextOf = (adBytes: number): Context => ({
      ad: random(adBytes),
      npub: random(nonceBytes),
      k: random(nonceBytes),
    });

    for (const length of around(0, 16, 32, 48, 64, 256, WINDOW_BYTES)) {
      for (const [m, context] of [
        [random(length), contextOf(length % 19)],
        [random(length % 23), contextOf(length)],
      ] as const) {
        const c = seal(m, context);
        yield vector(`${prefix}_encrypt`, { m, ...context }, c);
        // The keystream depends on the message, so no seed can stand for a ciphertext: long ones would be spelt out.
        if (m.length < 1024) yield vector(`${prefix}_decrypt`, { c, ...context }, accepted(open(c, context)));
      }
    }

    for (const length of [0, 33, 2 * WINDOW_BYTES + 5]) {
      const [m, context] = [random(length), contextOf(5)];
      const sealed = seal(m, context);
      yield vector(`${prefix}_encrypt_detached`, { m, ...context }, sealed);
      if (length > 1024) continue;
      const [c, tag] = [sealed.subarray(0, length), sealed.subarray(length)];
      for (const mac of [tag, flipped(tag, 255)]) {
        const answer = open(joined(c, mac), context);
        yield verdict(`${prefix}_decrypt_detached`, { c, mac, ...context }, answer, 'AUTHENTICATION_FAILED');
      }
    }
    yield* refusals(algorithm, random, contextOf(2));
  }
};
