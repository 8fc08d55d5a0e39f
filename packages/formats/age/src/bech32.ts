// Bech32 (BIP 173) with no limit on length: a prefix, `1`, digits of five bits, and six digits of checksum.
// It carries secret keys, so no branch or index depends on a digit.
import { allocateUnmoving } from '@saltworks/core/internal';
import { same, within } from '@saltworks/encoding/internal';

const DIGITS = 'qpzry9x8gf2tvdw0s3jn54khce6mua7l';
const CHECKSUM_DIGITS = 6;
const CASE_BIT = 0x20;

const lowerCase = (code: number): number => code | (within(code, 0x41, 0x5a) & CASE_BIT);

function absorb(checksum: number, digit: number): number {
  return (
    ((checksum & 0x1ffffff) << 5) ^
    digit ^
    (((checksum << 6) >> 31) & 0x3b6a57b2) ^
    (((checksum << 5) >> 31) & 0x26508e6d) ^
    (((checksum << 4) >> 31) & 0x1ea119fa) ^
    (((checksum << 3) >> 31) & 0x3d4233dd) ^
    (((checksum << 2) >> 31) & 0x2a1462b3)
  );
}

/** `prefix` ends in the separator, which the checksum does not cover. */
function checksumOfPrefix(prefix: string): number {
  const last = prefix.length - 1;
  let checksum = 1;
  for (let index = 0; index < last; index++) checksum = absorb(checksum, lowerCase(prefix.charCodeAt(index)) >> 5);
  checksum = absorb(checksum, 0);
  for (let index = 0; index < last; index++) checksum = absorb(checksum, prefix.charCodeAt(index) & 31);
  return checksum;
}

export function bech32Length(prefix: string, byteLength: number): number {
  return prefix.length + Math.ceil((8 * byteLength) / 5) + CHECKSUM_DIGITS;
}

/** Returns ASCII in the case of `prefix`, which is the caller's to wipe. */
export function encodeBech32(prefix: string, bytes: Uint8Array): Uint8Array {
  const text = allocateUnmoving(bech32Length(prefix, bytes.length));
  const caseMask = prefix === prefix.toLowerCase() ? 0 : CASE_BIT;
  let checksum = checksumOfPrefix(prefix);
  let at = 0;
  function write(digit: number): void {
    let code = 0;
    for (let value = 0; value < 32; value++) code |= same(value, digit) & DIGITS.charCodeAt(value);
    text[at++] = code ^ (within(code, 0x61, 0x7a) & caseMask);
  }

  for (; at < prefix.length; at++) text[at] = prefix.charCodeAt(at);
  for (let bit = 0; bit < 8 * bytes.length; bit += 5) {
    const digit = (((bytes[bit >> 3] << 8) | bytes[(bit >> 3) + 1]) >> (11 - (bit & 7))) & 31;
    checksum = absorb(checksum, digit);
    write(digit);
  }
  for (let index = 0; index < CHECKSUM_DIGITS; index++) checksum = absorb(checksum, 0);
  for (let index = CHECKSUM_DIGITS; index-- > 0; ) write(((checksum ^ 1) >> (5 * index)) & 31);
  return text;
}

/** Fills `out` from `text`, which must start with `prefix` in either case. Returns what is wrong, if anything. */
export function decodeBech32(out: Uint8Array, prefix: string, text: Uint8Array): string | undefined {
  const length = bech32Length(prefix, out.length);
  if (text.length !== length) return `${text.length} characters where ${length} are needed`;
  let upper = 0;
  let lower = 0;
  for (let at = 0; at < length; at++) {
    upper |= within(text[at], 0x41, 0x5a);
    lower |= within(text[at], 0x61, 0x7a);
  }

  let checksum = checksumOfPrefix(prefix);
  let wrong = 0;
  for (let at = 0; at < prefix.length; at++) wrong |= lowerCase(text[at]) ^ lowerCase(prefix.charCodeAt(at));
  let pending = 0;
  let bits = 0;
  for (let at = prefix.length, written = 0; at < length; at++) {
    const code = lowerCase(text[at]);
    let digit = -1;
    for (let value = 0; value < 32; value++) digit += same(code, DIGITS.charCodeAt(value)) & (value + 1);
    wrong |= digit >> 31;
    checksum = absorb(checksum, digit & 31);
    if (written === out.length) continue;
    pending = ((pending & 0xff) << 5) | (digit & 31);
    bits += 5;
    if (bits >= 8) {
      bits -= 8;
      out[written++] = pending >> bits;
    }
  }
  if (upper & lower) return 'both upper and lower case';
  return wrong | (checksum ^ 1) | (pending & ((1 << bits) - 1)) ? 'a wrong checksum: it is mistyped' : undefined;
}
