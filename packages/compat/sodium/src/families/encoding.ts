import { releaseMessage } from '@saltworks/core/internal';
import { type Base64Variant, fromBase64, fromHex, toBase64, toHex } from '@saltworks/encoding';
import { unlessRefused } from '../define.ts';
import { bytes } from '../parameters.ts';
import type { Input } from '../types.ts';

export { from_string, to_string } from '../text.ts';

export type base64_variants = number;
export const base64_variants: {
  ORIGINAL: number;
  ORIGINAL_NO_PADDING: number;
  URLSAFE: number;
  URLSAFE_NO_PADDING: number;
} = { ORIGINAL: 1, ORIGINAL_NO_PADDING: 3, URLSAFE: 5, URLSAFE_NO_PADDING: 7 };

const UNPADDED_BIT = 2;
const URL_BIT = 4;
const VARIANTS: Record<number, Base64Variant> = { 1: 'standard', 3: 'standard-unpadded', 5: 'url', 7: 'url-unpadded' };

function optionsOf(variant: unknown): { variant: Base64Variant } {
  if (typeof variant === 'number' && VARIANTS[variant]) return { variant: VARIANTS[variant] };
  throw new Error('unsupported base64 variant');
}

/**
 * Decodes `input`. libsodium stops at the first foreign character: its error says whether the text up to there was
 * whole. Only its last group, which `lastGroup` finds, can show that it was not.
 */
function decode(input: unknown, parse: (text: string) => Uint8Array, lastGroup: (text: string) => string): Uint8Array {
  const text =
    typeof input === 'string' ? input : Array.from(bytes(input, 'input'), (code) => String.fromCharCode(code)).join('');
  const decoded = unlessRefused(() => parse(text), undefined);
  if (decoded) return decoded;
  const part = unlessRefused(() => parse(lastGroup(text)).fill(0), undefined);
  throw new Error(part ? 'incomplete input' : 'invalid input');
}

function encode(input: Input, format: (bytes: Uint8Array) => string): string {
  const read = bytes(input, 'input');
  try {
    return format(read);
  } finally {
    releaseMessage(read, input);
  }
}

export function to_hex(input: Input): string {
  return encode(input, toHex);
}

export function from_hex(input: string): Uint8Array {
  return decode(input, fromHex, (text) => {
    const length = text.split(/[^\da-f]/i, 1)[0].length;
    return text.slice(length & ~1, length);
  });
}

export function to_base64(input: Input, variant: base64_variants = 7): string {
  const options = optionsOf(variant);
  return encode(input, (read) => toBase64(read, options));
}

export function from_base64(input: string, variant: base64_variants = 7): Uint8Array {
  const options = optionsOf(variant);
  return decode(
    input,
    (text) => fromBase64(text, options),
    (text) => {
      const [{ length }] = text.split(variant & URL_BIT ? /[^\w-]/ : /[^\da-z+/]/i, 1);
      return text.slice(length & ~3, variant & UNPADDED_BIT ? length : length + (-length & 3));
    },
  );
}
