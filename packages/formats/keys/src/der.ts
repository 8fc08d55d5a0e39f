// RFC 8410's keys in DER. Only tags, lengths and identifiers steer the reading.
//
//   public:   SEQUENCE { SEQUENCE { OID }, BIT STRING key }
//   private:  SEQUENCE { INTEGER version - 1, SEQUENCE { OID }, OCTET STRING { OCTET STRING key },
//                        [0] attributes OPTIONAL, [1] BIT STRING public key OPTIONAL }
import { toHex } from '@saltworks/encoding';
import { all, contains, oneOf, same } from '@saltworks/encoding/internal';
import { certificate, isKeySized, malformed, otherAlgorithm, sized, underPassphrase, wrongKey } from './refusals.ts';
import { join } from './scratch.ts';
import type { Curve, StoredKey } from './types.ts';

const INTEGER = 0x02;
const BIT_STRING = 0x03;
const OCTET_STRING = 0x04;
const OID = 0x06;
const SEQUENCE = 0x30;
const ATTRIBUTES = 0xa0;
const PUBLIC_KEY = 0x81;
/** As the ring library wrote it before version 0.17. */
const WRAPPED_PUBLIC_KEY = 0xa1;

/** An algorithm of RFC 8410, less the last byte. */
const ALGORITHM = '\x30\x05\x06\x03\x2b\x65';
const OTHER_ALGORITHMS: Record<string, string | undefined> = {
  '2a864886f70d010101': 'RSA',
  '2a864886f70d01010a': 'RSA-PSS',
  '2a8648ce380401': 'DSA',
  '2a8648ce3d0201': 'an EC curve',
  '2a8648ce3d030107': 'EC P-256',
  '2b81040022': 'EC P-384',
  '2b81040023': 'EC P-521',
  '2b8104000a': 'EC secp256k1',
  '2b656f': 'X448',
  '2b6571': 'Ed448',
};

interface Element {
  tag: number;
  content: Uint8Array;
}

/**
 * DER starts with a SEQUENCE, but so may a raw key or text. Input of a raw key's length must therefore also hold RFC
 * 8410's algorithm identifier. Other input must hold the tag of an INTEGER or an OID, which text never does.
 */
export function looksLikeDer(bytes: Uint8Array): boolean {
  const hasTag = isKeySized(bytes) ? contains(bytes, ALGORITHM) : !all(bytes, (byte) => ~oneOf(byte, '\x02\x06'));
  return (same(bytes[0] | 0, SEQUENCE) & +hasTag) !== 0;
}

/** Decoding as text changes a key's bytes, but not these, which are ASCII and hold control characters. */
export const holdsAlgorithm = (ascii: Uint8Array): boolean => contains(ascii, ALGORITHM);

function elementsOf(bytes: Uint8Array): Element[] {
  const elements = [];
  for (let offset = 0; offset < bytes.length; ) {
    const tag = bytes[offset++];
    let length = bytes[offset++];
    if (length >= 0x80) {
      const size = length - 0x80;
      length = size === 1 ? bytes[offset] : (bytes[offset] << 8) | bytes[offset + 1];
      if (size < 1 || size > 2 || length < 0x80 * size) {
        throw malformed(
          'DER',
          'a length in a form that it forbids',
          'if this is BER, convert it with "openssl pkey -in FILE"',
        );
      }
      offset += size;
    }
    if (!(offset + length <= bytes.length))
      throw malformed('DER', 'data that is cut short, or has stray bytes after it');
    elements.push({ tag, content: bytes.subarray(offset, offset + length) });
    offset += length;
  }
  return elements;
}

function contentOf(element: Element | undefined, tag: number): Uint8Array {
  if (element?.tag === tag) return element.content;
  throw malformed('DER', 'a structure that is neither PKCS#8 nor SPKI');
}

function only(bytes: Uint8Array, tag: number): Uint8Array {
  const elements = elementsOf(bytes);
  if (elements.length > 1) throw malformed('DER', 'stray bytes after a value');
  return contentOf(elements[0], tag);
}

const nameOf = (element?: Element): string | undefined =>
  element?.tag === OID ? OTHER_ALGORITHMS[toHex(element.content)] : undefined;

function curveOf(algorithm: Element | undefined): Curve {
  const [identifier, parameters] = elementsOf(contentOf(algorithm, SEQUENCE));
  const oid = toHex(contentOf(identifier, OID));
  if (oid !== '2b6570' && oid !== '2b656e') throw otherAlgorithm(nameOf(parameters) ?? nameOf(identifier));
  if (parameters) throw malformed('DER', 'algorithm parameters, which RFC 8410 forbids');
  return oid === '2b6570' ? 'Ed25519' : 'X25519';
}

function keyInBits(bits: Uint8Array): Uint8Array {
  if (bits[0] !== 0) throw malformed('DER', 'a public key that is no whole number of bytes');
  return sized(bits.subarray(1), 'DER');
}

function readPrivate([version, algorithm, key, ...rest]: Element[]): StoredKey {
  // PKCS#1 and SEC 1 start with an INTEGER too.
  if (algorithm?.tag === INTEGER) throw otherAlgorithm(rest.length === 3 ? 'DSA' : 'RSA');
  if (algorithm?.tag === OCTET_STRING)
    throw otherAlgorithm((key && nameOf(elementsOf(key.content)[0])) ?? 'an EC curve');
  const number = version.content.length === 1 ? version.content[0] : -1;
  if (number === 3)
    throw wrongKey(
      'other-format',
      'a PKCS#12 bundle',
      'take out its key with "openssl pkcs12 -in FILE -nocerts -nodes"',
    );
  if (number !== 0 && number !== 1) throw malformed('DER', 'a version of PKCS#8 other than 1 and 2');
  const curve = curveOf(algorithm);
  const secret = sized(only(contentOf(key, OCTET_STRING), OCTET_STRING), 'DER');
  const [last, stray] = rest.slice(rest[0]?.tag === ATTRIBUTES ? 1 : 0);
  if (stray) throw malformed('DER', 'a field after the public key');
  if (!last) return { curve, secret };
  const bits = last.tag === WRAPPED_PUBLIC_KEY ? only(last.content, BIT_STRING) : contentOf(last, PUBLIC_KEY);
  return { curve, secret, publicKey: keyInBits(bits) };
}

/** The halves are views of `bytes`. */
export function readDer(bytes: Uint8Array): StoredKey {
  const fields = elementsOf(only(bytes, SEQUENCE));
  const [first, second, stray] = fields;
  if (first?.tag === INTEGER) return readPrivate(fields);
  if (second?.tag === OCTET_STRING) throw underPassphrase();
  if (second?.tag === SEQUENCE && stray?.tag === BIT_STRING) throw certificate();
  const curve = curveOf(first);
  if (stray) throw malformed('DER', 'a field after the public key');
  return { curve, publicKey: keyInBits(contentOf(second, BIT_STRING)) };
}

const algorithmOf = (curve: Curve): string => ALGORITHM + (curve === 'Ed25519' ? '\x70' : '\x6e');

export function writeSpki(curve: Curve, publicKey: Uint8Array): Uint8Array {
  return join('\x30\x2a', algorithmOf(curve), '\x03\x21\0', publicKey);
}

/** With `publicKey`, this is version 2. */
export function writePkcs8(curve: Curve, secret: Uint8Array, publicKey?: Uint8Array): Uint8Array {
  const key = [algorithmOf(curve), '\x04\x22\x04\x20', secret];
  return publicKey ? join('\x30\x51\x02\x01\x01', ...key, '\x81\x21\0', publicKey) : join('\x30\x2e\x02\x01\0', ...key);
}
