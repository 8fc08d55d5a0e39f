// The PHC string format. It is written as libsodium writes it, and read as other libraries write it too.
import { fromBase64, toBase64 } from '@saltworks/encoding';
import { ARGON2_VERSION, type Argon2Parameters } from '@saltworks/primitives/argon2';
import { MAX_UINT32, MIN_SALT_BYTES, MIN_TAG_BYTES, mostLanes } from './costs.ts';
import { readStoredHash } from './stored-hash.ts';

export interface StoredHash extends Argon2Parameters {
  readonly salt: Uint8Array;
  readonly digest: Uint8Array;
  /** Whether it has a `keyid`, which names the secret that it was made with and is not itself hashed. */
  readonly needsSecret?: boolean;
}

const BASE64 = { variant: 'standard-unpadded' } as const;
/**
 * Django puts `argon2` in front, and version 16 was written with no `v=`.
 * A NUL ends the string, as in C: bindings hand out libsodium's whole 128-byte buffer.
 */
const FORMAT = /^(?:argon2)?\$(argon2(?:id|i|d))(?:\$v=(16|19))?\$([^$\0]*)\$([^$\0]*)\$([^$\0]*)(?:\0|$)/;
const PARAMETER = /^(?:[mtp]=[1-9]\d*|(?:data|keyid)=[^=]*)$/;

export function formatHash({ algorithm, kibibytes, passes, lanes, salt, digest }: StoredHash): string {
  const costs = `m=${kibibytes},t=${passes},p=${lanes}`;
  return ['', algorithm, `v=${ARGON2_VERSION}`, costs, toBase64(salt, BASE64), toBase64(digest, BASE64)].join('$');
}

function decodeField(text = '', minLength = 0): Uint8Array | undefined {
  try {
    const bytes = fromBase64(text, BASE64);
    return bytes.length >= minLength ? bytes : undefined;
  } catch {
    return undefined;
  }
}

/** Reads `name=value` pairs in any order. One that is unknown or repeated makes the list malformed. */
function parseParameters(list: string): Record<string, string> | undefined {
  const values: Record<string, string> = {};
  for (const pair of list.split(',')) {
    const [name, value] = pair.split('=');
    if (!PARAMETER.test(pair) || name in values) return undefined;
    values[name] = value;
  }
  return values;
}

/** Returns `undefined` for a string that is malformed. */
export function parseHash(hash: string): StoredHash | undefined {
  return readStoredHash(hash, parseBareHash);
}

function parseBareHash(text: string): StoredHash | undefined {
  const fields = FORMAT.exec(text);
  const values = fields && parseParameters(fields[3]);
  if (!values) return undefined;
  // A cost that is missing is NaN, which is in no range.
  const [kibibytes, passes, lanes] = [values.m, values.t, values.p].map(Number);
  if (!(Math.max(kibibytes, passes) <= MAX_UINT32 && lanes <= mostLanes(kibibytes))) return undefined;
  const salt = decodeField(fields[4], MIN_SALT_BYTES);
  const digest = decodeField(fields[5], MIN_TAG_BYTES);
  const associatedData = decodeField(values.data);
  const keyId = decodeField(values.keyid);
  if (!(salt && digest && associatedData && keyId)) return undefined;
  const algorithm = fields[1] as StoredHash['algorithm'];
  const version = fields[2] === '19' ? ARGON2_VERSION : 16;
  return { algorithm, version, kibibytes, passes, lanes, salt, digest, associatedData, needsSecret: keyId.length > 0 };
}
