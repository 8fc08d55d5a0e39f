import { type Family, vector } from '../cases.ts';
import { around, filled, WINDOW_BYTES } from '../inputs.ts';
import { accepted, call, sized } from '../libsodium.ts';

function hash(outlen: number, message: Uint8Array, key: Uint8Array | null, tweaks?: Record<string, Uint8Array | null>) {
  const fn = tweaks ? 'crypto_generichash_blake2b_salt_personal' : 'crypto_generichash';
  const answer = call(
    fn,
    { output: outlen },
    outlen,
    ...sized(message),
    key,
    key?.length ?? 0,
    ...Object.values(tweaks ?? {}),
  );
  return vector(fn, { outlen, in: message, key, ...tweaks }, accepted(answer));
}

export const cases: Family = function* (random) {
  // A key takes the first block, which moves the window's edge.
  for (const length of around(0, 128, 256, WINDOW_BYTES - 128, WINDOW_BYTES, 2 * WINDOW_BYTES)) {
    for (const key of [null, random(32)]) yield hash(32, random(length), key);
  }
  for (const outlen of [1, 16, 24, 33, 63, 64]) yield hash(outlen, random(64), null);
  for (const keyLength of [0, 1, 16, 63, 64]) yield hash(64, random(3), random(keyLength));
  yield hash(64, filled(512, 0xff), filled(64, 0xff));
  for (const salt of [null, random(16)]) {
    for (const personal of [null, random(16)]) yield hash(32, random(129), random(32), { salt, personal });
  }
};
