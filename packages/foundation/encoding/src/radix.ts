// What hex, base32 and base64 (RFC 4648) share. Time depends on where the digits are, never on which. A codec takes
// plain hex and base64, for as many windows as the text stays plain; `tryDecode` reads the rest, and gives every refusal.
import { type OwnedBytes, SaltworksError, type Secret, type SecretInput } from '@saltworks/core';
import {
  allocate,
  choiceArgument,
  copy,
  integerArgument,
  invalidArgument,
  mismatch,
  NO_BYTES,
  PRINTED_SECRET,
  REDACTED,
  secretArgument,
  textArgument,
} from '@saltworks/core/internal';
import type { DigitCodec } from '@saltworks/primitives/radix';
import { stringOfAscii, stringTooLong } from './code-units.ts';
import { type Codes, oneOf, same } from './masks.ts';

export interface Alphabet {
  readonly bitsPerDigit: number;
  /** The quick way for plain text. Base32 has none. */
  readonly codec?: DigitCodec;
  /** Returns -1 for a character that is no digit. */
  digitOf(code: number): number;
}

export type KernelRadix = Radix & { readonly alphabet: Required<Alphabet> };

export interface Radix {
  readonly alphabet: Alphabet;
  /** `=` pads the text to a multiple of this length, so 1 means no padding. */
  readonly groupLength: number;
}

export interface DecodeOptions {
  /** Characters to skip, such as `' \r\n'`. A digit is never skipped. */
  ignore?: string;
}

export interface DecodeIntoOptions<Out extends Uint8Array | Secret> extends DecodeOptions {
  /** Where to write, and what to return: an array or a Secret of exactly the decoded length. A refusal leaves it as it was. */
  out: Out;
}

export const PADDING = 0x3d;
/** A power of two, so whole groups of every radix. A refusal reads about this many characters one at a time. */
const WINDOW = 16384;
const MAX_GROUP_LENGTH = 8;

const bytesIn = (alphabet: Alphabet, digits: number): number => Math.floor((digits * alphabet.bitsPerDigit) / 8);

/** Checks the `variant` option. */
export function variantOf<Variant extends string, Chosen extends Radix>(
  variants: Record<Variant, Chosen>,
  variant: unknown = 'standard',
): Chosen {
  return variants[choiceArgument(variant, 'variant', Object.keys(variants) as Variant[])];
}

function textLength({ alphabet, groupLength }: Radix, byteLength: number): number {
  return Math.ceil((8 * byteLength) / alphabet.bitsPerDigit / groupLength) * groupLength;
}

export function encodedLength(radix: Radix, byteLength: number): number {
  return textLength(radix, integerArgument(byteLength, 'byteLength'));
}

function lengthBeforePadding(text: string, least = 0): number {
  let { length } = text;
  while (length > least && same(text.charCodeAt(length - 1), PADDING)) length--;
  return length;
}

export function decodedLength({ alphabet }: Radix, text: string, ignore = ''): number {
  let digits = lengthBeforePadding(textArgument(text, 'text'));
  if (textArgument(ignore, 'ignore')) {
    for (let index = digits; index-- > 0; ) digits += alphabet.digitOf(text.charCodeAt(index)) >> 31;
  }
  return bytesIn(alphabet, digits);
}

/** Checks what an encoder is given. */
export function bytesToEncode(input: SecretInput): Uint8Array {
  if (typeof input === 'string') throw invalidArgument('bytes', 'a Uint8Array', 'a string', 'pass encodeUtf8(text)');
  return secretArgument(input, 'bytes');
}

export function encode(radix: KernelRadix, input: SecretInput): string {
  const bytes = bytesToEncode(input);
  const length = textLength(radix, bytes.length);
  try {
    const text = radix.alphabet.codec.encode(bytes, stringOfAscii);
    // JavaScriptCore's `padEnd` takes as long as the encoding does.
    return text + '='.repeat(length - text.length);
  } catch (cause) {
    throw cause instanceof SaltworksError ? cause : stringTooLong(length, cause);
  }
}

/**
 * Returns the bytes, or else a phrase that says what is wrong and quotes nothing. The verdicts are libsodium's.
 * It skips the first `start` characters, which must be whole groups of digits. Empty `bytes` ask only for the verdict.
 */
export function tryDecode(
  { alphabet, groupLength }: Radix,
  units: Codes | string,
  ignore = '',
  start = 0,
  bytes: OwnedBytes = allocate(bytesIn(alphabet, units.length - start)),
): OwnedBytes | string {
  const { bitsPerDigit } = alphabet;
  let written = 0;
  let pending = 0;
  let bits = 0;
  let digits = start;
  let padding = 0;
  for (let index = start; index < units.length; index++) {
    const code = typeof units === 'string' ? units.charCodeAt(index) : units[index];
    const digit = alphabet.digitOf(code);
    if (digit >= 0 && !padding) {
      digits++;
      pending = ((pending & 0xff) << bitsPerDigit) | digit;
      bits += bitsPerDigit;
      if (bits >= 8) {
        bits -= 8;
        bytes[written++] = pending >> bits;
      }
    } else if (bitsPerDigit === 4 && bits) {
      return discard(bytes, `half a byte before index ${index}`);
    } else if (!oneOf(code, ignore)) {
      // Padding that is skipped does not count as padding.
      const pads = code === PADDING && (digits + padding) % groupLength;
      if (!pads) return discard(bytes, `an unexpected character at index ${index}`);
      padding++;
    }
  }

  if (bits >= bitsPerDigit) return discard(bytes, `a number of digits (${digits}) that makes no whole number of bytes`);
  if (pending & ((1 << bits) - 1)) return discard(bytes, 'a last digit whose spare bits are not zero');
  if ((digits + padding) % groupLength) return discard(bytes, 'too little padding');
  return written < bytes.length ? discard(bytes, copy(bytes.subarray(0, written))) : bytes;
}

function discard<Result>(bytes: Uint8Array, result: Result): Result {
  bytes.fill(0);
  return result;
}

/** Gives the first `digits` characters to the codec, and returns how many it took. Empty `bytes` ask only for that count. */
function decodeWindows(alphabet: Alphabet, bytes: Uint8Array, text: string, digits: number): number {
  for (let at = 0; at < digits; at += WINDOW) {
    const end = Math.min(digits, at + WINDOW);
    // A view of a short array costs more than decoding it.
    const part = digits > WINDOW ? bytes.subarray(bytesIn(alphabet, at), bytesIn(alphabet, end)) : bytes;
    if (!alphabet.codec?.decode(part, text.slice(at, end), end - at)) return at;
  }
  return digits;
}

/** Names a variant that reads the text. Of long text, it tries only the window at `start` and the end. */
function adviceOnVariant(
  radix: Radix,
  text: string,
  ignore: string,
  start: number,
  variants: Record<string, Radix>,
): string | undefined {
  const isLong = text.length > WINDOW;
  const sample =
    text.slice(start, start + WINDOW) + text.slice(Math.max(start + WINDOW, (text.length - 1) & -MAX_GROUP_LENGTH));
  const reads = (other: Radix): boolean => {
    const result = tryDecode(other, sample, ignore);
    return typeof result !== 'string' && discard(result, true);
  };
  // Skipped characters would put a sample's groups out of step.
  if ((isLong && ignore) || reads(radix)) return undefined;
  const fitting = Object.keys(variants).find((name) => reads(variants[name]));
  return fitting && `it ${isLong ? 'may' : 'would'} fit { variant: '${fitting}' }`;
}

/** Returns `out`, filled, if there is one, and else new bytes. */
export function decode(
  name: string,
  radix: Radix,
  text: string,
  ignore: string = '',
  out?: Uint8Array | Secret,
  variants: Record<string, Radix> = {},
): Uint8Array | Secret {
  textArgument(ignore, 'ignore');
  textArgument(text, 'text');
  if (out !== undefined) secretArgument(out, 'out');
  const { alphabet } = radix;
  const digits = lengthBeforePadding(text, text.length - MAX_GROUP_LENGTH);
  const plain = out ? NO_BYTES : allocate(bytesIn(alphabet, digits));
  const taken = decodeWindows(alphabet, plain, text, digits);
  if (taken < digits) plain.fill(0);
  // The codec does not judge the last group or the padding.
  const start = taken & -4;
  const isDecoded = !out && taken === digits;
  const rest = tryDecode(radix, text, ignore, start, isDecoded ? (NO_BYTES as OwnedBytes) : undefined);
  if (typeof rest === 'string') {
    plain.fill(0);
    const advice = text === REDACTED ? PRINTED_SECRET : adviceOnVariant(radix, text, ignore, start & -WINDOW, variants);
    throw mismatch('INVALID_ENCODING', { argument: 'text', needed: name, given: rest, advice });
  }
  if (isDecoded) return plain;
  try {
    const offset = bytesIn(alphabet, start);
    const bytes = out ? secretArgument(out, 'out', offset + rest.length) : allocate(offset + rest.length);
    decodeWindows(alphabet, bytes.subarray(0, offset), text, start);
    bytes.set(rest, offset);
    return out ?? bytes;
  } finally {
    rest.fill(0);
  }
}
