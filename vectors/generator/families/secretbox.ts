import { bothDirections, NONCE_BYTES, open, otherForms, refusals, solve } from '../boxes.ts';
import { type Family, rejection } from '../cases.ts';
import { around, filled, flipped, joined, MEGABYTE_AND_MORE, range, WINDOW_BYTES } from '../inputs.ts';
import { accepted, call } from '../libsodium.ts';
import { DISTANCES, solvedMessage } from '../poly1305-blocks.ts';

const VARIANTS = [
  { prefix: 'crypto_secretbox', name: 'secretbox', stream: 'crypto_stream_xsalsa20' },
  { prefix: 'crypto_secretbox_xchacha20poly1305', name: 'secretbox/xchacha20', stream: 'crypto_stream_xchacha20' },
];

// The Poly1305 key takes the stream's first 32 bytes, so the cipher's edges come that much before the message's.
const EDGES = [64, 256, 512, WINDOW_BYTES, 2 * WINDOW_BYTES].flatMap((edge) => [edge - 32, edge]);

export const cases: Family = function* (random) {
  const keying = () => ({ n: random(NONCE_BYTES), k: random(32) });
  for (const variant of VARIANTS) {
    for (const length of [...around(0, 16, WINDOW_BYTES - 64, ...EDGES), MEGABYTE_AND_MORE]) {
      yield* bothDirections(variant, random(length), keying());
    }
    yield* bothDirections(variant, filled(1024, 0xff), keying(), 'largest blocks');
    for (const length of [0, 33, WINDOW_BYTES]) yield* otherForms(variant, random, length, keying());
    yield* refusals(variant, random, keying(), range(128));

    const { n, k } = keying();
    const oneTimeKey = accepted(call(variant.stream, { output: 32 }, 32n, n, k));
    for (const distance of DISTANCES) {
      const ciphertext = solvedMessage(random, oneTimeKey, 46, distance);
      const [, opening] = bothDirections(variant, ciphertext, { n, k }, `accumulator ${distance} from the prime`);
      yield opening;
    }

    const [head, tail] = [random(2 * WINDOW_BYTES), random(1)];
    const c = joined(solve(variant, joined(head, tail), { n, k }).mac, head, flipped(tail, 0));
    const answer = open(variant, c, { n, k });
    yield rejection(`${variant.prefix}_open_easy`, { c, n, k }, answer, 'AUTHENTICATION_FAILED', 'third window');
  }
};
