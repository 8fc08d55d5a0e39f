import { type Family, verdict, wrongSizes } from '../cases.ts';
import { around, type Random } from '../inputs.ts';
import { keygenCase } from '../key-generation.ts';
import { call } from '../libsodium.ts';

const DERIVE = 'crypto_kdf_derive_from_key';

function derivation(random: Random, length: number, id: bigint) {
  const [ctx, key] = [random(8), random(32)];
  const subkey_id = id > Number.MAX_SAFE_INTEGER ? `${id}` : Number(id);
  const answer = call(DERIVE, { output: length }, length, id, ctx, key);
  return verdict(DERIVE, { subkey_len: length, subkey_id, ctx, key }, answer, 'INVALID_ARGUMENT');
}

function* hkdfCases(random: Random, prefix: string, keyBytes: number) {
  const [extract, expand] = [`${prefix}_extract`, `${prefix}_expand`];
  yield keygenCase(prefix, random(keyBytes));
  for (const salt of around(0, 2 * keyBytes).map(random)) {
    for (const ikm of [0, 32, 200].map(random)) {
      const answer = call(extract, { output: keyBytes }, salt, salt.length, ikm, ikm.length);
      yield verdict(extract, { salt, ikm }, answer, 'INVALID_ARGUMENT');
    }
  }
  for (const [index, length] of around(0, keyBytes, 2 * keyBytes, 255 * keyBytes).entries()) {
    const [ctx, prk] = [random([7, 0, 150][index % 3]), random(keyBytes)];
    const answer = call(expand, { output: length }, length, ctx, ctx.length, prk);
    yield verdict(expand, { out_len: length, ctx, prk }, answer, 'INVALID_ARGUMENT');
  }
  yield* wrongSizes(expand, { out_len: 32, ctx: random(3), prk: random(keyBytes) }, 'prk');
}

export const cases: Family = function* (random) {
  yield keygenCase('crypto_kdf', random(32));
  for (const length of around(0, 16, 32, 64)) yield derivation(random, length, 1n);
  for (const power of [0n, 31n, 32n, 53n, 63n]) {
    for (const id of [2n ** power - 1n, 2n ** power]) yield derivation(random, 32, id);
  }
  yield derivation(random, 32, 2n ** 64n - 1n);
  yield* wrongSizes(DERIVE, { subkey_len: 32, subkey_id: 1, ctx: random(8), key: random(32) }, 'ctx', 'key');
  yield* hkdfCases(random, 'crypto_kdf_hkdf_sha256', 32);
  yield* hkdfCases(random, 'crypto_kdf_hkdf_sha512', 64);
};
