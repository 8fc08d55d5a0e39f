import type { OwnedBytes, SecretInput } from '@saltworks/core';
import { optionsArgument } from '@saltworks/core/internal';
import { within } from './masks.ts';
import { type Alphabet, type DecodeOptions, decode, encode, type Radix, variantOf } from './radix.ts';

export type Base32Variant = 'standard' | 'standard-unpadded';

export interface Base32Options {
  /** By default `'standard'`. */
  variant?: Base32Variant;
}

/** A to Z, then 2 to 7. */
const ALPHABET: Alphabet = {
  bitsPerDigit: 5,
  codeOf: (digit) => (within(digit, 0, 25) & (digit + 0x41)) | (within(digit, 26, 31) & (digit - 26 + 0x32)),
  digitOf: (code) =>
    ((within(code, 0x41, 0x5a) & (code - 0x41 + 1)) | (within(code, 0x32, 0x37) & (code - 0x32 + 27))) - 1,
};

const BASE32: Record<Base32Variant, Radix> = {
  standard: { alphabet: ALPHABET, groupLength: 8 },
  'standard-unpadded': { alphabet: ALPHABET, groupLength: 1 },
};

/** Encodes as base32 (RFC 4648, section 6), in constant time. */
export function toBase32(bytes: SecretInput, options?: Base32Options): string {
  return encode(variantOf(BASE32, optionsArgument(options, ['variant']).variant), bytes);
}

/**
 * Decodes base32 (RFC 4648, section 6), in constant time.
 *
 * @throws `INVALID_ENCODING` for text that {@link toBase32} would not write, lower case included.
 */
export function fromBase32(text: string, options?: Base32Options & DecodeOptions): OwnedBytes {
  const { variant, ignore } = optionsArgument(options, ['variant', 'ignore']);
  return decode('upper-case base32', variantOf(BASE32, variant), text, ignore, BASE32);
}
