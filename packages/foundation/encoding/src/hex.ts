import type { OwnedBytes, SecretInput } from '@saltworks/core';
import { optionsArgument } from '@saltworks/core/internal';
import { within } from './masks.ts';
import { type DecodeOptions, decode, encode, type Radix } from './radix.ts';

export const HEX: Radix = {
  alphabet: {
    bitsPerDigit: 4,
    codeOf: (digit) => digit + 0x30 + (within(digit, 10, 15) & (0x61 - 0x3a)),
    // Each run of characters gives its digit plus one, so that no match gives -1.
    digitOf: (code) =>
      ((within(code, 0x30, 0x39) & (code - 0x30 + 1)) |
        (within(code | 0x20, 0x61, 0x66) & ((code | 0x20) - 0x61 + 11))) -
      1,
  },
  groupLength: 1,
};

/** Encodes as lower-case hex, in constant time. Matches `sodium_bin2hex`. */
export function toHex(bytes: SecretInput): string {
  return encode(HEX, bytes);
}

/**
 * Decodes hex of either case, in constant time. `ignore` applies between bytes, not inside one. Matches `sodium_hex2bin`.
 *
 * @throws `INVALID_ENCODING` for any other character, or an odd number of digits.
 */
export function fromHex(text: string, options?: DecodeOptions): OwnedBytes {
  return decode('hex', HEX, text, optionsArgument(options, ['ignore']).ignore);
}
