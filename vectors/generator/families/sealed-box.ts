import { BOX_VARIANTS, FIXED_SECRET_KEY, publicKeyOf, SOME_TAG_BITS } from '../box-keys.ts';
import { type Family, rejection, vector, wrongSizes } from '../cases.ts';
import { smallOrderPoints } from '../curve25519.ts';
import { flipped, joined, WINDOW_BYTES } from '../inputs.ts';
import { accepted, call, drawing, sized } from '../libsodium.ts';

const OVERHEAD_BYTES = 48;

export const cases: Family = function* (random) {
  const sk = FIXED_SECRET_KEY;
  const pk = publicKeyOf(sk);
  for (const { prefix } of BOX_VARIANTS) {
    const [sealing, opening] = [`${prefix}_seal`, `${prefix}_seal_open`];
    const seal = (m: Uint8Array, recipient: Uint8Array, ephemeral: Uint8Array) =>
      drawing(ephemeral, () => call(sealing, { output: m.length + OVERHEAD_BYTES }, ...sized(m), recipient));
    const open = (c: Uint8Array) =>
      call(opening, { output: Math.max(c.length - OVERHEAD_BYTES, 0) }, ...sized(c), pk, sk);

    for (const length of [0, 1, 33, WINDOW_BYTES + 1]) {
      const [m, ephemeral] = [random(length), random(32)];
      const sealed = accepted(seal(m, pk, ephemeral));
      yield vector(sealing, { m, pk, random: ephemeral }, sealed);
      // Sealing the ciphertext under the same ephemeral key gives `m` back, which keeps its short recipe.
      const c = joined(accepted(seal(sealed.subarray(OVERHEAD_BYTES), pk, ephemeral)).subarray(0, OVERHEAD_BYTES), m);
      yield vector(opening, { c, pk, sk }, accepted(open(c)));
    }

    const [m, ephemeral] = [random(3), random(32)];
    const sealed = accepted(seal(m, pk, ephemeral));
    // X25519 ignores bit 255 of the ephemeral key, but the nonce is its hash.
    for (const bit of [0, 255, ...SOME_TAG_BITS.map((tagBit) => 256 + tagBit), 8 * OVERHEAD_BYTES]) {
      const c = flipped(sealed, bit);
      yield rejection(opening, { c, pk, sk }, open(c), 'AUTHENTICATION_FAILED', `bit ${bit}`);
    }
    for (const c of [0, 31, 32, OVERHEAD_BYTES - 1].map((length) => sealed.subarray(0, length))) {
      yield rejection(opening, { c, pk, sk }, open(c), 'TRUNCATED');
    }
    // A sample, because box tries every encoding.
    for (const weak of smallOrderPoints().filter((_, index) => index % 4 === 0)) {
      yield rejection(sealing, { m, pk: weak, random: ephemeral }, seal(m, weak, ephemeral), 'WEAK_KEY');
      const c = joined(weak, sealed.subarray(32));
      yield rejection(opening, { c, pk, sk }, open(c), 'WEAK_KEY');
    }
    yield* wrongSizes(sealing, { m, pk, random: ephemeral }, 'pk');
    yield* wrongSizes(opening, { c: sealed, pk, sk }, 'pk', 'sk');
  }
};
