// What HPKE needs of a key encapsulation mechanism (RFC 9180, section 4).
import type { OwnedBytes } from '@saltworks/core';
import { type Adviser, invalidArgument, isBytes, publicArgument, wrongType } from '@saltworks/core/internal';

/** Section 7.1.3: a seed should hold as much entropy as a secret key. */
export const MIN_SEED_BYTES = 32;
export const SHARED_SECRET_BYTES = 32;

/** Each function checks its own arguments, and writes the shared secret to `shared`. */
export interface Kem {
  /** Its number in IANA's registry. */
  id: number;
  /** Returns the encapsulated key. */
  encapsulate(shared: Uint8Array, publicKey: unknown): OwnedBytes;
  decapsulate(shared: Uint8Array, encapsulated: unknown, secretKey: unknown): void;
}

/** Checks a public or encapsulated key. One of `otherLength` belongs to the entry point that `other` names. */
export function kemArgument(
  value: unknown,
  name: string,
  length: number,
  otherLength: number,
  other: string,
  advise?: Adviser,
): Uint8Array {
  const advice = advise?.(value);
  if (advice && !isBytes(value)) throw wrongType(name, 'a Uint8Array', value, advice);
  const bytes = publicArgument(value, name);
  if (bytes.length === length) return bytes;
  throw invalidArgument(
    name,
    `${length} bytes long`,
    bytes.length,
    bytes.length === otherLength ? `for ${other}` : advice,
  );
}
