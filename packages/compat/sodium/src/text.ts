// UTF-8 as TextEncoder and TextDecoder do it, on engines that have neither.
import { bytesArgument, isBytes } from '@saltworks/core/internal';
import { decodeUtf8, encodeUtf8 } from '@saltworks/encoding';

const SURROGATES = /[\ud800-\udbff][\udc00-\udfff]|[\ud800-\udfff]/g;
const BYTE_ORDER_MARK = 0xfeff;

/** Encodes UTF-8. A lone surrogate becomes U+FFFD. */
export function from_string(input: string): Uint8Array {
  const text = input === undefined ? '' : `${input}`;
  try {
    return encodeUtf8(text);
  } catch {
    return encodeUtf8(text.replace(SURROGATES, (units) => (units.length === 2 ? units : '\ufffd')));
  }
}

function bytesOf(source: unknown): Uint8Array {
  // Refuses a detached or shrunk array, which could pass for empty text.
  if (isBytes(source)) return bytesArgument(source, 'input');
  if (ArrayBuffer.isView(source)) return new Uint8Array(source.buffer, source.byteOffset, source.byteLength);
  if (source === undefined) return new Uint8Array(0);
  if (/ArrayBuffer]$/.test(Object.prototype.toString.call(source))) return new Uint8Array(source as ArrayBuffer);
  throw new TypeError('input must be an ArrayBuffer or a view of one');
}

/** Decodes UTF-8, less a leading byte-order mark. Ill-formed bytes throw a TypeError. */
export function to_string(input: Uint8Array): string {
  const bytes = bytesOf(input);
  try {
    const text = decodeUtf8(bytes);
    return text.charCodeAt(0) === BYTE_ORDER_MARK ? text.slice(1) : text;
  } catch {
    throw new TypeError('The encoded data was not valid for encoding utf-8');
  }
}
