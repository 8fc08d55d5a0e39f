import { type Family, vector } from '../cases.ts';
import { around, filled, WINDOW_BYTES } from '../inputs.ts';
import { accepted, call, sized } from '../libsodium.ts';

// From 16 bytes before a block's end, the padding needs a block of its own.
const EDGES = [128, 256, WINDOW_BYTES, 2 * WINDOW_BYTES].flatMap((edge) => [edge - 16, edge]);

export const cases: Family = function* (random) {
  for (const message of [...around(0, 32, ...EDGES).map(random), filled(512, 0), filled(512, 0xff)]) {
    const answer = call('crypto_hash_sha512', { output: 64 }, ...sized(message));
    yield vector('crypto_hash_sha512', { in: message }, accepted(answer));
  }
};
