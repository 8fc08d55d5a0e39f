import { BOX_VARIANTS, FIXED_SECRET_KEY, publicKeyOf, SOME_TAG_BITS } from '../box-keys.ts';
import { bothDirections, NONCE_BYTES, open, otherForms, refusals, seal } from '../boxes.ts';
import { type Family, rejection, vector, verdict, wrongSizes } from '../cases.ts';
import { encodingsOf, smallOrderPoints } from '../curve25519.ts';
import { filled, joined, WINDOW_BYTES } from '../inputs.ts';
import { accepted, call, drawing } from '../libsodium.ts';

const KEY = { output: 32 };

export const cases: Family = function* (random) {
  const keying = () => ({ n: random(NONCE_BYTES), pk: publicKeyOf(random(32)), sk: random(32) });
  for (const variant of BOX_VARIANTS) {
    const { prefix, name } = variant;
    const seed = random(32);
    const drawn = drawing(seed, () => call(`${prefix}_keypair`, KEY, KEY));
    yield vector(`${prefix}_keypair`, { random: seed }, accepted(drawn));
    yield vector(`${prefix}_seed_keypair`, { seed }, accepted(call(`${prefix}_seed_keypair`, KEY, KEY, seed)));
    yield* wrongSizes(`${prefix}_seed_keypair`, { seed }, 'seed');
    for (const sk of [FIXED_SECRET_KEY, filled(32, 0xff)]) {
      yield vector(`${name}.keyPairFromSecretKey`, { sk }, joined(publicKeyOf(sk), sk));
    }
    yield* wrongSizes(`${name}.keyPairFromSecretKey`, { sk: seed }, 'sk');

    const { n, pk: peer, sk } = keying();
    const weakKeys = smallOrderPoints();
    for (const pk of [peer, ...encodingsOf(9n), ...weakKeys]) {
      yield verdict(`${prefix}_beforenm`, { pk, sk }, call(`${prefix}_beforenm`, KEY, pk, sk), 'WEAK_KEY');
    }
    yield* wrongSizes(`${prefix}_beforenm`, { pk: peer, sk }, 'pk', 'sk');
    const weak = { n, pk: weakKeys[weakKeys.length - 1], sk };
    const bytes = random(20);
    yield rejection(`${prefix}_easy`, { m: bytes, ...weak }, seal(variant, bytes, weak), 'WEAK_KEY');
    yield rejection(`${prefix}_open_easy`, { c: bytes, ...weak }, open(variant, bytes, weak), 'WEAK_KEY');

    yield* bothDirections(variant, random(100), { n, pk: peer, sk: FIXED_SECRET_KEY });
    for (const length of [0, 33, WINDOW_BYTES + 1]) yield* bothDirections(variant, random(length), keying());
    yield* otherForms(variant, random, 33, keying());
    yield* refusals(variant, random, keying(), SOME_TAG_BITS);
  }
};
