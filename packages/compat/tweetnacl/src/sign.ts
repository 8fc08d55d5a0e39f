import { copy, isShared } from '@saltworks/core/internal';
import { derivePublicKey, verifyVartime, sign as writeSignature } from '@saltworks/primitives/ed25519';
import { checkBytes, checkSize, checkType } from './arguments.ts';
import { generate } from './random.ts';
import { KEY_BYTES, SEED_BYTES, SIGNATURE_BYTES, SIGNING_KEY_BYTES } from './sizes.ts';

export interface SignKeyPair {
  publicKey: Uint8Array;
  secretKey: Uint8Array;
}

export interface sign {
  (msg: Uint8Array, secretKey: Uint8Array): Uint8Array;
  open(signedMsg: Uint8Array, publicKey: Uint8Array): Uint8Array | null;
  detached: {
    (msg: Uint8Array, secretKey: Uint8Array): Uint8Array;
    verify(msg: Uint8Array, sig: Uint8Array, publicKey: Uint8Array): boolean;
  };
  keyPair: {
    (): SignKeyPair;
    fromSecretKey(secretKey: Uint8Array): SignKeyPair;
    fromSeed(seed: Uint8Array): SignKeyPair;
  };
  readonly publicKeyLength: number;
  readonly secretKeyLength: number;
  readonly seedLength: number;
  readonly signatureLength: number;
}

export function attach(message: Uint8Array, secretKey: Uint8Array): Uint8Array {
  checkType(message);
  checkBytes(secretKey, SIGNING_KEY_BYTES, 'secret key');
  const signed = new Uint8Array(SIGNATURE_BYTES + message.length);
  signed.set(message, SIGNATURE_BYTES);
  writeSignature(signed, signed.subarray(SIGNATURE_BYTES), secretKey);
  return signed;
}

export function open(signed: Uint8Array, publicKey: Uint8Array): Uint8Array | null {
  checkType(signed);
  checkBytes(publicKey, KEY_BYTES, 'public key');
  if (signed.length < SIGNATURE_BYTES) return null;
  const message = copy(signed.subarray(SIGNATURE_BYTES));
  return verifyVartime(signed, message, publicKey) ? message : null;
}

function detached(message: Uint8Array, secretKey: Uint8Array): Uint8Array {
  checkType(message);
  checkBytes(secretKey, SIGNING_KEY_BYTES, 'secret key');
  const signature = new Uint8Array(SIGNATURE_BYTES);
  // Signing reads the message twice, and a change in between would reveal the key.
  writeSignature(signature, isShared(message) ? copy(message) : message, secretKey);
  return signature;
}

function verify(message: Uint8Array, signature: Uint8Array, publicKey: Uint8Array): boolean {
  checkType(message);
  checkType(publicKey);
  checkBytes(signature, SIGNATURE_BYTES, 'signature');
  checkSize(publicKey, KEY_BYTES, 'public key');
  return verifyVartime(signature, message, publicKey);
}

/** Fills in the second half of a secret key that holds its seed. */
function complete(secretKey: Uint8Array): SignKeyPair {
  const publicKey = new Uint8Array(KEY_BYTES);
  derivePublicKey(publicKey, secretKey);
  secretKey.set(publicKey, SEED_BYTES);
  return { publicKey, secretKey };
}

function keyPair(): SignKeyPair {
  const secretKey = new Uint8Array(SIGNING_KEY_BYTES);
  generate(secretKey, SEED_BYTES);
  return complete(secretKey);
}

function fromSeed(seed: Uint8Array): SignKeyPair {
  checkBytes(seed, SEED_BYTES, 'seed');
  const secretKey = new Uint8Array(SIGNING_KEY_BYTES);
  secretKey.set(seed);
  return complete(secretKey);
}

function fromSecretKey(given: Uint8Array): SignKeyPair {
  checkBytes(given, SIGNING_KEY_BYTES, 'secret key');
  const secretKey = copy(given);
  return { publicKey: secretKey.slice(SEED_BYTES), secretKey };
}

/** Ed25519. As in tweetnacl, the second half of a secret key is trusted to be its public key. */
export const sign: sign = /* @__PURE__ */ Object.assign(attach, {
  open,
  detached: /* @__PURE__ */ Object.assign(detached, { verify }),
  keyPair: /* @__PURE__ */ Object.assign(keyPair, { fromSecretKey, fromSeed }),
  publicKeyLength: KEY_BYTES,
  secretKeyLength: SIGNING_KEY_BYTES,
  seedLength: SEED_BYTES,
  signatureLength: SIGNATURE_BYTES,
});
