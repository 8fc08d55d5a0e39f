// noble's ML-KEM-768 (FIPS 203) with libsodium's verdicts. Sizes are the caller's to check. Every seed is given, so
// noble draws no randomness, and every secret that it returns is wiped.
import { sha3_256, shake256 } from '@noble/hashes/sha3.js';
import { ml_kem768 } from '@noble/post-quantum/ml-kem.js';
import { equal } from '@saltworks/core';
import { invalidArgument } from '@saltworks/core/internal';

const MODULUS = 3329;
/** Three polynomials of 256 coefficients of 12 bits. Both keys start with one such vector. */
const VECTOR_BYTES = 1152;
/** The secret key goes on with the public key, its hash, and the seed of implicit rejection. */
const HASH_OFFSET = 2336;
const REJECTION_OFFSET = 2368;

/** noble refuses another realm's Buffer. */
function plainView(bytes: Uint8Array): Uint8Array {
  return new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length);
}

function move(out: Uint8Array, secret: Uint8Array): void {
  out.set(secret);
  secret.fill(0);
}

/** The modulus check of section 7.2. */
function isReducedVartime(publicKey: Uint8Array): boolean {
  for (let at = 0; at < VECTOR_BYTES; at += 3) {
    const pair = publicKey[at] | (publicKey[at + 1] << 8) | (publicKey[at + 2] << 16);
    if ((pair & 0xfff) >= MODULUS || pair >> 12 >= MODULUS) return false;
  }
  return true;
}

export function generate(publicKey: Uint8Array, secretKey: Uint8Array, seed: Uint8Array): void {
  const pair = ml_kem768.keygen(plainView(seed));
  move(secretKey, pair.secretKey);
  publicKey.set(pair.publicKey);
}

export function encapsulate(ciphertext: Uint8Array, shared: Uint8Array, publicKey: Uint8Array, seed: Uint8Array): void {
  if (!isReducedVartime(publicKey))
    throw invalidArgument('publicKey', `a key with every coefficient below ${MODULUS}`, 'a damaged or foreign one');
  const result = ml_kem768.encapsulate(plainView(publicKey), plainView(seed));
  move(shared, result.sharedSecret);
  ciphertext.set(result.cipherText);
}

export function decapsulate(shared: Uint8Array, ciphertext: Uint8Array, secretKey: Uint8Array): void {
  const [sent, key] = [plainView(ciphertext), plainView(secretKey)];
  // Both sides of this comparison are public. Where they differ noble throws, and libsodium rejects implicitly.
  if (equal(sha3_256(key.subarray(VECTOR_BYTES, HASH_OFFSET)), key.subarray(HASH_OFFSET, REJECTION_OFFSET)))
    move(shared, ml_kem768.decapsulate(sent, key));
  else shake256.create({ dkLen: shared.length }).update(key.subarray(REJECTION_OFFSET)).update(sent).digestInto(shared);
}
