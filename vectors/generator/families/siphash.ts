import { type Family, vector, wrongSizes } from '../cases.ts';
import { around, filled, range, WINDOW_BYTES } from '../inputs.ts';
import { accepted, call, sized } from '../libsodium.ts';

export const cases: Family = function* (random) {
  for (const [fn, output] of Object.entries({ crypto_shorthash: 8, crypto_shorthash_siphashx24: 16 })) {
    const hash = (message: Uint8Array, k: Uint8Array) =>
      vector(fn, { in: message, k }, accepted(call(fn, { output }, ...sized(message), k)));
    // Only the low byte of the length is hashed, so it wraps at 256.
    for (const length of [...range(18), ...around(256, WINDOW_BYTES - 8, WINDOW_BYTES, 2 * WINDOW_BYTES)])
      yield hash(random(length), random(16));
    yield hash(filled(64, 0xff), filled(16, 0xff));
    yield* wrongSizes(fn, { in: random(3), k: random(16) }, 'k');
  }
};
