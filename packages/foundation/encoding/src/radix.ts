// What hex, base32 and base64 (RFC 4648) share. Time depends on where the digits are, never on which. A codec takes
// plain hex and base64, for as many windows as the text stays plain; `tryDecode` takes the rest, and gives every refusal.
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
/** Whole groups of every radix. A refusal reads about this many characters one at a time. */
const WINDOW = 16384;

const codeAt = (text: Codes | string, index: number): number =>
  typeof text === 'string' ? text.charCodeAt(index) : text[index];

const roundUp = (length: number, multiple: number): number => Math.ceil(length / multiple) * multiple;

/** Checks the `variant` option. */
export function variantOf<Variant extends string, Chosen extends Radix>(
  variants: Record<Variant, Chosen>,
  variant: unknown = 'standard',
): Chosen {
  return variants[choiceArgument(variant, 'variant', Object.keys(variants) as Variant[])];
}

function textLength({ alphabet, groupLength }: Radix, byteLength: number): number {
  return roundUp(Math.ceil((8 * byteLength) / alphabet.bitsPerDigit), groupLength);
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
  return Math.floor((digits * alphabet.bitsPerDigit) / 8);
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

/** Says what is wrong, if anything, with what follows the last digit. */
function faultInTail(units: Codes | string, start: number, padding: number, ignore: string): string | undefined {
  let missing = padding;
  for (let index = start; index < units.length; index++) {
    if (missing > 0 && codeAt(units, index) === PADDING) missing--;
    else if (!oneOf(codeAt(units, index), ignore)) return `an unexpected character at index ${index}`;
  }
  return missing > 0 ? 'too little padding' : undefined;
}

/** Returns the bytes, or else a phrase that says what is wrong and quotes nothing. The verdicts are libsodium's. It skips the first `start` characters, which must be whole groups of digits. */
export function tryDecode(
  { alphabet, groupLength }: Radix,
  units: Codes | string,
  ignore = '',
  start = 0,
): OwnedBytes | string {
  const { bitsPerDigit, digitOf } = alphabet;
  const bytes = allocate(Math.floor(((units.length - start) * bitsPerDigit) / 8));
  let written = 0;
  let pending = 0;
  let bits = 0;
  let digits = start;
  let index = start;
  for (; index < units.length; index++) {
    const digit = digitOf(codeAt(units, index));
    if (digit < 0) {
      const splitsHexPair = bitsPerDigit === 4 && bits > 0;
      if (splitsHexPair) return discard(bytes, `half a byte before index ${index}`);
      if (oneOf(codeAt(units, index), ignore)) continue;
      if (codeAt(units, index) === PADDING) break;
      return discard(bytes, `an unexpected character at index ${index}`);
    }
    digits++;
    pending = ((pending & 0xff) << bitsPerDigit) | digit;
    bits += bitsPerDigit;
    if (bits >= 8) {
      bits -= 8;
      bytes[written++] = pending >> bits;
    }
  }

  if (bits >= bitsPerDigit) return discard(bytes, `a number of digits (${digits}) that makes no whole number of bytes`);
  if (pending & ((1 << bits) - 1)) return discard(bytes, 'a last digit whose spare bits are not zero');
  const fault = faultInTail(units, index, roundUp(digits, groupLength) - digits, ignore);
  if (fault) return discard(bytes, fault);
  return written === bytes.length ? bytes : discard(bytes, copy(bytes.subarray(0, written)));
}

function discard<Result>(bytes: Uint8Array, result: Result): Result {
  bytes.fill(0);
  return result;
}

/** Gives the first `digits` characters to the codec, and returns how many it took. Empty `bytes` ask only for that count. */
function decodeWindows({ bitsPerDigit, codec }: Alphabet, bytes: Uint8Array, text: string, digits: number): number {
  if (!codec) return 0;
  if (digits <= WINDOW) return digits && codec.decode(bytes, text, digits) ? digits : 0;
  for (let at = 0; at < digits; at += WINDOW) {
    const end = Math.min(digits, at + WINDOW);
    const part = bytes.subarray((at * bitsPerDigit) / 8, (end * bitsPerDigit) / 8);
    if (!codec.decode(part, text.slice(at, end), end - at)) return at;
  }
  return digits;
}

/** Decodes plain text that is right and fits. Else it leaves `out` untouched, and counts the digits in its plain windows. */
function decodePlain({ alphabet, groupLength }: Radix, text: string, out?: Uint8Array): Uint8Array | number {
  const { bitsPerDigit, digitOf, codec } = alphabet;
  const digits = lengthBeforePadding(text, Math.max(0, text.length - groupLength));
  const length = Math.floor((digits * bitsPerDigit) / 8);
  const spareBits = (digits * bitsPerDigit) % 8;
  if (
    !codec ||
    text.length !== roundUp(digits, groupLength) ||
    spareBits >= bitsPerDigit ||
    (spareBits && digitOf(text.charCodeAt(digits - 1)) & ((1 << spareBits) - 1)) ||
    (out && out.length !== length)
  ) {
    return decodeWindows(alphabet, NO_BYTES, text, digits - (digits % WINDOW));
  }
  const bytes = out ? NO_BYTES : allocate(length);
  const taken = decodeWindows(alphabet, bytes, text, digits);
  if (taken < digits) return discard(bytes, taken);
  if (out) decodeWindows(alphabet, out, text, digits);
  return out ?? bytes;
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
  const tail = Math.max(start + WINDOW, roundUp(text.length, 8) - 8);
  const sample = isLong ? text.slice(start, start + WINDOW) + text.slice(tail) : text;
  function reads(other: Radix): boolean {
    const result = tryDecode(other, sample, ignore);
    return typeof result !== 'string' && discard(result, true);
  }
  // Skipped characters would put a sample's groups out of step.
  if (isLong && (ignore || reads(radix))) return undefined;
  const fitting = Object.keys(variants).find((name) => variants[name] !== radix && reads(variants[name]));
  return fitting && `it ${isLong ? 'may' : 'would'} fit { variant: '${fitting}' }`;
}

/** Decodes text that is plain only in its first `start` characters. */
function decodeOrThrow(
  name: string,
  radix: Radix,
  text: string,
  ignore: string,
  start: number,
  variants: Record<string, Radix>,
): OwnedBytes {
  const rest = tryDecode(radix, text, ignore, start);
  if (typeof rest === 'string') {
    const advice = text === REDACTED ? PRINTED_SECRET : adviceOnVariant(radix, text, ignore, start, variants);
    throw mismatch('INVALID_ENCODING', { argument: 'text', needed: name, given: rest, ...(advice && { advice }) });
  }
  if (start === 0) return rest;
  try {
    const plainBytes = (start * radix.alphabet.bitsPerDigit) / 8;
    const bytes = allocate(plainBytes + rest.length);
    decodeWindows(radix.alphabet, bytes.subarray(0, plainBytes), text, start);
    bytes.set(rest, plainBytes);
    return bytes;
  } finally {
    rest.fill(0);
  }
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
  const target = out === undefined ? undefined : secretArgument(out, 'out');
  // Padding that is skipped does not count as padding.
  const plain = oneOf(PADDING, ignore) ? 0 : decodePlain(radix, text, target);
  if (typeof plain !== 'number') return out ?? plain;
  const bytes = decodeOrThrow(name, radix, text, ignore, plain, variants);
  if (!out) return bytes;
  try {
    secretArgument(out, 'out', bytes.length).set(bytes);
    return out;
  } finally {
    bytes.fill(0);
  }
}
