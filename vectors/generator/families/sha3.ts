import sodium from 'libsodium-wrappers-sumo';
import { type Family, rejection, vector } from '../cases.ts';
import { around } from '../inputs.ts';
import { type Answer, accepted, call, sized } from '../libsodium.ts';

const DIGESTS = [
  ['crypto_hash_sha3256', 136, 32],
  ['crypto_hash_sha3512', 72, 64],
] as const;
const XOF_RATES = { shake128: 168, shake256: 136, turboshake128: 168, turboshake256: 136 };

/** States live across calls, which only the wrappers allow. */
const wrappers = sodium as unknown as Record<string, (...args: unknown[]) => Uint8Array>;

function updateAfterSqueeze(fn: string, message: Uint8Array): Answer {
  const state = wrappers[`${fn}_init`]();
  const squeezed = wrappers[`${fn}_squeeze`](state, 1);
  try {
    wrappers[`${fn}_update`](state, message);
    return squeezed;
  } catch {
    return false;
  }
}

export const cases: Family = function* (random) {
  for (const [fn, rate, output] of DIGESTS) {
    for (const message of around(0, rate, 3 * rate).map(random))
      yield vector(fn, { in: message }, accepted(call(fn, { output }, ...sized(message))));
  }
  for (const [name, rate] of Object.entries(XOF_RATES)) {
    const fn = `crypto_xof_${name}`;
    for (const outlen of around(0, rate, 3 * rate)) {
      const message = random(outlen);
      yield vector(fn, { in: message, outlen }, wrappers[fn](outlen, message));
    }
    for (const domain of [0, 1, 0x7f, 0x80, 0xff]) {
      const message = random(rate - 1);
      const state = wrappers[`${fn}_init_with_domain`](domain);
      wrappers[`${fn}_update`](state, message);
      yield vector(fn, { in: message, outlen: 32, domain }, wrappers[`${fn}_squeeze`](state, 32));
    }
    const late = random(1);
    yield rejection(`${fn}_update`, { in: late }, updateAfterSqueeze(fn, late), 'INVALID_ARGUMENT', 'after a squeeze');
  }
};
