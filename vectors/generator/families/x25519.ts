import { publicKeyOf } from '../box-keys.ts';
import { type Family, vector, verdict } from '../cases.ts';
import { encodingsOf, isOnTwist, L, P, smallOrderPoints } from '../curve25519.ts';
import { range } from '../inputs.ts';
import { call } from '../libsodium.ts';
import { fromLittleEndian, toLittleEndian } from '../modular.ts';

const encode = (value: bigint) => toLittleEndian(value, 32);

function product(n: Uint8Array, p: Uint8Array, note: string) {
  return verdict('crypto_scalarmult', { n, p }, call('crypto_scalarmult', { output: 32 }, n, p), 'WEAK_KEY', note);
}

export const cases: Family = function* (random) {
  for (const p of smallOrderPoints()) yield product(random(32), p, 'small order');

  // 18 is the last value with a second encoding. The powers of two end limbs of 25.5 and of 51 bits.
  const extremes = [P - 2n, P - 3n, ...[26n, 51n, 128n, 230n, 254n].flatMap((bits) => [2n ** bits - 1n, 2n ** bits])];
  const anywhere = range(8).map(() => fromLittleEndian(random(32)) % P);
  const side = (u: bigint) => (isOnTwist(u) ? 'twist' : 'curve');
  for (const u of [...extremes, ...anywhere]) yield product(random(32), encode(u), side(u));
  for (const u of [2n, 9n, 18n]) {
    for (const p of encodingsOf(u)) yield product(random(32), p, `an encoding of ${u}, ${side(u)}`);
  }

  // 5L - 1 survives clamping and negates, so its result is 9: small enough to need the last reduction.
  const scalars = [0n, 7n, 8n, L - 1n, L, L + 1n, 5n * L - 1n, 5n * L + 7n, 2n ** 254n - 1n, 2n ** 256n - 1n];
  for (const n of scalars.map(encode)) yield product(n, encode(9n), 'extreme scalar');
  for (const n of [...scalars.map(encode), random(32), random(32)]) {
    yield vector('crypto_scalarmult_base', { n }, publicKeyOf(n));
  }
};
