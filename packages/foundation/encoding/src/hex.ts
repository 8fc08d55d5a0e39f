import type { OwnedBytes, Secret, SecretInput } from '@saltworks/core';
import { optionsArgument, refuseIgnored } from '@saltworks/core/internal';
import { hexCodec } from '@saltworks/primitives/radix';
import { within } from './masks.ts';
import {
  type DecodeIntoOptions,
  type DecodeOptions,
  decode,
  decodedLength,
  encode,
  encodedLength,
  type KernelRadix,
} from './radix.ts';

export const HEX: KernelRadix = {
  alphabet: {
    bitsPerDigit: 4,
    codec: /* @__PURE__ */ hexCodec(),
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
  if (arguments.length > 1) refuseIgnored(arguments, 1, /^(hex|utf-?8)$/i);
  return encode(HEX, bytes);
}

/** Decodes hex into `out`, an array or a Secret, and returns that. */
export function fromHex<Out extends Uint8Array | Secret>(text: string, options: DecodeIntoOptions<Out>): Out;
/**
 * Decodes hex of either case, in constant time. `ignore` applies between bytes, not inside one. Matches `sodium_hex2bin`.
 *
 * @throws `INVALID_ENCODING` for any other character, or an odd number of digits.
 */
export function fromHex(text: string, options?: DecodeOptions): OwnedBytes;
export function fromHex(text: string, options?: Partial<DecodeIntoOptions<Uint8Array | Secret>>): Uint8Array | Secret {
  if (arguments.length > 2) refuseIgnored(arguments, 2);
  const { ignore, out } = optionsArgument(options, ['ignore', 'out']);
  return decode('hex', HEX, text, ignore, out);
}

/** How many characters {@link toHex} writes for `byteLength` bytes. */
export function hexEncodedLength(byteLength: number): number {
  if (arguments.length > 1) refuseIgnored(arguments, 1);
  return encodedLength(HEX, byteLength);
}

/** How many bytes {@link fromHex} gives for `text`, if it accepts it. This does not check the text. */
export function hexDecodedLength(text: string, options?: DecodeOptions): number {
  if (arguments.length > 2) refuseIgnored(arguments, 2);
  const { ignore } = optionsArgument(options, ['ignore']);
  return decodedLength(HEX, text, ignore);
}
