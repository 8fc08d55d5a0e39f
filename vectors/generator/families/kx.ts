import { publicKeyOf } from '../box-keys.ts';
import { type Family, vector, verdict, wrongSizes } from '../cases.ts';
import { smallOrderPoints } from '../curve25519.ts';
import { flipped } from '../inputs.ts';
import { accepted, call, drawing } from '../libsodium.ts';

const TWO_KEYS = [{ output: 32 }, { output: 32 }];

export const cases: Family = function* (random) {
  const [drawn, seed] = [random(32), random(32)];
  yield vector(
    'crypto_kx_keypair',
    { random: drawn },
    accepted(drawing(drawn, () => call('crypto_kx_keypair', ...TWO_KEYS))),
  );
  yield vector('crypto_kx_seed_keypair', { seed }, accepted(call('crypto_kx_seed_keypair', ...TWO_KEYS, seed)));
  yield* wrongSizes('crypto_kx_seed_keypair', { seed }, 'seed');

  for (const [side, other] of [
    ['client', 'server'],
    ['server', 'client'],
  ]) {
    const fn = `crypto_kx_${side}_session_keys`;
    const secretKey = random(32);
    const publicKey = publicKeyOf(secretKey);
    const peer = publicKeyOf(random(32));
    const argumentsFor = (theirs: Uint8Array) => ({
      [`${side}_pk`]: publicKey,
      [`${side}_sk`]: secretKey,
      [`${other}_pk`]: theirs,
    });
    // X25519 ignores the top bit of a key, but the hash does not.
    for (const theirs of [peer, flipped(peer, 255), ...smallOrderPoints()]) {
      yield verdict(fn, argumentsFor(theirs), call(fn, ...TWO_KEYS, publicKey, secretKey, theirs), 'WEAK_KEY');
    }
    yield* wrongSizes(fn, argumentsFor(peer), ...Object.keys(argumentsFor(peer)));
  }
};
