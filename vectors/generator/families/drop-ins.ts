// The answers are the originals' own.
import sodium from 'libsodium-wrappers-sumo';
import nacl from 'tweetnacl';
import { type Family, vector } from '../cases.ts';
import { flipped } from '../inputs.ts';
import { accepted, drawing } from '../libsodium.ts';

export const cases: Family = function* (random) {
  const [m, n, k, seed, sk] = [100, 24, 32, 32, 32].map((length) => random(length));
  const pk = sodium.crypto_scalarmult_base(random(32));
  const text = 'sel, Salz, 塩, 🧂';
  const c = sodium.crypto_secretbox_easy(text, n, k);

  yield vector('sodium.crypto_secretbox_easy', { m: text, n, k }, sodium.crypto_secretbox_easy(text, n, k, 'base64'));
  yield vector('sodium.crypto_secretbox_open_easy', { c, n, k }, sodium.crypto_secretbox_open_easy(c, n, k, 'text'));
  yield vector(
    'sodium.crypto_box_seal',
    { m, pk, random: sk },
    accepted(drawing(sk, () => sodium.crypto_box_seal(m, pk))),
  );
  yield vector(
    'sodium.crypto_sign_detached',
    { m, seed },
    sodium.crypto_sign_detached(m, sodium.crypto_sign_seed_keypair(seed).privateKey),
  );
  yield vector('sodium.crypto_generichash_update', { m, k }, sodium.crypto_generichash(32, m, k, 'hex'));

  yield vector('tweetnacl.secretbox', { m, n, k }, nacl.secretbox(m, n, k));
  for (const box of [c, flipped(c, 0)]) {
    yield vector('tweetnacl.secretbox.open', { c: box, n, k }, nacl.secretbox.open(box, n, k) ?? false);
  }
  yield vector('tweetnacl.box', { m, n, pk, sk }, nacl.box(m, n, pk, sk));
  yield vector('tweetnacl.sign', { m, seed }, nacl.sign(m, nacl.sign.keyPair.fromSeed(seed).secretKey));
  yield vector('tweetnacl.hash', { m }, nacl.hash(m));
};
