import { type Family, vector } from '../cases.ts';
import { around, filled, flipped, joined, range, WINDOW_BYTES } from '../inputs.ts';
import { keygenCase } from '../key-generation.ts';
import { accepted, call, sized } from '../libsodium.ts';
import { toLittleEndian } from '../modular.ts';
import { BLOCK_MARK, DISTANCES, PRIME, solvedMessage } from '../poly1305-blocks.ts';

const tagOf = (message: Uint8Array, k: Uint8Array) =>
  accepted(call('crypto_onetimeauth', { output: 16 }, ...sized(message), k));

function authentication(message: Uint8Array, k: Uint8Array, note?: string) {
  return vector('crypto_onetimeauth', { in: message, k }, tagOf(message, k), note);
}

export const cases: Family = function* (random) {
  for (const length of [...range(34), ...around(48, 64, 128, 256, WINDOW_BYTES, 2 * WINDOW_BYTES)]) {
    yield authentication(random(length), random(32));
  }
  for (const length of [15, 16, 64, 1024, WINDOW_BYTES + 16]) {
    yield authentication(filled(length, 0xff), filled(32, 0xff), 'largest limbs');
  }
  yield authentication(random(64), joined(filled(16, 0), random(16)), 'r is zero');

  // A pad of all ones makes the last addition carry through every word.
  for (const pad of [filled(16, 0), filled(16, 0xff)]) {
    for (const distance of DISTANCES) {
      const note = `accumulator ${distance} from the prime`;
      for (const blocks of [2, 5, 16]) {
        const k = joined(random(16), pad);
        yield authentication(solvedMessage(random, k, blocks, distance), k, note);
      }
      // With r = 1 the accumulator is the plain sum of the blocks, so it lands there before any reduction.
      const half = BLOCK_MARK / 2n;
      const summands = [0n, half, PRIME + distance - 3n * BLOCK_MARK - half].map((block) => toLittleEndian(block, 16));
      yield authentication(joined(...summands), joined(toLittleEndian(1n, 16), pad), `unreduced ${note}`);
    }
  }

  const [message, k] = [random(3), random(32)];
  const tag = tagOf(message, k);
  for (const h of [tag, ...range(128).map((bit) => flipped(tag, bit))]) {
    const answer = call('crypto_onetimeauth_verify', h, ...sized(message), k);
    yield vector('crypto_onetimeauth_verify', { h, in: message, k }, answer !== false);
  }
  yield keygenCase('crypto_onetimeauth', random(32));
};
