import { type Family, vector } from './cases.ts';
import { around, filled, WINDOW_BYTES } from './inputs.ts';
import { accepted, call, sized } from './libsodium.ts';

export function sha2Family(fn: string, blockBytes: number): Family {
  // In the last eighth of a block, the padding needs a block of its own.
  const edges = [blockBytes, 2 * blockBytes, WINDOW_BYTES, 2 * WINDOW_BYTES].flatMap((edge) => [
    edge - blockBytes / 8,
    edge,
  ]);
  return function* (random) {
    for (const message of [...around(0, 32, ...edges).map(random), filled(512, 0), filled(512, 0xff)]) {
      yield vector(fn, { in: message }, accepted(call(fn, { output: blockBytes / 2 }, ...sized(message))));
    }
  };
}
