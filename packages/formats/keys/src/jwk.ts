// RFC 8037's keys. Only "kty", "crv", "x" and "d" are read.
import { toBase64 } from '@saltworks/encoding';
import { stringOf, tryDecodeBase64 } from '@saltworks/encoding/internal';
import { malformed, otherAlgorithm, sized, wrongKey } from './refusals.ts';
import type { Keep } from './scratch.ts';
import type { Curve, Jwk, SecretJwk, StoredKey } from './types.ts';

/** Gives a member's text as ASCII, `null` if it is no string, or `undefined` if it is absent. */
export type Members = (name: string) => Uint8Array | null | undefined;

const OTHER_CURVES = ['P-256', 'P-384', 'P-521', 'secp256k1', 'Ed448', 'X448'];

function curveOf(member: Members): Curve {
  const [type, curve] = [member('kty'), member('crv')].map((text) => (text ? stringOf(text.subarray(0, 16)) : ''));
  if (!type && member('keys') !== undefined)
    throw wrongKey('several-keys', 'a set of JWKs', 'pass one member of its "keys"');
  if (!type && member('data') === null)
    throw malformed('JWK', 'what looks like a Buffer as JSON', 'pass its member "data"');
  if (!type) throw malformed('JWK', 'an object with no "kty"');
  if (type === 'oct') throw wrongKey('other-algorithm', 'a shared key', 'pass its member "k" to parseKey');
  if (type === 'RSA') throw otherAlgorithm(type);
  if (type === 'OKP' && (curve === 'Ed25519' || curve === 'X25519')) return curve;
  if (OTHER_CURVES.includes(curve)) throw otherAlgorithm(curve);
  throw malformed('JWK', 'an unknown type', '"kty" must be "OKP", and "crv" "Ed25519" or "X25519"');
}

export function readJwk(member: Members, keep: Keep): StoredKey {
  function half(name: string): Uint8Array | undefined {
    const text = member(name);
    if (text === undefined) return undefined;
    if (text === null) throw malformed('JWK', `a member "${name}" that is no string`);
    const bytes = tryDecodeBase64(text);
    if (typeof bytes === 'string') throw malformed('JWK', `a member "${name}" whose base64 has ${bytes}`);
    return sized(keep(bytes), 'JWK');
  }
  const key = { curve: curveOf(member), secret: half('d'), publicKey: half('x') };
  if (!key.publicKey && !key.secret) throw malformed('JWK', 'neither "x" nor "d"');
  return key;
}

export function writeJwk(curve: Curve, publicKey: Uint8Array, secret?: Uint8Array): Jwk | SecretJwk {
  const encode = (bytes: Uint8Array): string => toBase64(bytes, { variant: 'url-unpadded' });
  const jwk: Jwk = { kty: 'OKP', crv: curve, x: encode(publicKey) };
  return secret ? { ...jwk, d: encode(secret) } : jwk;
}
