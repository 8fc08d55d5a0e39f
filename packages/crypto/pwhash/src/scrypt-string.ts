// libsodium's `$7$` strings: log2(N), r, p, the salt, `$` and the digest, in little-endian digits of base 64.
import { encodeUtf8 } from '@saltworks/encoding';
import type { ScryptParameters } from '@saltworks/primitives/scrypt';
import { readStoredHash } from './stored-hash.ts';

export interface StoredHash extends ScryptParameters {
  /** The characters themselves are the salt: they are never decoded. */
  readonly salt: Uint8Array;
  /** In digits. Absent if no `$` stands before it, which libsodium minds only when it verifies. */
  readonly digest: Uint8Array | undefined;
}

/** The length of a salt or a digest, in digits. */
export const FIELD_DIGITS = 43;
const SALT_AT = 14;
const SEPARATOR_AT = 57;
const HASH_BYTES = 101;
const DOLLAR = 0x24;
/** A NUL ends the string, as in C. */
const FORMAT = /^\$7\$([./\dA-Za-z])([./\dA-Za-z]{5})([./\dA-Za-z]{5})[^\0]*/;

/** Maps 0 to 63 onto `./0-9A-Za-z`, with no branch or table. */
function digitOf(value: number): number {
  return value + 46 + (((11 - value) >> 8) & 7) + (((37 - value) >> 8) & 6);
}

/** Writes `bytes` as `digits`, in constant time. */
export function writeDigits(digits: Uint8Array, bytes: Uint8Array): Uint8Array {
  for (let index = 0; index < digits.length; index++) {
    const at = (6 * index) >> 3;
    const pair = bytes[at] | (at + 1 < bytes.length ? bytes[at + 1] << 8 : 0);
    digits[index] = digitOf((pair >> ((6 * index) & 7)) & 63);
  }
  return digits;
}

function formatNumber(value: number, length: number): string {
  return String.fromCharCode(...Array.from({ length }, (_, place) => digitOf((value >> (6 * place)) & 63)));
}

function parseNumberVartime(digits: string): number {
  return [...digits].reduceRight((value, digit) => {
    return 64 * value + digit.charCodeAt(0) - (digit >= 'a' ? 59 : digit >= 'A' ? 53 : 46);
  }, 0);
}

export function formatHash({ N, r, p }: ScryptParameters, salt: Uint8Array, digest: Uint8Array): string {
  const costs = formatNumber(31 - Math.clz32(N), 1) + formatNumber(r, 5) + formatNumber(p, 5);
  return `$7$${costs}${String.fromCharCode(...salt)}$${String.fromCharCode(...digest)}`;
}

function wellFormedBytes(text: string): Uint8Array | undefined {
  try {
    return encodeUtf8(text);
  } catch {
    return undefined;
  }
}

/** Returns `undefined` for a string that is malformed. Its costs may still be out of range. */
export function parseHash(hash: string): StoredHash | undefined {
  return readStoredHash(hash, parseBareHash);
}

function parseBareHash(text: string): StoredHash | undefined {
  const fields = FORMAT.exec(text);
  if (!fields) return undefined;
  const bytes = wellFormedBytes(fields[0]);
  if (bytes?.length !== HASH_BYTES) return undefined;
  const [log2N, r, p] = fields.slice(1).map(parseNumberVartime);
  const digest = bytes[SEPARATOR_AT] === DOLLAR ? bytes.subarray(SEPARATOR_AT + 1) : undefined;
  return { N: 2 ** log2N, r, p, salt: bytes.subarray(SALT_AT, SEPARATOR_AT), digest };
}
