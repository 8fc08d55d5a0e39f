import { type Family, vector, wrongSizes } from '../cases.ts';
import { around, WINDOW_BYTES } from '../inputs.ts';
import { accepted, call } from '../libsodium.ts';

const FN = 'randombytes_buf_deterministic';

export const cases: Family = function* (random) {
  for (const size of around(0, 64, 256, WINDOW_BYTES, 65_536)) {
    const seed = random(32);
    yield vector(FN, { size, seed }, accepted(call(FN, { output: size }, size, seed)));
  }
  yield* wrongSizes(FN, { size: 1, seed: random(32) }, 'seed');
};
