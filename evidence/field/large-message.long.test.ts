// One message of 256 MiB through every function that takes one. It passes through a kernel's fixed memory in pieces.
import { createHash } from 'node:crypto';
import native from 'sodium-native';
import { expect, test } from 'vitest';
import { expectSameBytes, seededBytes } from '#testing';
import { bytesIn, OPERATIONS, prepare } from '../operations/index.ts';
import { nacl, saltworks, sodium } from './libraries.ts';
import { wasmMemorySizes } from './memory.ts';

const LENGTH = 2 ** 28;

async function withoutGrowth(action) {
  await action(100);
  const sizes = wasmMemorySizes();
  await action(LENGTH);
  expect(wasmMemorySizes()).toEqual(sizes);
  expect(Math.max(0, ...sizes)).toBeLessThanOrEqual(2 ** 20);
  expect(sizes.length > 0).toBe(process.env.BACK_END === 'wasm');
}

/** Each seals its message first, so both directions run. */
const OPENING = OPERATIONS.filter(({ name }) => /(?<!sign)\.(open|createDecryptor)$/.test(name));

test.each(OPENING)('$name gives the message back', (operation) =>
  withoutGrowth((length) => {
    const { plaintexts, run } = prepare(operation, 0, length);
    expectSameBytes(bytesIn(run())[0], plaintexts[0]);
  }),
);

const { aead, auth, hash, hazmat, secretbox, sign } = saltworks;
const [key, nonce] = [seededBytes(32, 'key'), seededBytes(24, 'nonce')];
const MESSAGE = seededBytes(LENGTH, 'message');
const signer = nacl.sign.keyPair.fromSeed(key);

/** Calls a function of real libsodium that writes `length` bytes to its first argument. */
function written(name, length, ...parameters) {
  const out = Buffer.alloc(length);
  native[name](out, ...parameters);
  return out;
}

const theirBox = (message) => written('crypto_secretbox_easy', message.length + 16, message, nonce, key);
const theirSignature = (message) => written('crypto_sign_detached', 64, message, signer.secretKey);
const theirDigest = (name) => (message) => createHash(name).update(message).digest();

test.each([
  ['secretbox.seal', (message) => secretbox.seal(message, nonce, key), theirBox],
  ['sodium.crypto_secretbox_easy', (message) => sodium.crypto_secretbox_easy(message, nonce, key), theirBox],
  ['nacl.secretbox', (message) => nacl.secretbox(message, nonce, key), theirBox],
  [
    'aead.seal',
    (message) => aead.seal(message, nonce, key),
    (message) =>
      written('crypto_aead_xchacha20poly1305_ietf_encrypt', message.length + 16, message, null, null, nonce, key),
  ],
  [
    'hazmat.xsalsa20.xor',
    (message) => hazmat.xsalsa20.xor(message, nonce, key),
    (message) => written('crypto_stream_xor', message.length, message, nonce, key),
  ],
  ['sign.sign', (message) => sign.sign(message, signer.secretKey), theirSignature],
  [
    'sign.open',
    (message) => sign.open(Buffer.concat([theirSignature(message), message]), signer.publicKey),
    (message) => message,
  ],
  ['hash.blake2b', hash.blake2b, (message) => written('crypto_generichash', 32, message)],
  ['hash.sha256', hash.sha256, theirDigest('sha256')],
  ['hash.sha512', hash.sha512, theirDigest('sha512')],
  [
    'hash.siphash24',
    (message) => hash.siphash24(message, key.subarray(16)),
    (message) => written('crypto_shorthash', 8, message, key.subarray(16)),
  ],
  [
    'auth.authenticate',
    (message) => auth.authenticate(message, key),
    (message) => written('crypto_auth', 32, message, key),
  ],
])('%s gives the reference bytes', (_, ours, theirs) =>
  withoutGrowth((length) => {
    const message = MESSAGE.subarray(0, length);
    expectSameBytes(ours(message), theirs(message));
  }),
);
