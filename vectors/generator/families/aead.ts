import { createCipheriv, createDecipheriv } from 'node:crypto';
import { type Case, joinBytes } from '../../src/format.ts';
import { type Algorithm, byLibsodium, type Context, refusals } from '../aead.ts';
import { type Family, vector, verdict } from '../cases.ts';
import { around, filled, flipped, joined, MEGABYTE_AND_MORE, WINDOW_BYTES } from '../inputs.ts';
import { accepted } from '../libsodium.ts';

const TAG_BYTES = 16;

const XCHACHA20 = byLibsodium('xchacha20poly1305_ietf', 24);

/** libsodium.js has no AES-GCM, so OpenSSL answers. */
const AES256GCM: Algorithm = {
  prefix: 'crypto_aead_aes256gcm',
  nonceBytes: 12,
  tagBytes: TAG_BYTES,
  seal(m, { ad, npub, k }) {
    const cipher = createCipheriv('aes-256-gcm', k, npub).setAAD(ad);
    return joinBytes([cipher.update(m), cipher.final(), cipher.getAuthTag()]);
  },
  open(c, { ad, npub, k }) {
    const decipher = createDecipheriv('aes-256-gcm', k, npub, { authTagLength: TAG_BYTES }).setAAD(ad);
    try {
      decipher.setAuthTag(c.subarray(-TAG_BYTES));
      return joinBytes([decipher.update(c.subarray(0, -TAG_BYTES)), decipher.final()]);
    } catch {
      return false;
    }
  },
};

/** The tag of a chosen ciphertext: encrypting twice gives the input back. */
function tagOf({ seal }: Algorithm, ciphertext: Uint8Array, context: Context): Uint8Array {
  return seal(seal(ciphertext, context).subarray(0, -TAG_BYTES), context).subarray(-TAG_BYTES);
}

function* sealedAndOpened(algorithm: Algorithm, bytes: Uint8Array, context: Context): Iterable<Case> {
  const { prefix, seal, open } = algorithm;
  const c = joined(bytes, tagOf(algorithm, bytes, context));
  yield vector(`${prefix}_encrypt`, { m: bytes, ...context }, seal(bytes, context));
  yield vector(`${prefix}_decrypt`, { c, ...context }, accepted(open(c, context)));
}

function* otherForms(algorithm: Algorithm, bytes: Uint8Array, context: Context): Iterable<Case> {
  const { prefix, seal, open } = algorithm;
  const { npub, ...rest } = context;
  const sealed = seal(bytes, context);
  yield vector(`${prefix}_encrypt_detached`, { m: bytes, ...context }, sealed);
  if (algorithm === XCHACHA20) yield vector('aead.encrypt', { m: bytes, ...context }, joined(npub, sealed));

  const tag = tagOf(algorithm, bytes, context);
  for (const mac of [tag, flipped(tag, 0)]) {
    const answer = open(joined(bytes, mac), context);
    yield verdict(`${prefix}_decrypt_detached`, { c: bytes, mac, ...context }, answer, 'AUTHENTICATION_FAILED');
    if (algorithm === XCHACHA20) {
      yield verdict('aead.decrypt', { c: joined(npub, bytes, mac), ...rest }, answer, 'AUTHENTICATION_FAILED');
    }
  }
}

export const cases: Family = function* (random) {
  for (const algorithm of [
    XCHACHA20,
    byLibsodium('chacha20poly1305_ietf', 12),
    byLibsodium('chacha20poly1305', 8),
    AES256GCM,
  ]) {
    const { nonceBytes } = algorithm;
    // Poly1305's key takes the first block of the first window.
    const firstWindow = algorithm === AES256GCM ? WINDOW_BYTES : WINDOW_BYTES - 64;
    const context = (adBytes: number) => ({ ad: random(adBytes), npub: random(nonceBytes), k: random(32) });
    // At 4064 bytes, the lowest byte of GCM's counter carries.
    for (const length of around(0, 16, 32, 64, 192, 4064, firstWindow, firstWindow + WINDOW_BYTES)) {
      yield* sealedAndOpened(algorithm, random(length), context(length % 19));
    }
    for (const length of around(0, 8, 16, 256, WINDOW_BYTES))
      yield* sealedAndOpened(algorithm, random(length % 23), context(length));
    yield* sealedAndOpened(algorithm, filled(1024, 0xff), {
      ad: filled(64, 0xff),
      npub: filled(nonceBytes, 0xff),
      k: filled(32, 0xff),
    });

    const [m, long] = [random(MEGABYTE_AND_MORE), context(5)];
    yield vector(`${algorithm.prefix}_encrypt`, { m, ...long }, algorithm.seal(m, long));
    for (const length of [0, 33]) yield* otherForms(algorithm, random(length), context(length));
    yield* refusals(algorithm, random, context(2));
  }
};
