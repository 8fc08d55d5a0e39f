import type { OwnedBytes, Secret, SecretInput } from '@saltworks/core';
import { allocate, optionsArgument, refuseIgnored } from '@saltworks/core/internal';
import { takeString } from './code-units.ts';
import { within } from './masks.ts';
import {
  type Alphabet,
  bytesToEncode,
  type DecodeIntoOptions,
  type DecodeOptions,
  decode,
  decodedLength,
  encodedLength,
  PADDING,
  type Radix,
  variantOf,
} from './radix.ts';

export type Base32Variant = 'standard' | 'standard-unpadded';

export interface Base32Options {
  /** By default `'standard'`. */
  variant?: Base32Variant;
}

/** A to Z, then 2 to 7. */
const ALPHABET: Alphabet = {
  bitsPerDigit: 5,
  digitOf: (code) =>
    ((within(code, 0x41, 0x5a) & (code - 0x41 + 1)) | (within(code, 0x32, 0x37) & (code - 0x32 + 27))) - 1,
};

const codeOf = (digit: number): number =>
  (within(digit, 0, 25) & (digit + 0x41)) | (within(digit, 26, 31) & (digit - 26 + 0x32));

const BASE32: Record<Base32Variant, Radix> = {
  standard: { alphabet: ALPHABET, groupLength: 8 },
  'standard-unpadded': { alphabet: ALPHABET, groupLength: 1 },
};

/** Encodes as base32 (RFC 4648, section 6), in constant time. */
export function toBase32(bytes: SecretInput, options?: Base32Options): string {
  if (arguments.length > 2) refuseIgnored(arguments, 2);
  const radix = variantOf(BASE32, optionsArgument(options, ['variant']).variant);
  const input = bytesToEncode(bytes);
  const codes = allocate(encodedLength(radix, input.length));
  let written = 0;
  let pending = 0;
  let bits = 0;
  for (let index = 0; index < input.length; index++) {
    pending = ((pending & 0xff) << 8) | input[index];
    for (bits += 8; bits >= 5; ) {
      bits -= 5;
      codes[written++] = codeOf((pending >> bits) & 31);
    }
  }
  if (bits > 0) codes[written++] = codeOf((pending << (5 - bits)) & 31);
  return takeString(codes.fill(PADDING, written));
}

/** Decodes base32 into `out`, an array or a Secret, and returns that. */
export function fromBase32<Out extends Uint8Array | Secret>(
  text: string,
  options: Base32Options & DecodeIntoOptions<Out>,
): Out;
/**
 * Decodes base32 (RFC 4648, section 6), in constant time.
 *
 * @throws `INVALID_ENCODING` for text that {@link toBase32} would not write, lower case included.
 */
export function fromBase32(text: string, options?: Base32Options & DecodeOptions): OwnedBytes;
export function fromBase32(
  text: string,
  options?: Base32Options & Partial<DecodeIntoOptions<Uint8Array | Secret>>,
): Uint8Array | Secret {
  if (arguments.length > 2) refuseIgnored(arguments, 2);
  const { variant, ignore, out } = optionsArgument(options, ['variant', 'ignore', 'out']);
  return decode('upper-case base32', variantOf(BASE32, variant), text, ignore, out, BASE32);
}

/** How many characters {@link toBase32} writes for `byteLength` bytes. */
export function base32EncodedLength(byteLength: number, options?: Base32Options): number {
  if (arguments.length > 2) refuseIgnored(arguments, 2);
  return encodedLength(variantOf(BASE32, optionsArgument(options, ['variant']).variant), byteLength);
}

/** How many bytes {@link fromBase32} gives for `text`, if it accepts it. This does not check the text. */
export function base32DecodedLength(text: string, options?: Base32Options & DecodeOptions): number {
  if (arguments.length > 2) refuseIgnored(arguments, 2);
  const { variant, ignore } = optionsArgument(options, ['variant', 'ignore']);
  return decodedLength(variantOf(BASE32, variant), text, ignore);
}
