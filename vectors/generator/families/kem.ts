import { type Family, rejection, vector, verdict, wrongSizes } from '../cases.ts';
import { smallOrderPoints } from '../curve25519.ts';
import { filled, flipped, joined } from '../inputs.ts';
import { accepted, call, drawing } from '../libsodium.ts';

const SIZES = {
  mlkem768: { pk: 1184, sk: 2400, ct: 1088, seed: 64, coins: 32 },
  xwing: { pk: 1216, sk: 32, ct: 1120, seed: 32, coins: 64 },
};

export const cases: Family = function* (random) {
  for (const [name, size] of Object.entries(SIZES)) {
    const [keypair, seedKeypair, enc, encSeeded, dec] = [
      'keypair',
      'seed_keypair',
      'enc',
      'enc_deterministic',
      'dec',
    ].map((operation) => `crypto_kem_${name}_${operation}`);
    const [keys, encapsulation] = [
      [{ output: size.pk }, { output: size.sk }],
      [{ output: size.ct }, { output: 32 }],
    ];
    const [seed, coins] = [random(size.seed), random(size.coins)];
    const pair = accepted(call(seedKeypair, ...keys, seed));
    const [pk, sk] = [pair.slice(0, size.pk), pair.slice(size.pk)];
    const encapsulate = (key: Uint8Array) => call(encSeeded, ...encapsulation, key, coins);
    const decapsulate = (sent: Uint8Array) => call(dec, { output: 32 }, sent, sk);
    const ct = accepted(encapsulate(pk)).slice(0, size.ct);

    yield vector(keypair, { random: seed }, accepted(drawing(seed, () => call(keypair, ...keys))));
    yield vector(seedKeypair, { seed }, pair);
    yield* wrongSizes(seedKeypair, { seed }, 'seed');
    yield vector(enc, { pk, random: coins }, accepted(drawing(coins, () => call(enc, ...encapsulation, pk))));
    yield vector(dec, { ct, sk }, accepted(decapsulate(ct)));
    yield vector(dec, { ct: flipped(ct, 0), sk }, accepted(decapsulate(flipped(ct, 0))), 'implicit rejection');

    // The last two coefficients, each at the modulus and both just below it.
    for (const [low, high] of [
      [3328, 3328],
      [3329, 0],
      [0, 3329],
    ]) {
      const key = joined(
        filled(1149, 0),
        Uint8Array.of(low, (low >> 8) | (high << 4), high >> 4),
        random(size.pk - 1152),
      );
      yield verdict(encSeeded, { pk: key, seed: coins }, encapsulate(key), 'INVALID_ARGUMENT', `${low} and ${high}`);
    }
    if (name !== 'xwing') continue;
    for (const point of smallOrderPoints().slice(0, 3)) {
      const [key, sent] = [size.pk, size.ct].map((length) => joined(filled(length - 32, 0), point));
      yield rejection(encSeeded, { pk: key, seed: coins }, encapsulate(key), 'WEAK_KEY');
      yield rejection(dec, { ct: sent, sk }, decapsulate(sent), 'WEAK_KEY');
    }
  }
};
