import { copy, weakKey, withTemporary } from '@saltworks/core/internal';
import { salsa20 } from '@saltworks/primitives/salsa20poly1305';
import { x25519 } from '@saltworks/primitives/x25519';
import { checkBytes, checkSize, checkType } from './arguments.ts';
import { randomBytes } from './random.ts';
import { base } from './scalar-mult.ts';
import { checkArguments, open as openAfter, secretbox } from './secretbox.ts';
import { KEY_BYTES, NONCE_BYTES, TAG_BYTES } from './sizes.ts';

export interface BoxKeyPair {
  publicKey: Uint8Array;
  secretKey: Uint8Array;
}

export interface box {
  (msg: Uint8Array, nonce: Uint8Array, publicKey: Uint8Array, secretKey: Uint8Array): Uint8Array;
  before(publicKey: Uint8Array, secretKey: Uint8Array): Uint8Array;
  after(msg: Uint8Array, nonce: Uint8Array, key: Uint8Array): Uint8Array;
  open: {
    (msg: Uint8Array, nonce: Uint8Array, publicKey: Uint8Array, secretKey: Uint8Array): Uint8Array | null;
    after(box: Uint8Array, nonce: Uint8Array, key: Uint8Array): Uint8Array | null;
  };
  keyPair: { (): BoxKeyPair; fromSecretKey(secretKey: Uint8Array): BoxKeyPair };
  readonly publicKeyLength: number;
  readonly secretKeyLength: number;
  readonly sharedKeyLength: number;
  readonly nonceLength: number;
  readonly overheadLength: number;
}

/** Writes the shared key, or returns false if `publicKey` has small order. */
export function agree(key: Uint8Array, publicKey: Uint8Array, secretKey: Uint8Array): boolean {
  if (!x25519(key, secretKey, publicKey)) return false;
  salsa20.subkey(key, new Uint8Array(16), key);
  return true;
}

export function agreeOrThrow(key: Uint8Array, publicKey: Uint8Array, secretKey: Uint8Array): Uint8Array {
  if (!agree(key, publicKey, secretKey)) throw weakKey('the public key');
  return key;
}

function checkKeys(publicKey: Uint8Array, secretKey: Uint8Array): void {
  checkType(secretKey);
  checkBytes(publicKey, KEY_BYTES, 'public key');
  checkSize(secretKey, KEY_BYTES, 'secret key');
}

function before(publicKey: Uint8Array, secretKey: Uint8Array): Uint8Array {
  checkKeys(publicKey, secretKey);
  return agreeOrThrow(new Uint8Array(KEY_BYTES), publicKey, secretKey);
}

function seal(message: Uint8Array, nonce: Uint8Array, publicKey: Uint8Array, secretKey: Uint8Array): Uint8Array {
  checkKeys(publicKey, secretKey);
  return withTemporary(KEY_BYTES, (key) => {
    checkArguments(message, nonce, key);
    return secretbox(message, nonce, agreeOrThrow(key, publicKey, secretKey));
  });
}

function open(sealed: Uint8Array, nonce: Uint8Array, publicKey: Uint8Array, secretKey: Uint8Array): Uint8Array | null {
  checkKeys(publicKey, secretKey);
  return withTemporary(KEY_BYTES, (key) => {
    checkArguments(sealed, nonce, key);
    return agree(key, publicKey, secretKey) ? openAfter(sealed, nonce, key) : null;
  });
}

function keyPair(): BoxKeyPair {
  const secretKey = randomBytes(KEY_BYTES);
  return { publicKey: base(secretKey), secretKey };
}

function fromSecretKey(secretKey: Uint8Array): BoxKeyPair {
  checkBytes(secretKey, KEY_BYTES, 'secret key');
  return { publicKey: base(secretKey), secretKey: copy(secretKey) };
}

/** X25519-XSalsa20-Poly1305. A peer key of small order makes `box` and `before` throw, and `open` return `null`. */
export const box: box = /* @__PURE__ */ Object.assign(seal, {
  before,
  after: secretbox,
  open: /* @__PURE__ */ Object.assign(open, { after: openAfter }),
  keyPair: /* @__PURE__ */ Object.assign(keyPair, { fromSecretKey }),
  publicKeyLength: KEY_BYTES,
  secretKeyLength: KEY_BYTES,
  sharedKeyLength: KEY_BYTES,
  nonceLength: NONCE_BYTES,
  overheadLength: TAG_BYTES,
});
