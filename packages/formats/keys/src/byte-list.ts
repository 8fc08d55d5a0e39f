// A bare key as a JSON list of bytes.
import { allocateUnmoving } from '@saltworks/core/internal';
import { BLANKS, oneOf, QUOTES, same, within } from '@saltworks/encoding/internal';
import { malformed } from './refusals.ts';
import type { Keep } from './scratch.ts';

const MAX_LIST_BYTES = 64;

/** Reads `[1, 2, 3]`. Where each number ends depends on the key, so no branch or index follows that. */
export function readByteList(quoted: Uint8Array, keep: Keep): Uint8Array {
  let text = quoted;
  while (text.length > 0 && oneOf(text[text.length - 1], BLANKS + QUOTES)) text = text.subarray(0, -1);
  const bytes = keep(allocateUnmoving(MAX_LIST_BYTES));
  let [count, value, started, ended] = [0, 0, 0, 0];
  let fault = ~same(text[text.length - 1], 0x5d);
  for (let index = 1; index < text.length; index++) {
    const code = text[index];
    const digit = within(code, 0x30, 0x39);
    const blank = oneOf(code, BLANKS);
    const separator = same(code, index === text.length - 1 ? 0x5d : 0x2c);
    const afterLeadingZero = started & same(value, 0);
    value = (value + (digit & (9 * value + code - 0x30))) & 0xfff;
    fault |=
      ~(digit | blank | separator) | (digit & (ended | afterLeadingZero)) | (separator & ~started) | (value >> 8);
    for (let slot = 0; slot < MAX_LIST_BYTES; slot++) bytes[slot] |= value & separator & same(slot, count);
    count -= separator;
    value &= ~separator;
    ended = (ended | (started & blank)) & ~separator;
    started = (started | digit) & ~separator;
  }
  if (fault) throw malformed('JSON', 'a list that is not of whole numbers from 0 to 255 between commas');
  if (count > MAX_LIST_BYTES) throw malformed('JSON', `a list of ${count} bytes, which is too long for a key`);
  return bytes.subarray(0, count);
}
