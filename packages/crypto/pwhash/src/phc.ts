// The PHC string format, as strictly as libsodium reads it.
import { fromBase64, toBase64 } from '@saltworks/encoding';
import { ARGON2_VERSION, type Argon2Parameters } from '@saltworks/primitives/argon2';
import { type Algorithm, MAX_UINT32, MIN_LANE_KIBIBYTES, MIN_OUTPUT_BYTES } from './costs.ts';
import { storedHashArgument } from './stored-hash.ts';

export interface StoredHash extends Argon2Parameters {
  readonly salt: Uint8Array;
  readonly digest: Uint8Array;
}

const BASE64 = { variant: 'standard-unpadded' } as const;
const MIN_SALT_BYTES = 8;
const MAX_LANES = 0xffffff;
/** A NUL ends the string, as in C: bindings hand out libsodium's whole 128-byte buffer. */
const FORMAT = /^\$(argon2id?)\$v=19\$m=([1-9]\d*),t=([1-9]\d*),p=([1-9]\d*)\$([^$\0]*)\$([^$\0]*)(?:\0|$)/;

export function formatHash({ algorithm, kibibytes, passes, lanes, salt, digest }: StoredHash): string {
  const costs = `m=${kibibytes},t=${passes},p=${lanes}`;
  return ['', algorithm, `v=${ARGON2_VERSION}`, costs, toBase64(salt, BASE64), toBase64(digest, BASE64)].join('$');
}

function decodeField(text: string, minLength: number): Uint8Array | undefined {
  try {
    const bytes = fromBase64(text, BASE64);
    return bytes.length >= minLength ? bytes : undefined;
  } catch {
    return undefined;
  }
}

/** Returns `undefined` for a string that is malformed. */
export function parseHash(hash: string): StoredHash | undefined {
  const fields = FORMAT.exec(storedHashArgument(hash));
  if (!fields) return undefined;
  const [kibibytes, passes, lanes] = fields.slice(2, 5).map(Number);
  if (Math.max(kibibytes, passes) > MAX_UINT32 || lanes > Math.min(MAX_LANES, kibibytes / MIN_LANE_KIBIBYTES)) {
    return undefined;
  }
  const salt = decodeField(fields[5], MIN_SALT_BYTES);
  const digest = decodeField(fields[6], MIN_OUTPUT_BYTES);
  return salt && digest && { algorithm: fields[1] as Algorithm, kibibytes, passes, lanes, salt, digest };
}
