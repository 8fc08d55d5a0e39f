import type { Secret } from '@saltworks/core';
import { mlkem768, xwing } from '@saltworks/kem';
import { define } from '../define.ts';
import { bytes } from '../parameters.ts';
import { randomKeyPair, seededKeyPair } from '../shapes.ts';
import type { Formatted, RandomKeyPair, SeededKeyPair } from '../types.ts';

interface Kem {
  readonly PUBLIC_KEY_BYTES: number;
  readonly SECRET_KEY_BYTES: number;
  readonly CIPHERTEXT_BYTES: number;
  encapsulate(publicKey: Uint8Array, options?: { seed: Uint8Array }): { ciphertext: Uint8Array; sharedSecret: Secret };
  decapsulate(ciphertext: Uint8Array, secretKey: Uint8Array): Secret;
}
type Encapsulated = { ciphertext: Uint8Array; sharedSecret: Uint8Array };
type Encapsulate = Formatted<[publicKey: Uint8Array], Encapsulated>;
type EncapsulateFrom = Formatted<[publicKey: Uint8Array, seed: Uint8Array], Encapsulated>;
type Decapsulate = Formatted<[ciphertext: Uint8Array, privateKey: Uint8Array]>;

function encapsulate(kem: Kem): Encapsulate {
  return define([[bytes, 'publicKey', kem.PUBLIC_KEY_BYTES]], kem.encapsulate);
}

function encapsulateFrom(kem: Kem, seedSize: number): EncapsulateFrom {
  return define(
    [
      [bytes, 'publicKey', kem.PUBLIC_KEY_BYTES],
      [bytes, 'seed', seedSize],
    ],
    (publicKey, seed) => kem.encapsulate(publicKey, { seed }),
  );
}

function decapsulate(kem: Kem): Decapsulate {
  return define(
    [
      [bytes, 'ciphertext', kem.CIPHERTEXT_BYTES],
      [bytes, 'privateKey', kem.SECRET_KEY_BYTES],
    ],
    kem.decapsulate,
  );
}

export const crypto_kem_mlkem768_keypair: RandomKeyPair = /* @__PURE__ */ randomKeyPair(
  () => mlkem768.keyPair(),
  'ml-kem-768',
);
export const crypto_kem_mlkem768_seed_keypair: SeededKeyPair = /* @__PURE__ */ seededKeyPair(
  (seed) => mlkem768.keyPairFromSeed(seed),
  'ml-kem-768',
  64,
);
export const crypto_kem_mlkem768_enc: Encapsulate = /* @__PURE__ */ encapsulate(mlkem768);
export const crypto_kem_mlkem768_enc_deterministic: EncapsulateFrom = /* @__PURE__ */ encapsulateFrom(mlkem768, 32);
export const crypto_kem_mlkem768_dec: Decapsulate = /* @__PURE__ */ decapsulate(mlkem768);

export const crypto_kem_xwing_keypair: RandomKeyPair = /* @__PURE__ */ randomKeyPair(() => xwing.keyPair(), 'xwing');
export const crypto_kem_xwing_seed_keypair: SeededKeyPair = /* @__PURE__ */ seededKeyPair(
  (seed) => xwing.keyPairFromSeed(seed),
  'xwing',
  32,
);
export const crypto_kem_xwing_enc: Encapsulate = /* @__PURE__ */ encapsulate(xwing);
export const crypto_kem_xwing_enc_deterministic: EncapsulateFrom = /* @__PURE__ */ encapsulateFrom(xwing, 64);
export const crypto_kem_xwing_dec: Decapsulate = /* @__PURE__ */ decapsulate(xwing);

export const crypto_kem_keypair: RandomKeyPair = crypto_kem_xwing_keypair;
export const crypto_kem_seed_keypair: SeededKeyPair = crypto_kem_xwing_seed_keypair;
export const crypto_kem_enc: Encapsulate = crypto_kem_xwing_enc;
export const crypto_kem_dec: Decapsulate = crypto_kem_xwing_dec;
