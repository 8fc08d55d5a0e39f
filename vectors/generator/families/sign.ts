import sodium from 'libsodium-wrappers-sumo';
import { type Family, rejection, vector, verdict, wrongSizes } from '../cases.ts';
import { encodingsOf, L } from '../curve25519.ts';
import { addPoints, baseMultiple, isOnCurve, smallOrderEncodings, torsion } from '../edwards25519.ts';
import { around, filled, flipped, joined, type Random, range, WINDOW_BYTES } from '../inputs.ts';
import { accepted, call, drawing, sized } from '../libsodium.ts';
import { fromLittleEndian, toLittleEndian } from '../modular.ts';

const SHORT = { output: 32 };
const LONG = { output: 64 };
const TO_BOX_PUBLIC = 'crypto_sign_ed25519_pk_to_curve25519';
const TO_BOX_SECRET = 'crypto_sign_ed25519_sk_to_curve25519';

const seededPair = (seed: Uint8Array) => accepted(call('crypto_sign_seed_keypair', SHORT, LONG, seed));
const detached = (m: Uint8Array, sk: Uint8Array) => accepted(call('crypto_sign_detached', LONG, null, ...sized(m), sk));
const toBox = (pk: Uint8Array) => call(TO_BOX_PUBLIC, SHORT, pk);

function keysFrom(seed: Uint8Array) {
  const pair = seededPair(seed);
  return { pk: pair.slice(0, 32), sk: pair.slice(32) };
}

function verification(sig: Uint8Array, m: Uint8Array, pk: Uint8Array, note?: string) {
  const valid = call('crypto_sign_verify_detached', sig, ...sized(m), pk) !== false;
  return vector('crypto_sign_verify_detached', { sig, m, pk }, valid, note);
}

function* keyCases(random: Random) {
  const seed = random(32);
  const { pk, sk } = keysFrom(seed);
  const drawn = drawing(seed, () => call('crypto_sign_keypair', SHORT, LONG));
  yield vector('crypto_sign_keypair', { random: seed }, accepted(drawn));
  for (const each of [seed, filled(32, 0), filled(32, 0xff)]) {
    const keys = keysFrom(each);
    yield vector('crypto_sign_seed_keypair', { seed: each }, seededPair(each));
    yield vector(TO_BOX_PUBLIC, { ed25519_pk: keys.pk }, accepted(toBox(keys.pk)));
    yield vector(TO_BOX_SECRET, { ed25519_sk: keys.sk }, accepted(call(TO_BOX_SECRET, SHORT, keys.sk)));
  }
  yield vector('sign.keyPairFromSecretKey', { sk }, seededPair(seed));
  yield verdict('sign.keyPairFromSecretKey', { sk: flipped(sk, 300) }, false, 'INVALID_ARGUMENT', 'unrelated halves');
  yield* wrongSizes('crypto_sign_seed_keypair', { seed }, 'seed');
  yield* wrongSizes('sign.keyPairFromSecretKey', { sk }, 'sk');
  yield* wrongSizes(TO_BOX_PUBLIC, { ed25519_pk: pk }, 'ed25519_pk');
  yield* wrongSizes(TO_BOX_SECRET, { ed25519_sk: sk }, 'ed25519_sk');

  for (const weak of smallOrderEncodings())
    yield rejection(TO_BOX_PUBLIC, { ed25519_pk: weak }, toBox(weak), 'WEAK_KEY');
  const mixed = [1, 2, 4].map((multiple) => addPoints(pk, torsion()[multiple]));
  for (const wrong of [...mixed, ...unusualKeys()]) {
    yield rejection(TO_BOX_PUBLIC, { ed25519_pk: wrong }, toBox(wrong), 'INVALID_ARGUMENT');
  }
}

/** Every encoding, canonical or not, of the least y above 1 that is on the curve, and of the least that is not. */
function unusualKeys(): Uint8Array[] {
  const ys = range(17).map((index) => BigInt(index + 2));
  return [true, false].flatMap((wanted) => encodingsOf(ys.find((y) => isOnCurve(y) === wanted) as bigint));
}

function* messageCases(random: Random) {
  // The two hashes put 32 and 64 bytes before the message, and SHA-512's padding takes 17 of each last block.
  for (const length of [0, 1, ...around(48, 64, 80, 96), WINDOW_BYTES + 1]) {
    const { pk, sk } = keysFrom(random(32));
    const m = random(length);
    yield vector('crypto_sign_detached', { m, sk }, detached(m, sk));
    yield verification(detached(m, sk), m, pk);
  }
  const { pk, sk } = keysFrom(random(32));
  const open = (sm: Uint8Array) =>
    call('crypto_sign_open', { output: Math.max(sm.length - 64, 0) }, null, ...sized(sm), pk);
  for (const m of [random(0), random(200)]) {
    const sm = accepted(call('crypto_sign', { output: m.length + 64 }, null, ...sized(m), sk));
    const [changed, cut] = [flipped(sm, 8 * sm.length - 9), sm.slice(0, 63)];
    yield vector('crypto_sign', { m, sk }, sm);
    yield vector('crypto_sign_open', { sm, pk }, accepted(open(sm)));
    yield rejection('crypto_sign_open', { sm: changed, pk }, open(changed), 'AUTHENTICATION_FAILED');
    yield rejection('crypto_sign_open', { sm: cut, pk }, open(cut), 'TRUNCATED');

    const prehash = () => {
      const state = sodium.crypto_sign_init();
      sodium.crypto_sign_update(state, m);
      return state;
    };
    const prehashed = sodium.crypto_sign_final_create(prehash(), sk);
    yield vector('crypto_sign_final_create', { m, sk }, prehashed);
    for (const sig of [prehashed, detached(m, sk)]) {
      yield vector('crypto_sign_final_verify', { sig, m, pk }, sodium.crypto_sign_final_verify(prehash(), sig, pk));
    }
  }

  const m = random(20);
  const sig = detached(m, sk);
  for (const bit of [0, 254, 255, 256, 507, 508, 509, 510, 511]) yield verification(flipped(sig, bit), m, pk);
  const s = fromLittleEndian(sig.subarray(32));
  for (const other of [s + L, s + 2n * L, s + 8n * L, 0n, L - 1n, L, L + 1n]) {
    yield verification(joined(sig.slice(0, 32), toLittleEndian(other, 32)), m, pk, 'another S');
  }
  for (const unusual of unusualKeys()) {
    yield verification(sig, m, unusual, 'an unusual key');
    yield verification(joined(unusual, sig.slice(32)), m, pk, 'an unusual R');
  }
  yield vector('crypto_sign_verify_detached', { sig: sig.slice(1), m, pk }, false, 'a short signature');
  yield* wrongSizes('crypto_sign_detached', { m, sk }, 'sk');
  yield* wrongSizes('crypto_sign_verify_detached', { sig, m, pk }, 'pk');
}

/** Signatures that hold but for a part of small order, which the choice of the message steers. */
function* torsionCases(random: Random) {
  const [a, r] = [random(64), random(64)].map((bytes) => fromLittleEndian(bytes) % L);
  const small = torsion();

  /** S = nonce + h * secret, for a message whose h is `residue` modulo 8. */
  function steered(R: Uint8Array, nonce: bigint, pk: Uint8Array, secret: bigint, residue: number, note: string) {
    for (;;) {
      const m = random(8);
      const h = fromLittleEndian(sodium.crypto_hash_sha512(joined(R, pk, m))) % L;
      if (h % 8n === BigInt(residue))
        return verification(joined(R, toLittleEndian((nonce + h * secret) % L, 32)), m, pk, note);
    }
  }

  const [key, commitment] = [baseMultiple(a), baseMultiple(r)];
  const mixedKey = addPoints(key, small[1]);
  for (const weak of smallOrderEncodings()) {
    yield steered(commitment, r, weak, 0n, 0, 'a key of small order, and the equation holds');
    yield steered(weak, 0n, key, a, 0, 'an R of small order');
  }
  for (const k of range(8)) {
    const mixedR = addPoints(commitment, small[k]);
    const cancelling = (8 - k) % 8;
    yield steered(small[k], 0n, mixedKey, a, cancelling, 'an R of small order, and the equation holds');
    yield steered(mixedR, r, mixedKey, a, cancelling, 'mixed order, and the equation holds');
    yield steered(mixedR, r, key, a, 0, `R is off by ${k} times a point of order 8`);
    yield steered(commitment, r, mixedKey, a, k, `hA is off by ${k} times a point of order 8`);
  }
}

export const cases: Family = function* (random) {
  yield* keyCases(random);
  yield* messageCases(random);
  yield* torsionCases(random);
};
