// DHKEM(X25519, HKDF-SHA256) (RFC 9180, sections 4.1 and 7.1).
//
//   encapsulated  = the public key of a fresh ephemeral key
//   shared secret = HKDF(X25519(ephemeral, recipient), info = encapsulated | recipient's public key)
import { concat } from '@saltworks/core';
import {
  drawRandom,
  invalidArgument,
  isBytes,
  NO_BYTES,
  secretArgument,
  tagOf,
  weakKey,
  withTemporary,
} from '@saltworks/core/internal';
import { x25519, x25519PublicKey } from '@saltworks/primitives/x25519';
import { type Kem, kemArgument } from './kem.ts';
import { HASH_BYTES, labeledExpand, labeledExtract } from './labels.ts';

const KEY_BYTES = 32;
const SUITE = 'KEM\x00\x20';
const OTHER = 'X-Wing, import hpke/xwing';
/** A raw key is shorter than this, and SPKI, the shortest of the stored forms, is this long. */
const SPKI_BYTES = 44;

/** The way to a raw key from WebCrypto's and Node's objects, a JWK, DER or PEM. */
function adviseImport(value: unknown, importer: string): string | undefined {
  if (isBytes(value) && value.length < SPKI_BYTES) return undefined;
  const advice = `read it with keys.x25519.${importer}`;
  if (/CryptoKey|KeyObject/.test(tagOf(value))) return `export it as a JWK, and ${advice}`;
  if (isBytes(value)) return `if that is PEM, DER, hex or base64, ${advice}`;
  if (typeof value === 'string') return `${advice}, or decode a raw key with fromHex or fromBase64`;
  if (tagOf(value) === 'ArrayBuffer') return `${advice}, or use new Uint8Array(buffer) for a raw key`;
  return Object(value).kty === undefined ? undefined : `that is a JWK: ${advice}`;
}

const advisePublicKey = (value: unknown): string | undefined => adviseImport(value, 'importPublicKey');
const adviseSecretKey = (value: unknown): string | undefined =>
  isBytes(value) && value.length === 64
    ? 'if that is a signing key, convert it with sign.toBoxSecretKey'
    : adviseImport(value, 'importKeyPair');

/** The RFC's ExtractAndExpand, with an empty salt. */
function derive(out: Uint8Array, material: Uint8Array, extractLabel: string, label: string, info: Uint8Array): void {
  withTemporary(HASH_BYTES, (key) => {
    labeledExtract(key, SUITE, NO_BYTES, extractLabel, material);
    labeledExpand(out, SUITE, key, label, info);
  });
}

function agree(shared: Uint8Array, scalar: Uint8Array, point: Uint8Array, name: string, bothKeys: Uint8Array): void {
  withTemporary(KEY_BYTES, (product) => {
    // Section 7.1.4: both ends must refuse a product of all zeros.
    if (!x25519(product, scalar, point)) throw weakKey(name);
    derive(shared, product, 'eae_prk', 'shared_secret', bothKeys);
  });
}

export function deriveSecretKey(out: Uint8Array, seed: Uint8Array): void {
  derive(out, seed, 'dkp_prk', 'sk', NO_BYTES);
}

export const x25519Kem: Kem = {
  id: 0x0020,
  encapsulate: (shared, publicKey) =>
    withTemporary(KEY_BYTES, (ephemeral) => {
      drawRandom(ephemeral);
      const recipient = kemArgument(publicKey, 'publicKey', KEY_BYTES, 1216, OTHER, advisePublicKey);
      const encapsulated = x25519PublicKey(ephemeral);
      agree(shared, ephemeral, recipient, 'publicKey', concat(encapsulated, recipient));
      // The recipient hashes its key as it computes it, with this bit clear, so it could never open the message.
      if (recipient[KEY_BYTES - 1] > 0x7f)
        throw invalidArgument(
          'publicKey',
          'an X25519 public key',
          'bytes with the top bit set',
          'is it a signing key?',
        );
      return encapsulated;
    }),
  decapsulate(shared, encapsulated, secretKey) {
    const ephemeral = kemArgument(encapsulated, 'encapsulated', KEY_BYTES, 1120, OTHER);
    const scalar = secretArgument(secretKey, 'secretKey', KEY_BYTES, KEY_BYTES, adviseSecretKey);
    agree(shared, scalar, ephemeral, 'encapsulated', concat(ephemeral, x25519PublicKey(scalar)));
  },
};
