import type { OwnedBytes, Secret, SecretInput } from '@saltworks/core';
import { optionsArgument, refuseIgnored } from '@saltworks/core/internal';
import { base64Codec } from '@saltworks/primitives/radix';
import { same, within } from './masks.ts';
import {
  type DecodeIntoOptions,
  type DecodeOptions,
  decode,
  decodedLength,
  encode,
  encodedLength,
  type KernelRadix,
  variantOf,
} from './radix.ts';

export type Base64Variant = 'standard' | 'standard-unpadded' | 'url' | 'url-unpadded';

export interface Base64Options {
  /** By default `'standard'`. */
  variant?: Base64Variant;
}

/** A to Z, a to z, 0 to 9, and the two characters in which the variants differ. */
function alphabetEndingIn(code62: number, code63: number): KernelRadix['alphabet'] {
  return {
    bitsPerDigit: 6,
    codec: base64Codec(code62, code63),
    digitOf: (code) =>
      ((within(code, 0x41, 0x5a) & (code - 0x41 + 1)) |
        (within(code, 0x61, 0x7a) & (code - 0x61 + 27)) |
        (within(code, 0x30, 0x39) & (code - 0x30 + 53)) |
        (same(code, code62) & 63) |
        (same(code, code63) & 64)) -
      1,
  };
}

const STANDARD = /* @__PURE__ */ alphabetEndingIn(0x2b, 0x2f);
const URL_SAFE = /* @__PURE__ */ alphabetEndingIn(0x2d, 0x5f);

export const BASE64: Record<Base64Variant, KernelRadix> = {
  standard: { alphabet: STANDARD, groupLength: 4 },
  'standard-unpadded': { alphabet: STANDARD, groupLength: 1 },
  url: { alphabet: URL_SAFE, groupLength: 4 },
  'url-unpadded': { alphabet: URL_SAFE, groupLength: 1 },
};

/** Encodes as base64, in constant time. Matches `sodium_bin2base64`. */
export function toBase64(bytes: SecretInput, options?: Base64Options): string {
  if (arguments.length > 2) refuseIgnored(arguments, 2);
  return encode(variantOf(BASE64, optionsArgument(options, ['variant']).variant), bytes);
}

/** Decodes base64 into `out`, an array or a Secret, and returns that. */
export function fromBase64<Out extends Uint8Array | Secret>(
  text: string,
  options: Base64Options & DecodeIntoOptions<Out>,
): Out;
/**
 * Decodes base64, in constant time. Matches `sodium_base642bin`.
 *
 * @throws `INVALID_ENCODING` for text that {@link toBase64} would not write. It names a variant that fits, if it finds one.
 */
export function fromBase64(text: string, options?: Base64Options & DecodeOptions): OwnedBytes;
export function fromBase64(
  text: string,
  options?: Base64Options & Partial<DecodeIntoOptions<Uint8Array | Secret>>,
): Uint8Array | Secret {
  if (arguments.length > 2) refuseIgnored(arguments, 2);
  const { variant, ignore, out } = optionsArgument(options, ['variant', 'ignore', 'out']);
  return decode('base64 of the chosen variant', variantOf(BASE64, variant), text, ignore, out, BASE64);
}

/** How many characters {@link toBase64} writes for `byteLength` bytes. */
export function base64EncodedLength(byteLength: number, options?: Base64Options): number {
  if (arguments.length > 2) refuseIgnored(arguments, 2);
  return encodedLength(variantOf(BASE64, optionsArgument(options, ['variant']).variant), byteLength);
}

/** How many bytes {@link fromBase64} gives for `text`, if it accepts it. This does not check the text. */
export function base64DecodedLength(text: string, options?: Base64Options & DecodeOptions): number {
  if (arguments.length > 2) refuseIgnored(arguments, 2);
  const { variant, ignore } = optionsArgument(options, ['variant', 'ignore']);
  return decodedLength(variantOf(BASE64, variant), text, ignore);
}
