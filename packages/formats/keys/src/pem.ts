// The body of a PEM block (RFC 7468). Its lines may have any length, or be joined.
import { toBase64 } from '@saltworks/encoding';
import {
  BLANKS,
  hasAt,
  isEscapedBlank,
  type KeyEntry,
  oneOf,
  PEM_BEGIN,
  tryDecodeBase64,
} from '@saltworks/encoding/internal';
import { malformed, underPassphrase } from './refusals.ts';
import { join, type Keep } from './scratch.ts';

const DASHES = '-----';
const BACKSLASH = 0x5c;

/** Drops blanks, and the `\n`, `\r`, `\t` and backslashes that an environment variable or JSON leaves. */
function compact(text: Uint8Array, keep: Keep): Uint8Array {
  const kept = keep(join(text));
  let length = 0;
  for (let index = 0; index < text.length; index++) {
    if (text[index] === BACKSLASH) index -= isEscapedBlank(text, index);
    else if (!oneOf(text[index], BLANKS)) kept[length++] = text[index];
  }
  return kept.subarray(0, length);
}

export function decodePem({ format, label, body }: KeyEntry, keep: Keep): Uint8Array {
  if (label === undefined) throw malformed('PEM', 'a BEGIN line that does not end in five dashes');
  if (!body) {
    throw malformed(
      format === 'openssh' ? 'OpenSSH' : 'PEM',
      'no END line to match its BEGIN line',
      'if it was cut short, put the whole value in quotes',
    );
  }
  const digits = compact(body, keep);
  if (hasAt(digits, 0, 'Proc-Type:4,ENCRYPTED')) throw underPassphrase();
  const bytes = tryDecodeBase64(digits);
  if (typeof bytes === 'string') throw malformed('PEM', `base64 with ${bytes}`);
  return keep(bytes);
}

export function writePem(label: string, bytes: Uint8Array, lineLength = 64): string {
  const digits = toBase64(bytes);
  let text = `${PEM_BEGIN} ${label}${DASHES}\n`;
  for (let start = 0; start < digits.length; start += lineLength)
    text += `${digits.slice(start, start + lineLength)}\n`;
  return `${text}${DASHES}END ${label}${DASHES}\n`;
}
